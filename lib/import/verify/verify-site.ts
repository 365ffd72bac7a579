import { randomUUID } from 'node:crypto'
import pLimit from 'p-limit'
import { ImportFailure } from '../import-failure'
import { findBlanketRedirects } from './blanket-redirects'
import { readOldPage, type OldPage } from './old-page'
import { readOldSite } from './old-site'
import { removeSharedLayout } from './shared-layout'
import { urlChecker, type UrlResult } from './url-checker'
import { visit } from './visit'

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
  const pages = await limit.map(site.urls, async ({ path, read }) => {
    const html = await read()
    return html === null ? null : readOldPage(html, [path, against.pathname, '/'])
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
