import { once } from 'node:events'
import { createServer, get as httpGet, type IncomingMessage, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { gunzipSync } from 'node:zlib'
import { createElement, Suspense } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, onTestFinished, test } from 'vitest'
import type { Site } from '../../site/site'
import type { SearchView } from '../search-view'
import { withDirectSearch } from './direct-search'

function snapshot(id: string) {
  const derived = new Map<string, unknown>()
  const once = (name: string, compute: () => unknown) =>
    derived.get(name) ?? derived.set(name, compute()).get(name)
  return { id, config: { basePath: '' }, catalogue: { all: [] }, publications: [], once } as unknown as Site
}

const plainView: SearchView = {
  title: (_config, query) => `${query} · Search`,
  results: async ({ id }, query, page) => createElement('p', null, `${id} ${query} ${page}`),
}

interface Changes {
  view?: SearchView
  footer?(query: string): string
  clientModule?: number
  status?(request: IncomingMessage): number
}

/** In front of a stand-in for Next, whose pages keep their payload. */
async function serve({
  view = plainView,
  footer = () => '',
  clientModule = 1,
  status = () => 200,
}: Changes = {}) {
  const state = { site: snapshot('one'), renders: 0 }
  const next: RequestListener = async (request, response) => {
    state.renders++
    const { site } = state
    const { searchParams } = new URL(request.url!, 'http://localhost')
    const query = searchParams.get('q') ?? ''
    const title = renderToString(createElement('title', null, plainView.title(site.config, query)))
    const results = renderToString(await plainView.results(site, query, Number(searchParams.get('page'))))
    response.writeHead(status(request), { 'x-frame-options': 'SAMEORIGIN', etag: `"${state.renders}"` })
    response.end(
      `<html><head>${title}</head><body><header>${site.id}</header><main>${results}</main>${footer(query)}` +
        `<script>self.__next_f.push([1,"1:I[${clientModule},[]]"])</script></body></html>`,
    )
  }
  const context = { site: () => state.site, view: () => view, isFramework: (id: string) => id === '1' }
  const server = createServer(withDirectSearch(next, context)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const get = async (path: string, headers: Record<string, string> = {}) => {
    const { port } = server.address() as AddressInfo
    const request = httpGet({ host: '127.0.0.1', port, path, headers, agent: false })
    const [response] = (await once(request, 'response')) as [IncomingMessage]
    const body = await buffer(response)
    const html = String(response.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body)
    return {
      html,
      status: response.statusCode,
      headers: response.headers,
      isNexts: html.includes('__next_f'),
    }
  }
  return { state, get }
}

test("answers new searches in Next's page, without asking Next again", async () => {
  const { state, get } = await serve()
  await get('/search?q=first')
  const { html, headers } = await get('/search?q=%3C%2Ftitle%3E+$%26&page=3&q=ignored')
  expect(html).toBe(
    '<html><head><title>&lt;/title&gt; $&amp; · Search</title></head>' +
      '<body><header>one</header><main><p>one &lt;/title&gt; $&amp; 3</p></main></body></html>',
  )
  expect(headers).toMatchObject({ 'x-frame-options': 'SAMEORIGIN' })
  expect(headers['content-security-policy']).toContain("script-src 'self'")
  expect(headers.etag).toBeUndefined()
  expect(state.renders).toBe(2)
})

test('learns the page again after a swap', async () => {
  const { state, get } = await serve()
  await get('/search?q=a')
  state.site = snapshot('two')
  expect((await get('/search?q=a')).html).toContain('<header>two</header><main><p>two a 0</p></main></body>')
})

test.each([
  ['gzip, deflate, br', 'gzip'],
  ['br;q=1, gzip;q=0.5', 'gzip'],
  ['gzip;q=0', undefined],
  ['br', undefined],
])('to accept-encoding: %s it sends %s', async (accepted, encoding) => {
  const { html, headers } = await (await serve()).get('/search?q=a', { 'accept-encoding': accepted })
  expect([headers['content-encoding'], html.includes('<p>one a 0</p>')]).toEqual([encoding, true])
})

test.each<[string, Record<string, string>]>([
  ['/search?q=a', { cookie: 'a=1' }],
  ['/search?q=a', { authorization: 'Basic YTpi' }],
  ['/search?q=a&tag=b', {}],
  ['/searching?q=a', {}],
])('leaves %s with %o to Next', async (path, headers) => {
  expect((await (await serve()).get(path, headers)).isNexts).toBe(true)
})

test.each<[string, Changes]>([
  ['shows the query somewhere else too', { footer: (query) => `<footer>${query}</footer>` }],
  ['has a client component', { clientModule: 2 }],
  ['renders differently', { view: { ...plainView, results: async () => createElement('div') } }],
])("leaves to Next an owner's page that %s", async (_, changes) => {
  expect((await (await serve(changes)).get('/search?q=a')).isNexts).toBe(true)
})

const Failing = () => {
  throw new Error('No hooks here')
}

test.each([
  ['a component that fails', createElement(Failing)],
  ['a boundary', createElement(Suspense, { fallback: 'Loading' }, createElement(Failing))],
  ['a script', createElement('script', null, 'report()')],
])('leaves to Next the one search whose results have %s', async (_, hard) => {
  const results: SearchView['results'] = async (site, query, page) =>
    query === 'hard' ? hard : plainView.results(site, query, page)
  const { get } = await serve({ view: { ...plainView, results } })
  const answers = [await get('/search?q=hard'), await get('/search?q=<script>')]
  expect(answers.map(({ isNexts }) => isNexts)).toEqual([true, false])
})

test("shows nothing on a host that the owner's proxy guards", async () => {
  const { get } = await serve({ status: ({ headers }) => (headers.host === 'staging.test' ? 401 : 200) })
  expect((await get('/search?q=a')).isNexts).toBe(false)
  expect((await get('/search?q=a', { host: 'staging.test' })).status).toBe(401)
})
