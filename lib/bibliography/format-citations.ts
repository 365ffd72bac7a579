import type { CitationItem, Engine } from 'citeproc'
import { escapeHtml } from '../markdown/escape-html'
import { engineFor, type Wrapper } from './citation-engine'
import type { CitationInput, CitedWork } from './citation-input'
import type { Cite } from './citation-syntax'
import type { CslItem } from './csl-item'
import { doiUrl } from './read-links'

export interface Citation {
  cites: Cite[]
  isNarrative: boolean
}

export interface FormattedCitations {
  /** As HTML, in the order given. A narrative citation has its `author` apart. */
  citations: { author?: string; label: string }[]
  /** Null if the style has no list of references. */
  references: string | null
  /** The style puts citations in footnotes. */
  isNoteStyle: boolean
}

/** Formats all the citations of one body together, since each can change how the others read. */
export function formatCitations(
  citations: Citation[],
  { style, works }: CitationInput,
  language: string,
): FormattedCitations {
  // citeproc keeps items in plain objects, where a key such as "constructor" is taken, and remembers them by id.
  const run = ++runs
  const byId = new Map(works.map((work, index) => [`work-${run}-${index}`, work]))
  const idOf = new Map([...byId].map(([id, { key }]) => [key, id]))
  const wrap: Wrapper = (html, { id, variable, isReference }) => {
    const work = byId.get(id)
    if (!work) return html
    if (isReference) return variable === 'title' && work.path ? link(work.path, html) : html
    return variable === 'issued' || variable === 'citation-number' ? link(anchorOf(work), html) : html
  }
  const items = [...byId].map(([id, { item }]) => ({ ...item, id }))
  const engine = engineFor(style, language, items, wrap)
  const isNoteStyle = engine.opt.xclass === 'note'

  const toItem = ({ key, prefix, suffix, locator, suppressAuthor }: Cite): CitationItem => ({
    id: idOf.get(key) ?? key,
    prefix: prefix && `${prefix} `,
    suffix,
    locator: locator?.value,
    label: locator?.label,
    'suppress-author': suppressAuthor,
  })
  const clusters = citations.map(({ cites, isNarrative }, index) => ({
    citationID: `citation-${index}`,
    citationItems: cites.map((cite) =>
      toItem({ ...cite, suppressAuthor: cite.suppressAuthor || (isNarrative && !isNoteStyle) }),
    ),
    // A word such as "see" must stay before the work that it was written for.
    properties: { noteIndex: isNoteStyle ? index + 1 : 0, unsorted: cites.some(({ prefix }) => prefix) },
  }))
  const labels = engine.rebuildProcessorState(clusters, 'html').map(([, , html]) => html)
  const references = listReferences(engine, byId)

  return {
    citations: citations.map(({ cites: [first], isNarrative }, index) => {
      const id = idOf.get(first?.key ?? '') ?? ''
      const work = byId.get(id)
      const label = labels[index] ?? ''
      if (!work) return { label }
      const linked = !references
        ? label.replace(/<a [^>]*>|<\/a>/g, '')
        : label.includes('<a ')
          ? label
          : link(anchorOf(work), label)
      return { label: linked, ...(isNarrative && { author: authorOf(work.item, engine) }) }
    }),
    references,
    isNoteStyle,
  }
}

let runs = 0

function link(url: string, html: string): string {
  return `<a href="${escapeHtml(url)}">${html}</a>`
}

function referenceId({ key }: CitedWork): string {
  return `ref-${key.replace(/[\s%]/g, '_')}`
}

function anchorOf(work: CitedWork): string {
  return `#${encodeURI(referenceId(work)).replaceAll('#', '%23')}`
}

/** As a sentence names a work, whatever the style: `Watson and Crick`, `Vaswani et al.` */
function authorOf(item: CslItem, engine: Engine): string {
  const people = item.author ?? item.editor
  if (!Array.isArray(people))
    return escapeHtml(String(item.title).replace(/<\/?(i|b|su[bp]|span)\b[^>]*>/g, ''))
  const names = people.map((name) =>
    'literal' in name ? name.literal : [name['non-dropping-particle'], name.family].filter(Boolean).join(' '),
  )
  return escapeHtml(
    names.length > 2 ? `${names[0]} ${engine.getTerm('et-al')}` : names.join(` ${engine.getTerm('and')} `),
  )
}

function listReferences(engine: Engine, byId: Map<string, CitedWork>): string | null {
  const bibliography = engine.makeBibliography()
  if (!bibliography) return null
  const [{ entry_ids: ids, 'second-field-align': isNumbered }, entries] = bibliography
  const items = entries.map((entry, index) => {
    const work = byId.get(ids[index]?.[0] ?? '')
    const html = entry.replace(/^\s*<div class="csl-entry">\s*|\s*<\/div>\s*$/g, '').replace(/\s*\n\s*/g, ' ')
    return work ? `<li id="${escapeHtml(referenceId(work))}">${linkAddresses(html, work.item)}</li>` : ''
  })
  return `<ul${isNumbered ? ' class="numbered"' : ''}>${items.join('')}</ul>`
}

function linkAddresses(html: string, { DOI: doi, URL: url }: CslItem): string {
  const asWritten = (text: string): string =>
    text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
  const addresses: [text: string, target: string][] = []
  if (typeof url === 'string') addresses.push([url, url])
  if (typeof doi === 'string') addresses.push([`https://doi.org/${doi}`, doiUrl(doi)], [doi, doiUrl(doi)])
  // Odd pieces are links already, and stay as they are.
  const linkOnce = (linked: string, [text, target]: [string, string]): string =>
    linked
      .split(/(<a .*?<\/a>)/)
      .map((piece, index) =>
        index % 2 ? piece : piece.replace(asWritten(text), (found) => link(target, found)),
      )
      .join('')
  return addresses.reduce(linkOnce, html)
}
