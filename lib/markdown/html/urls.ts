import type { Element } from 'hast'
import type { Reference } from '../rendered-body'

const linkTags = new Set(['a', 'area', 'form'])
const urlProperties = new Set(['href', 'xLinkHref', 'src', 'poster', 'action', 'background'])

/** Whether a URL has neither a scheme nor a host. */
export function isLocalUrl(url: string): boolean {
  return url.trim() !== '' && !/^\s*(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i.test(url)
}

/** Passes each local URL in an element's attributes through `replace`. */
export function replaceLocalUrls(
  node: Element,
  replace: (kind: Reference['kind'], url: string) => string,
): void {
  replaceUrls(node, isLocalUrl, replace)
}

/** Likewise for each URL that `isWanted` accepts. */
export function replaceUrls(
  node: Element,
  isWanted: (url: string) => boolean,
  replace: (kind: Reference['kind'], url: string) => string,
): void {
  const { tagName, properties } = node
  // In SVG and CSS, `#name` is a shape or a gradient of the same page.
  const asset = (url: string): string => (isWanted(url) && !url.startsWith('#') ? replace('asset', url) : url)

  for (const name in properties) {
    const value = properties[name]
    if (!value) continue
    const text = Array.isArray(value) ? value.join(', ') : String(value).trim()
    if (name === 'srcSet') {
      properties[name] = text.replace(
        /([^\s,](?:\S*[^\s,])?)(\s[^,]*)?/g,
        (_, url, size = '') => asset(url) + size,
      )
    } else if (name === 'style' && text.includes('url(')) {
      properties[name] = text.replace(/url\((["']?)([^"'()]+)\1\)/g, (whole, _, url: string) => {
        const slot = asset(url.trim())
        return slot === url.trim() ? whole : `url("${slot}")`
      })
    } else if (urlProperties.has(name) || (name === 'data' && tagName === 'object')) {
      if (!isWanted(text)) continue
      properties[name] = linkTags.has(tagName) ? replace('link', text) : asset(text)
    }
  }
}
