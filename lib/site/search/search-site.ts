import type { SiteConfig } from '../../config/site-config'
import { phrase } from '../../config/words'
import { siteHref } from '../hrefs'
import { formatDate } from '../locale'
import { pageCount, type Paged } from '../pagination'
import type { Site } from '../site'
import type { Href } from '../url-path'
import type { Entry } from './entries'
import { excerpt, highlight, type Highlighted } from './highlight'
import { LONGEST_QUERY, parseQuery } from './parse-query'
import { rank, type Ranking } from './rank'
import { withIndexOf } from './shared-index'

export interface SearchHit {
  href: Href
  title: Highlighted
  /** Its section, its date, and any tags that matched. */
  details: Highlighted
  excerpt: Highlighted
  lang?: string
}

/** What the results page shows, and the dialog gets as JSON. */
export interface SearchAnswer extends Paged<SearchHit> {
  query: string
  total: number
  /** How many results there are, or why there are none. Empty without a query. */
  message: string
  isTooLong: boolean
}

const HITS_PER_PAGE = 10

/** A page number that is out of range gives the nearest page. */
export async function searchSite(site: Site, typed: string, wantedPage = 1): Promise<SearchAnswer> {
  const { config } = site
  const characters = [...typed.replace(/[\s\p{Cc}]+/gu, ' ').trim()]
  const query = characters.slice(0, LONGEST_QUERY).join('')
  const isTooLong = characters.length > LONGEST_QUERY
  const clauses = isTooLong ? [] : parseQuery(query)
  const ranking =
    clauses.length > 0
      ? await withIndexOf(site, (index) => rank(index, clauses))
      : { pages: [], sought: [], isApproximate: false }

  const total = ranking.pages.length
  const pages = pageCount(total, HITS_PER_PAGE)
  const page = Math.min(Math.max(1, Math.trunc(wantedPage) || 1), pages)
  const shown = ranking.pages.slice((page - 1) * HITS_PER_PAGE, page * HITS_PER_PAGE)
  return {
    query,
    total,
    isTooLong,
    message: isTooLong
      ? phrase(config.words.searchTooLong, { limit: LONGEST_QUERY })
      : query && messageOf(ranking, query, config),
    items: shown.map(({ entry }) => hitOf(entry, ranking, config)),
    page,
    pages,
    newer: page > 1 ? resultsHref(config, query, page - 1) : null,
    older: page < pages ? resultsHref(config, query, page + 1) : null,
  }
}

function resultsHref(config: SiteConfig, query: string, page: number): Href {
  const parameters = new URLSearchParams({ q: query, ...(page > 1 && { page: String(page) }) })
  return `${siteHref(config, '/search')}?${parameters}`
}

function messageOf({ pages, isApproximate }: Ranking, query: string, { words }: SiteConfig): string {
  const count = pages.length
  if (count === 0) return phrase(words.searchNothing, { query })
  if (isApproximate) return phrase(words.searchNear, { query, count })
  return phrase(count === 1 ? words.searchResult : words.searchResults, { query, count })
}

function hitOf(entry: Entry, { sought }: Ranking, { language }: SiteConfig): SearchHit {
  const labels = entry.labels.filter((label) => highlight(label, sought).length > 1)
  const [plain = '', ...runs] = highlight([...new Set(labels)].slice(0, 3).join(', '), sought)
  const date = entry.date && formatDate(entry.date, language, 'short')
  const place = [entry.section, date].filter(Boolean).join(' · ')
  return {
    href: entry.href,
    title: highlight(entry.title, sought),
    details: [place + (place && runs.length > 0 ? ' · ' : '') + plain, ...runs],
    excerpt: excerpt(entry.text(), sought),
    lang: entry.lang,
  }
}
