import { nameMatcher } from './person'
import type { Publication } from './publication'
import type { PublicationFilter } from './publication-filter'

/** The publications that a filter lets through: newest first, or in the order of its `keys`. */
export function filterPublications(publications: Publication[], filter: PublicationFilter): Publication[] {
  const { types, years, since, until, keys, keywords, authors, selected, files, limit } = filter
  const names = authors?.map(nameMatcher)
  const found = publications.filter((work) => {
    // A forthcoming work is later than any year, and an undated one is in no range.
    const year = work.year ?? (work.forthcoming ? Infinity : NaN)
    const { path } = work.source
    return (
      (!types || sharesAny(types, [work.kind, work.type])) &&
      (!years || years.includes(year)) &&
      (since === undefined || year >= since) &&
      (until === undefined || year <= until) &&
      (!keys || keys.includes(work.key)) &&
      (!keywords || sharesAny(keywords, work.keywords)) &&
      (!names || names.some((matches) => [...work.authors, ...work.editors].some(matches))) &&
      (selected === undefined || work.selected === selected) &&
      (!files || files.some((file) => [file, `${file}.bib`].some((name) => `/${path}`.endsWith(`/${name}`))))
    )
  })
  if (keys) found.sort((a, b) => keys.indexOf(a.key) - keys.indexOf(b.key))
  return found.slice(0, limit)
}

function sharesAny(wanted: string[], present: string[]): boolean {
  return wanted.some((word) => present.some((other) => other.toLowerCase() === word.toLowerCase()))
}
