import type { Element, Root } from 'hast'
import type { VFile } from 'vfile'
import { dataOf, warn } from '../body-file'
import { walkElements } from '../walk'

// Safety does not rest on how a browser nests what is left. Comments are gone, and `<` is escaped in text,
// attributes and styles, so every tag that a browser can find is one that was checked here.

const activeElements = new Set(
  'script base applet frame frameset portal fencedframe handler listener'.split(' '),
)
const documentElements = new Set(['iframe', 'object', 'embed'])
const animations = new Set(['animate', 'set', 'animatetransform', 'animatemotion', 'animatecolor'])
const urlAttributes =
  /href$|^(src|srcset|action|formaction|data|poster|background|ping|cite|codebase|xmlbase)$/

/** Removes every way to run code, with a warning, unless the document says `scripts: true`. */
export function rehypeRemoveScripts() {
  return (tree: Root, file: VFile): void => {
    if (dataOf(file).bodyInput.scripts) return
    walkElements(tree, (node, parent, index) => {
      const removed = (what: string): void =>
        warn(
          file,
          node,
          `${what} was removed, because it can run code.`,
          'To keep it, put scripts: true in the front matter.',
        )

      if (isActive(node)) {
        removed(`<${node.tagName}>`)
        parent.children[index] = { type: 'text', value: '' }
        return 'skip'
      }
      // A name such as `a<b` is a typing slip, and would carry a bare `<` into the page.
      if (/[<"'=]/.test(node.tagName)) node.tagName = 'span'
      if (node.tagName === 'style') escapeStyle(node)
      for (const [name, value] of Object.entries(node.properties)) {
        const danger = dangerIn(node, name.toLowerCase().replace(':', ''), String(value))
        if (danger) removed(`${danger} of <${node.tagName}>`)
        if (danger || /[<"'=]/.test(name)) node.properties[name] = undefined
      }
    })
  }
}

function isActive({ tagName, properties }: Element): boolean {
  const name = tagName.toLowerCase()
  const valueOf = (wanted: string): string =>
    String(
      Object.entries(properties).find(([key]) => key.toLowerCase().replace('-', '') === wanted)?.[1] ?? '',
    )
  if (activeElements.has(name) || name.endsWith(':script')) return true
  if (name === 'meta') return !/^(content-type|content-language|)$/i.test(valueOf('httpequiv'))
  if (name === 'link') return /import|modulepreload|manifest/i.test(valueOf('rel'))
  if (name === 'param') return Boolean(activeScheme(valueOf('value'), true))
  return animations.has(name) && /href|^\s*on|src/i.test(valueOf('attributename'))
}

function dangerIn(node: Element, name: string, value: string): string | undefined {
  if (/^on./.test(name) || name === 'srcdoc') return `The ${name} attribute`
  if (!urlAttributes.test(name)) return undefined
  const scheme = activeScheme(
    value,
    documentElements.has(node.tagName) || node.tagName === 'use' || node.tagName === 'a',
  )
  return scheme && `The ${scheme} URL`
}

/** `opensDocument` says that the URL is shown as a page of its own, where an SVG image runs its scripts. */
function activeScheme(url: string, opensDocument: boolean): string | undefined {
  // Browsers ignore control characters and spaces around and within a scheme.
  const bare = url.replace(/[^!-~]/g, '').toLowerCase()
  const scheme = /^(?:javascript|vbscript|livescript):/.exec(bare)?.[0]
  if (scheme || !bare.startsWith('data:')) return scheme
  const type = /^data:[^;,]*/.exec(bare)?.[0] ?? ''
  if (type === 'data:image/svg+xml') return opensDocument ? type : undefined
  const isInert =
    /^data:(?:(?:image|audio|video|font)\/[\w.-]+|text\/(?:plain|csv|vtt)|application\/(?:pdf|json))$/
  return isInert.test(type) ? undefined : type.slice(0, 40)
}

/** The text of `<style>` is written unescaped, and inside `<svg>` or `<math>` a browser reads it as markup. */
function escapeStyle(style: Element): void {
  style.children = style.children.flatMap((child) =>
    child.type === 'text' ? [{ type: 'text', value: child.value.replace(/<(?=[a-z/!?]|$)/gi, '\\3c ') }] : [],
  )
}
