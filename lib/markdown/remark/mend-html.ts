import { htmlTagNames } from 'html-tag-names'
import type { Code, Html, Root } from 'mdast'
import type { VFile } from 'vfile'
import { warn } from '../body-file'
import { isVoid, tagsIn, type Tag } from '../syntax/html-tags'
import { walkMarkdown } from '../walk'

/** Elements that take all that follows as their text, until they are closed. */
const swallowing = new Set(
  'script style textarea title iframe xmp noembed noframes plaintext template select'.split(' '),
)

const elementNames = new Set(htmlTagNames)

/** Reads raw HTML as its author meant it, where CommonMark or a browser would lose or garble the text after it. */
export function remarkMendHtml() {
  return (tree: Root, file: VFile): void => {
    const nodes: Html[] = []
    let depth = 0
    walkMarkdown(tree, (node, parent, index) => {
      if (node.type === 'code' && depth > 0 && node.value.trimStart().startsWith('<') && isIndented(node)) {
        // To CommonMark, the rest of an element is code if it is indented and follows a blank line.
        node = parent.children[index] = { type: 'html', value: node.value, position: node.position }
      }
      if (node.type !== 'html') return
      // Most bodies have no other HTML, and so are spared the HTML parser.
      if (/^\s*<!--(?:(?!-->)[^])*-->\s*$/.test(node.value))
        parent.children[index] = { type: 'text', value: '' }
      else nodes.push(node)
      if (parent.type === 'paragraph') return
      for (const { kind } of tagsIn(node.value))
        depth = Math.max(0, depth + { open: 1, close: -1, empty: 0 }[kind])
    })

    const closedLater = new Set<string>()
    for (const node of nodes.reverse()) mend(node, closedLater, file)
  }
}

/** Fences would take lines of their own. */
function isIndented({ position, value }: Code): boolean {
  return position !== undefined && position.end.line - position.start.line < value.split('\n').length
}

/** As in `Vec<String>` or `<your name>`, which a browser would hide. */
function isPlaceholder({ name, kind, text }: Tag): boolean {
  return kind === 'open' && !text.includes('=') && !elementNames.has(name)
}

function mend(node: Html, closedLater: Set<string>, file: VFile): void {
  const pieces: string[] = []
  let end = node.value.length
  for (const tag of [...tagsIn(node.value)].reverse()) {
    let { text } = tag
    if (tag.kind === 'close') {
      closedLater.add(tag.name)
    } else if (text === node.value.trim() && isPlaceholder(tag) && !closedLater.has(tag.name)) {
      text = `&lt;${text.slice(1)}`
    } else if (tag.kind === 'empty') {
      if (/^<[A-Z][a-z]/.test(text) && !elementNames.has(tag.name)) {
        const message = `${/^<\w+/.exec(text)?.[0]} /> is not an HTML element, so it shows nothing.`
        warn(
          file,
          node,
          message,
          'Rewrite the component as Markdown or HTML, or put it in backticks to show it.',
        )
      }
      // kramdown closes `<iframe />`, where HTML would leave it open.
      if (!isVoid(tag.name)) text = `${text.slice(0, -2)}></${tag.name}>`
    } else if (swallowing.has(tag.name) && !closedLater.has(tag.name)) {
      warn(
        file,
        node,
        `<${tag.name}> is never closed.`,
        `Add </${tag.name}>, or put the tag in backticks to show it.`,
      )
      text = tag.name === 'iframe' ? `${text}</iframe>` : `&lt;${text.slice(1)}`
    }
    pieces.push(node.value.slice(tag.end, end), text)
    end = tag.start
  }
  node.value = node.value.slice(0, end) + pieces.reverse().join('')
  if (node.value.lastIndexOf('<!--') > node.value.lastIndexOf('-->')) {
    warn(file, node, 'A comment is never closed, so it hides the text after it.', 'End it with -->.')
    node.value += '-->'
  }
}
