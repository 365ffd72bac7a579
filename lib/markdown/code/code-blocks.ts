import type { Element, Parents, Root } from 'hast'
import { rehypePrettyCode, type Options } from 'rehype-pretty-code'
import { classesOf, codeOf, copyOf, element } from '../html/elements'
import { walkElements } from '../walk'
import { highlightLines } from './highlight'
import { parseInfoString } from './info-string'
import { grammarFor } from './languages'
import { theme } from './theme'

// rehype-pretty-code parses whatever HTML its highlighter returns, which costs more than highlighting. So it is
// handed ready-made lines when it has lines or words to mark, and otherwise an empty block that is filled afterwards.
const passThrough = {
  loadLanguage: async (): Promise<void> => {},
  codeToHtml: (html: string): string => `<pre tabindex="0"><code>${html}</code></pre>`,
}

const prettyCode = rehypePrettyCode({
  theme: { ...theme, settings: [] },
  grid: false,
  keepBackground: false,
  bypassInlineCode: true,
  defaultLang: { block: 'text' },
  getHighlighter: (async () => passThrough) as unknown as Options['getHighlighter'],
}) as (tree: Root) => Promise<void>

/** Highlights every `<pre>`, and puts it in rehype-pretty-code's figure. */
export function rehypeCodeBlocks() {
  return async (tree: Root): Promise<void> => {
    const parents = new Map<Parents, Parents>()
    const blocks: { pre: Element; parent: Parents; index: number }[] = []
    walkElements(tree, (node, parent, index) => {
      parents.set(node, parent)
      if ('dataRehypePrettyCodeFigure' in node.properties) return 'skip'
      if (node.tagName !== 'pre') return
      blocks.push({ pre: node, parent, index })
      return 'skip'
    })
    for (const { pre, parent, index } of blocks) {
      parent.children[index] = await toFigure(pre, [parent, parents.get(parent)])
    }
  }
}

async function toFigure(pre: Element, wrappers: (Parents | undefined)[]): Promise<Element> {
  const code = codeOf(pre) ?? pre
  const text = textOf(code).replace(/\n$/, '')
  const named = [code, pre, ...wrappers].map(languageOf).find(Boolean) ?? ''
  const info = `${named} ${code.properties.metastring ?? ''}`.trim()
  const { language, meta } = parseInfoString(info, text.split('\n').length)

  if (!grammarFor(language) && code.children.some((child) => child.type === 'element')) {
    // The author's own markup, such as links or bold, is worth more than a plain copy.
    pre.properties.tabIndex = 0
    return element('figure', { dataRehypePrettyCodeFigure: '' }, [pre])
  }

  const lines = await highlightLines(text, language)
  const marksLines = meta.replace(/(?:title|caption)="[^"]*"/g, '').trim() !== ''
  const html = marksLines ? lines.map((line) => `<span class="line">${line}</span>`).join('\n') : ''
  const figure = copyOf(await frameFor(language.toLowerCase(), meta, html))
  walkElements(figure, (node) => {
    if (node.tagName === 'code' && !marksLines) node.children = [{ type: 'raw', value: lines.join('\n') }]
  })
  Object.assign(figure.properties, ownProperties(pre, code))
  return figure
}

/** Blocks with nothing after their language share one empty figure for each language. */
const plainFrames = new Map<string, Element>()

async function frameFor(language: string, meta: string, html: string): Promise<Element> {
  const known = meta ? undefined : plainFrames.get(language)
  if (known) return known
  const className = language ? [`language-${language}`] : []
  const figure = element('pre', {}, [element('code', { className, metastring: meta }, [html])])
  await prettyCode({ type: 'root', children: [figure] })
  walkElements(figure, (node) => {
    node.properties['data-theme'] = undefined
    if (node.tagName !== 'pre') node.properties['data-language'] = undefined
    delete node.position
  })
  if (!meta) plainFrames.set(language, figure)
  return figure
}

function textOf(node: Element): string {
  return node.children
    .map((child) => {
      if (child.type === 'element') return child.tagName === 'br' ? '\n' : textOf(child)
      return child.type === 'text' ? child.value : ''
    })
    .join('')
}

/** Generators name the language on the code, the pre or up to two wrappers, by class or attribute. */
function languageOf(node: Parents | undefined): string | undefined {
  if (node?.type !== 'element') return undefined
  const classes = classesOf(node)
  const prefixed = classes
    .map((name) => /^(?:language|lang|highlight-source)-(.+)/.exec(name)?.[1])
    .find(Boolean)
  const { dataLang, dataLanguage, lang } = node.properties
  if (prefixed || !/^(pre|code)$/.test(node.tagName)) return prefixed
  return [dataLang, dataLanguage, lang, ...classes].map((name) => String(name ?? '')).find(grammarFor)
}

/** An author's id, classes and style move to the figure. */
function ownProperties(pre: Element, code: Element): Element['properties'] {
  const { id, style, title, dir } = { ...pre.properties, ...code.properties }
  const classes = [...new Set([...classesOf(pre), ...classesOf(code)])].filter(
    (name) => !/^lang(uage)?-/.test(name),
  )
  return { id, style, title, dir, className: classes.length > 0 ? classes : undefined }
}
