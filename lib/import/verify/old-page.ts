import type { Element, Root, RootContent } from 'hast'
import { fromHtml } from 'hast-util-from-html'
import { select, selectAll } from 'hast-util-select'
import { toString } from 'hast-util-to-string'
import { findMainContent, isGenerated, isHeading, isLayout, isTeaser, namesOf } from './main-content'

/** What must survive of an old page. */
export interface OldPage {
  /** Everything that may be its title: `<title>` is often joined with the site's name. */
  titles: string[]
  /** Paragraphs, list items, cells, headings and lines of code. */
  passages: string[]
  anchors: string[]
  images: string[]
  /** The `alt` of each image, by its `src`. */
  alts: Map<string, string>
  /** Whether it holds no layout that may have been taken for text. */
  isExact: boolean
  /** Whether it announces other pages. */
  isListing: boolean
  /** Where it sent its readers, if it was only a redirect. */
  refreshTo: string | null
}

const inlineTags = new Set(
  'a abbr b bdi cite code del dfn em i ins kbd mark q s samp small span strike strong sub sup time tt u var'.split(
    ' ',
  ),
)
// Maths, footnote marks and citations are typeset anew, so a passage ends at each.
const typesetNames = /^(katex|MathJax|footnote|citation)$/
const typesetText = /\\\(.*?\\\)|\\\[.*?\\\]|\$\$.*?\$\$|\$[^$]+\$|\\begin\{.*\\end\{[a-z*]+\}|:[a-z_+\d-]+:/s
const month = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\\.?'
const date = new RegExp(`\\d{4}-\\d\\d-\\d\\d|\\d\\w* ${month},? ['’]?\\d\\d|${month} \\d+\\w*,? \\d{4}`)

export function readOldPage(html: string): OldPage {
  const tree = fromHtml(html)
  const { root, isExact } = findMainContent(tree, html)
  const refresh = select('meta[http-equiv=refresh i]', tree)?.properties.content
  const page: OldPage = {
    titles: titlesOf(tree),
    passages: [],
    anchors: [],
    images: [],
    alts: new Map(),
    isExact,
    isListing: false,
    refreshTo: /url=\s*['"]?([^'"]+)/i.exec(String(refresh))?.[1] ?? null,
  }
  let pending = ''

  function endPassage(isCode = false): void {
    const isDateline = !isExact && !isCode && pending.trim().length < 160 && startsOrEndsWithDate(pending)
    const pieces = isDateline ? [] : pending.split(isCode ? '\n' : typesetText)
    page.passages.push(...pieces.map((piece) => piece.replace(/\s+/g, ' ').trim()).filter(Boolean))
    pending = ''
  }

  function walk(node: RootContent, inCode: boolean): void {
    if (node.type === 'text') pending += node.value
    if (node.type !== 'element') return
    const isTease = isTeaser(node) && node.tagName !== 'div'
    page.isListing ||= isTease
    const isTypeset = node.tagName === 'math' || namesOf(node).some((name) => typesetNames.test(name))
    if (isTease || isTypeset || node.tagName === 'head' || isGenerated(node) || isLayoutHere(node, inCode)) {
      return endPassage(inCode)
    }
    note(node, page)
    const isBlock = !inlineTags.has(node.tagName)
    if (isBlock) endPassage(inCode)
    for (const child of node.children) walk(child, inCode || node.tagName === 'pre')
    if (isBlock) endPassage(inCode || node.tagName === 'pre')
  }

  function isLayoutHere(element: Element, inCode: boolean): boolean {
    return !inCode && (isExact ? element.tagName === 'nav' : isLayout(element))
  }

  for (const child of root.children) walk(child, false)
  endPassage()
  return page
}

function note(element: Element, page: OldPage): void {
  const { id, src, alt = '' } = element.properties
  if (isHeading(element) && id) page.anchors.push(String(id))
  const isPicture = element.tagName === 'img' && !namesOf(element).includes('emoji')
  if (!isPicture || !src || String(src).startsWith('data:') || page.alts.has(String(src))) return
  page.images.push(String(src))
  page.alts.set(String(src), String(alt))
}

/** A byline or a row of an archive, rather than a sentence with a date in it. */
function startsOrEndsWithDate(text: string): boolean {
  const [before = '', after] = text.replace(/\s+/g, ' ').trim().split(date)
  return after !== undefined && (before.length < 16 || after.length < 2) && !/\w\.$/.test(after)
}

export function titlesOf(tree: Root): string[] {
  const declared = select('meta[property="og:title"]', tree)?.properties.content
  const titles = selectAll('head > title', tree).map(toString)
  const parts = titles.flatMap((title) => title.split(/\s[|·•–—»-]\s/))
  const headings = selectAll('h1', tree).map(toString)
  const all = [...(declared ? [String(declared)] : []), ...parts, ...titles, ...headings]
  return [...new Set(all.map((title) => title.replace(/\s+/g, ' ').trim()))].filter(Boolean)
}
