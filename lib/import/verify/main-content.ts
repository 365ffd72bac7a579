import type { Element, Root } from 'hast'
import { select, selectAll } from 'hast-util-select'
import { toString } from 'hast-util-to-string'

// Where the common themes put what the author wrote, from the most exact to the least.
const bodySelectors = [
  '[itemprop=articleBody], .e-content',
  '.post-content, .entry-content, .page__content, .post-body, .article-content, .blog-post, d-article',
]
const pageSelectors = ['article', 'main, [role=main]', '#content, #main', '.content, .post']

const neverText = new Set(['script', 'style', 'template', 'noscript', 'svg', 'iframe', 'video', 'audio'])
const layoutTags = new Set(['nav', 'header', 'footer', 'aside', 'form', 'button'])
const generatedNames =
  /^(markdown-toc|toc|toc-wrapper|rouge-gutter|gutter|lineno|code-header|sr-only|visually-hidden|reversefootnote|publications|bibliography)$/
const layoutNames =
  /(^|[-_])(meta|date|byline|author|share|sharing|related|comments?|tags|categories|pagination|pager|breadcrumbs?|sidebar|masthead|header|footer|nav|navigation|navbar|menu)($|[-_])/i

interface MainContent {
  root: Root | Element
  /** Whether the root is known to hold the author's text alone. */
  isExact: boolean
}

/** The part of an old page that is not its layout. */
export function findMainContent(page: Root, html: string, isOwnPage: (href: string) => boolean): MainContent {
  if (!/<(!doctype|html|body)\b/i.test(html)) return { root: page, isExact: true }
  for (const selector of [...bodySelectors, ...pageSelectors]) {
    const found = selectAll(selector, page)
    const [root] = found
    const isAlone = root && selectAll(selector, root).length === found.length
    const isTeased = selectAll('article', page).some(
      (each) => isTeaser(each, isOwnPage) && select(selector, each),
    )
    if (isAlone && !isTeased) return { root, isExact: bodySelectors.includes(selector) }
  }
  return { root: select('body', page) ?? page, isExact: false }
}

export function namesOf({ properties: { className, id } }: Element): string[] {
  return [className, id].flat().filter((name) => typeof name === 'string')
}

/** Whether an element shows no text, or text that a generator writes in its own way. */
export function isGenerated(element: Element): boolean {
  if (neverText.has(element.tagName) || element.properties.hidden) return true
  return !isHeading(element) && namesOf(element).some((name) => generatedNames.test(name))
}

export function isLayout(element: Element): boolean {
  if (layoutTags.has(element.tagName)) return true
  if (['html', 'body', 'span'].includes(element.tagName) || isHeading(element)) return false
  return namesOf(element).some((name) => layoutNames.test(name)) && !select('article, main, pre', element)
}

export function isHeading(element: Element): boolean {
  return /^h[1-6]$/.test(element.tagName)
}

/** Whether an element announces another page of the site, under a heading that links to it. */
export function isTeaser(element: Element, isOwnPage: (href: string) => boolean): boolean {
  if (!['li', 'article', 'section', 'div', 'a', 'h2', 'h3', 'h4'].includes(element.tagName)) return false
  const heading = select('h1, h2, h3, h4', element)
  const link = element.tagName === 'a' ? element : heading && select('a[href]', heading)
  if (!heading || !link || (link !== element && toString(link).trim() !== toString(heading).trim()))
    return false
  const href = String(link.properties.href)
  const isAlone =
    element.tagName === 'a' ||
    element.tagName === 'article' ||
    selectAll('h1, h2, h3, h4', element).length === 1
  return isAlone && /^\/(?!\/)/.test(href) && !isOwnPage(href)
}
