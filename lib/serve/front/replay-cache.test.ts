import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import type { Site } from '../../site/site'
import { UrlTable } from '../../site/url-table'
import { SNAPSHOT_HEADER } from '../headers'
import { withReplay } from './replay-cache'

/** A server whose every fresh answer is the next number. */
async function counting(headers: Record<string, string> = {}) {
  const urls = new UrlTable([
    { kind: 'tags', href: '/tags' },
    { kind: 'app', href: '/own' },
  ])
  const state = { site: { id: 'one', urls, config: { basePath: '' } } as Site, renderedFrom: 'one', count: 0 }
  const listener = withReplay(
    (_request, response) => {
      response.setHeaders(new Headers({ etag: '"a"', [SNAPSHOT_HEADER]: state.renderedFrom, ...headers }))
      response.write('answer ')
      response.end(Buffer.from(String(++state.count)))
    },
    () => state.site,
  )
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const get = (path = '/tags', init: RequestInit = {}) =>
    fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, init)
  const text = async (path?: string, init?: RequestInit) => (await get(path, init)).text()
  const swap = () => (state.site = { id: 'two', urls, config: { basePath: '' } } as Site)
  return { state, get, text, swap }
}

test('replays a page until the snapshot changes', async () => {
  const { state, get, text, swap } = await counting()
  expect([await text(), await text()]).toEqual(['answer 1', 'answer 1'])
  expect((await get('/tags', { headers: { 'if-none-match': '"a"' } })).status).toBe(304)
  swap()
  state.renderedFrom = 'two'
  expect([await text(), await text()]).toEqual(['answer 2', 'answer 2'])
})

test('replays the results of one search until the snapshot changes', async () => {
  const { text, swap } = await counting()
  const answers = [await text('/search?q=a'), await text('/search?q=a'), await text('/search?q=b')]
  swap()
  expect([...answers, await text('/search?q=a')]).toEqual(['answer 1', 'answer 1', 'answer 2', 'answer 3'])
})

test('does not keep a page that an older snapshot rendered', async () => {
  const { text, swap } = await counting()
  swap()
  expect([await text(), await text()]).toEqual(['answer 1', 'answer 2'])
})

test('leaves a request to Next when the snapshot cannot be read', async () => {
  const { state, text } = await counting()
  Object.defineProperty(state, 'site', {
    get() {
      throw new Error('There is no built content.')
    },
  })
  expect(await text('/tags', { signal: AbortSignal.timeout(3000) })).toBe('answer 1')
})

test.each<[string, RequestInit]>([
  ['/own', {}],
  ['/tags', { method: 'POST' }],
  ['/tags', { headers: { cookie: 'a=1' } }],
  ['/tags', { headers: { authorization: 'Basic YTpi' } }],
  ['/tags', { headers: { rsc: '1' } }],
])('%s with %j is neither recorded nor replayed', async (path, init) => {
  const { text } = await counting()
  expect([await text(path, init), await text(), await text(path, init)]).toEqual([
    'answer 1',
    'answer 2',
    'answer 3',
  ])
})

test('keeps each encoding apart, and no answer that sets a cookie', async () => {
  const { text } = await counting()
  expect([await text(), await text('/tags', { headers: { 'accept-encoding': 'identity' } })]).toEqual([
    'answer 1',
    'answer 2',
  ])
  const withCookie = await counting({ 'set-cookie': 'a=1' })
  expect([await withCookie.text(), await withCookie.text()]).toEqual(['answer 1', 'answer 2'])
})
