import { describe, expect, it, onTestFinished } from 'vitest'
import { answer, loopbackServer } from '../sources/testing/loopback-server'
import { requestSync } from './request-sync'

const at = (second: number) => new Date(second * 1000).toISOString()
const receipt = (action: string) => answer(202, JSON.stringify({ action, triggeredAt: at(10) }))

function status(startedAt: number, ok: boolean) {
  const lastAttempt = { startedAt: at(startedAt), finishedAt: at(20), ok, problems: [] }
  const body = {
    revision: `r${startedAt}`,
    syncing: false,
    lastAttempt,
    nextSync: null,
    nextPublication: null,
  }
  return answer(200, JSON.stringify(body))
}

/** Gives these replies in turn, and then repeats the last. */
async function serve(...replies: ReturnType<typeof answer>[]) {
  const server = await loopbackServer(replies.at(-1)!)
  for (const reply of replies) server.intercept(/./, reply, 1)
  onTestFinished(() => server.close())
  return server
}

describe('requesting a sync', () => {
  it('waits, through a restart, for a sync that began after the trigger', async () => {
    const server = await serve(receipt('sync'), status(9, true), answer(502), status(11, false))
    const result = await requestSync(new URL(`${server.url}/blog/`), 'key', 30_000)
    expect(result).toMatchObject({ kind: 'finished', revision: 'r11', attempt: { ok: false } })
    expect(server.requests[0]).toMatchObject({
      method: 'POST',
      url: '/blog/api/sync',
      headers: { authorization: 'Bearer key' },
    })
  })

  it('triggers again when asked to wait, and does not wait for a deployment', async () => {
    const server = await serve(answer(429, '', { 'retry-after': '0.01' }), receipt('deploy'))
    expect(await requestSync(new URL(`${server.url}/api/sync`), 'key', 30_000)).toEqual({ kind: 'deploying' })
    expect(server.requests.map(({ url }) => url)).toEqual(['/api/sync', '/api/sync'])
  })

  it.each([
    [[answer(401)], /answered 401\. SYNC_SECRET is not the one/],
    [[answer(404)], /answered 404\. Set SYNC_SECRET on the server/],
    [[answer(308, '', { location: '/moved' })], /redirects to \/moved, where the secret is not sent/],
    [[answer(200, '<html>')], /not the answer of an Offprint server/],
    [[answer(502, '{"error":"Set DEPLOY_HOOK_URL."}')], /answered 502\. Set DEPLOY_HOOK_URL\.$/],
    [[receipt('sync'), status(9, true)], /has not finished after 0\.1 s.*--timeout/],
  ])('explains a failure (%#)', async (replies, message) => {
    const server = await serve(...replies)
    const result = await requestSync(new URL(server.url), 'key', 100)
    expect(result).toEqual({ kind: 'failed', message: expect.stringMatching(message) })
  })
})
