import { randomUUID } from 'node:crypto'
import pLimit from 'p-limit'
import { ImportFailure } from '../import-failure'
import { findBlanketRedirects } from './blanket-redirects'
import { comparePage, type Difference } from './compare-page'
import { readOldPage, type OldPage } from './old-page'
import { readOldSite, type OldSite } from './old-site'
import { removeSharedLayout } from './shared-layout'
import { isSameSite, visit, type Visit } from './visit'

export interface UrlResult {
  path: string
  ok: boolean
  status: number | null
  redirectedTo: string | null
  /** Why the URL counts as lost. */
  miss: string | null
  /** Whether the old page was compared with the new one. */
  compared: boolean
  differences: Difference[]
}

export interface Verification {
  ok: boolean
  summary: Record<'total' | 'answered' | 'redirected' | 'missed' | 'compared' | 'differing', number>
  results: UrlResult[]
  skipped: string[]
}

interface VerifyOptions {
  concurrency: number
  onProgress?: (done: number, total: number) => void
}

/** Asks the site at `against` for every URL of the old one, and compares the pages that are at hand. */
export async function verifySite(old: string, against: URL, options: VerifyOptions): Promise<Verification> {
  const site = await readOldSite(old, against)
  const catchAll = await findCatchAll(against)
  const limit = pLimit(options.concurrency)
  const pages = await limit.map(site.urls, async ({ read }) => {
    const html = await read()
    return html === null ? null : readOldPage(html)
  })
  removeSharedLayout(pages.filter((page) => page !== null && page.refreshTo === null) as OldPage[])

  const check = urlChecker(site, against, catchAll)
  let done = 0
  const results = await limit.map(site.urls, async ({ path }, index) => {
    const result = await check(path, pages[index] ?? null)
    options.onProgress?.(++done, site.urls.length)
    return result
  })

  const redirects = results.flatMap(({ path, redirectedTo, miss }, index) =>
    redirectedTo && !miss
      ? [{ from: path, to: new URL(redirectedTo), refreshTo: pages[index]?.refreshTo ?? null }]
      : [],
  )
  const blanket = findBlanketRedirects(redirects, against, results.length)
  const judged = results.map((result) => {
    const miss = blanket.get(result.path)
    return miss ? { ...result, ok: false, miss, compared: false, differences: [] } : result
  })
  return {
    ok: judged.every(({ ok }) => ok),
    summary: summarise(judged),
    results: judged,
    skipped: site.skipped,
  }
}

/** The page that a server gives with status 200 for URLs that do not exist, if it does that. */
async function findCatchAll(against: URL): Promise<string | null> {
  const { status, miss, html } = await visit(new URL(`${against.href.replace(/\/*$/, '')}/${randomUUID()}`))
  if (status !== null) return html?.includes('<title') ? html : null
  throw new ImportFailure(
    against.href,
    `This site ${miss}.`,
    'Start it with "offprint start", then try again.',
  )
}

function urlChecker(
  site: OldSite,
  against: URL,
  catchAll: string | null,
): (path: string, old: OldPage | null) => Promise<UrlResult> {
  const imageVisits = new Map<string, Promise<Visit>>()

  async function differencesOf(old: OldPage, html: string, oldUrl: URL, url: URL): Promise<Difference[]> {
    const { differences, images } = comparePage(old, html)
    for (const image of images) {
      if (!URL.canParse(image.new, url.href) || !URL.canParse(image.old, url.href)) continue
      const src = new URL(image.new, url)
      if (!isSameSite(src, against) || site.lacks(new URL(image.old, oldUrl).pathname)) continue
      const visiting = imageVisits.get(src.href) ?? visit(src)
      imageVisits.set(src.href, visiting)
      const { miss } = await visiting
      if (miss) differences.push({ kind: 'image', old: image.old, new: `${image.new} ${miss}` })
    }
    return differences
  }

  return async (path, old) => {
    const url = new URL(against.origin + path)
    const { status, redirectedTo, html, ...answer } = await visit(url)
    const isHome = path.replace(/\/*(index\.html)?$/, '') === against.pathname.replace(/\/*$/, '')
    const isCatchAll = html !== null && html === catchAll && !isHome && !redirectedTo
    const miss = isCatchAll ? 'answers with the page that any unknown URL gets' : answer.miss
    const compared = !miss && html !== null && old !== null && old.refreshTo === null
    const page = old && { ...old, isListing: old.isListing || isHome }
    const differences = compared && page ? await differencesOf(page, html, url, redirectedTo ?? url) : []
    const ok = !miss && differences.length === 0
    return { path, ok, status, redirectedTo: redirectedTo?.href ?? null, miss, compared, differences }
  }
}

function summarise(results: readonly UrlResult[]): Verification['summary'] {
  const count = (test: (result: UrlResult) => unknown): number => results.filter(test).length
  return {
    total: results.length,
    answered: count(({ miss }) => !miss),
    redirected: count(({ miss, redirectedTo }) => !miss && redirectedTo),
    missed: count(({ miss }) => miss),
    compared: count(({ compared }) => compared),
    differing: count(({ differences }) => differences.length),
  }
}
