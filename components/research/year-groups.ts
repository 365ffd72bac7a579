import type { Publication } from '@/lib/bibliography/publication'
import type { Words } from '@/lib/config/words'

export interface YearGroup {
  anchor: string
  title: string
  publications: Publication[]
}

/** Groups publications that are already in order. */
export function groupByYear(publications: Publication[], words: Words): YearGroup[] {
  const groups = new Map<string, YearGroup>()
  for (const publication of publications) {
    const name = publication.forthcoming ? 'forthcoming' : (publication.year ?? 'undated')
    const anchor = String(name)
    const group = groups.get(anchor) ?? {
      anchor,
      title: typeof name === 'number' ? anchor : words[name],
      publications: [],
    }
    group.publications.push(publication)
    groups.set(anchor, group)
  }
  return [...groups.values()]
}

/** The key, unless a year or the page's frame could have that id. Crossref gives keys such as `1953`. */
export function entryAnchor({ id }: Publication): string {
  return /^(-?\d{1,4}|forthcoming|undated|main)$|\s/.test(id) ? `key-${id.replace(/\s/g, '_')}` : id
}
