import type { IncomingHttpHeaders, RequestListener } from 'node:http'
import { text } from 'node:stream/consumers'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import type { Site } from '../../site/site'
import { contentSecurityPolicy } from '../headers'
import type { SearchView } from '../search-view'
import { stripRuntime } from '../strip-runtime'
import { askInMemory } from './ask-in-memory'

/** Next's search page without the runtime, and without the two parts that change with the query. */
export interface SearchShell {
  headers: IncomingHttpHeaders
  /** Before the title, between that and the results, and after those. */
  parts: readonly [string, string, string]
  view: SearchView
}

export interface ShellSource {
  next: RequestListener
  site: Site
  host: string
  view(): SearchView | undefined
  isFramework(moduleId: string): boolean
}

// Next sends `link`, a hint to preload, with some answers and not with others.
const headersOfOneAnswer = [
  'connection',
  'content-length',
  'date',
  'etag',
  'keep-alive',
  'link',
  'transfer-encoding',
]

/**
 * Asks Next for two searches, one with results and one without. Gives null unless both are the same page
 * around the very markup that the view renders, which an owner's changes may rule out. The queries are our
 * own, so no reader's can stay behind in a shell.
 */
export async function learnShell(source: ShellSource): Promise<SearchShell | null> {
  const { catalogue, publications } = source.site
  const found = catalogue.all[0]?.title ?? publications[0]?.title.text ?? 'a'
  const one = await shellOf(source, found, 1)
  const other = one && (await shellOf(source, '"0 nothing 1 has 2 this"', 2))
  return JSON.stringify(one) === JSON.stringify(other) ? one : null
}

export async function fillShell(
  shell: SearchShell,
  site: Site,
  query: string,
  page: number,
): Promise<string> {
  const [before, between, after] = shell.parts
  const [title, results] = await markupOf(shell.view, site, query, page)
  return before + title + between + results + after
}

async function shellOf(source: ShellSource, query: string, page: number): Promise<SearchShell | null> {
  const { site, host } = source
  const path = `${site.config.basePath}/search?${new URLSearchParams({ q: query, page: String(page) })}`
  // Without a user agent, Next would stream the metadata into the body.
  const response = await askInMemory(source.next, path, { host, 'user-agent': 'Offprint' })
  const light = stripRuntime(await text(response), source.isFramework)
  const view = source.view()
  if (response.statusCode !== 200 || response.headers['set-cookie'] || !light || !view) return null

  const [title, results] = await markupOf(view, site, query, page)
  const [before, rest] = around(light.html, title) ?? []
  const [between, after] = around(rest ?? '', results) ?? []
  if (before === undefined || between === undefined || after === undefined) return null

  const lasting = Object.entries(response.headers).filter(([name]) => !headersOfOneAnswer.includes(name))
  const policy = { 'content-security-policy': contentSecurityPolicy(light.scriptSources) }
  return { headers: { ...policy, ...Object.fromEntries(lasting) }, parts: [before, between, after], view }
}

async function markupOf(
  view: SearchView,
  site: Site,
  query: string,
  page: number,
): Promise<[string, string]> {
  const title = createElement('title', null, view.title(site.config, query))
  const results = renderToString(await view.results(site, query, page))
  // Here a Suspense boundary would show its fallback for good, and the policy would stop a script.
  if (/<!--\$|<script/.test(results)) throw new Error('Only Next can render these results.')
  return [renderToString(title), results]
}

/** Null unless `part` is in `html` exactly once. */
function around(html: string, part: string): string[] | null {
  const sides = html.split(part)
  return sides.length === 2 ? sides : null
}
