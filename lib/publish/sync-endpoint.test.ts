import { createHmac } from 'node:crypto'
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { answer, loopbackServer } from '../sources/testing/loopback-server'
import { deployHook } from './deploy-hook'
import { closedEndpoint, syncEndpoint } from './sync-endpoint'
import type { Publisher } from './sync-status'

type Headers = Record<string, string>

const secret = 'a long secret'
const bearer = { authorization: `Bearer ${secret}` }
const sign = (body: string) => createHmac('sha256', secret).update(body).digest('hex')

function request(headers: Headers, body?: BodyInit): Request {
  return new Request('http://127.0.0.1/api/sync', {
    method: 'POST',
    headers,
    body,
    duplex: 'half',
  } as RequestInit)
}

function github(payload: object | string, event = 'push', more: Headers = {}): Request {
  const body = typeof payload === 'string' ? payload : JSON.stringify(payload)
  return request({ 'x-hub-signature-256': `sha256=${sign(body)}`, 'x-github-event': event, ...more }, body)
}

function circleci(payload: object): Request {
  const body = JSON.stringify({ type: 'workflow-completed', ...payload })
  return request({ 'circleci-signature': `v1=${sign(body)}` }, body)
}

function open(source: string | null = 'github:o/r@live', key = secret) {
  const publisher = {
    trigger: vi.fn<Publisher['trigger']>(async () => ({ action: 'sync', triggeredAt: '' })),
    postpone: vi.fn(),
    status: () => ({
      revision: 'abc',
      syncing: false,
      lastAttempt: null,
      nextSync: null,
      nextPublication: null,
    }),
  }
  return { ...publisher, ...syncEndpoint(key, source, publisher) }
}

afterEach(() => void vi.useRealTimers())

describe('credentials', () => {
  it.each([
    [
      "It's a Secret to Everybody",
      'Hello, World!',
      { 'x-hub-signature-256': 'sha256=757107ea0eb2509fc211221cce984b8a37570b6d7586c22c46f4379c8b043e17' },
    ],
    [
      'secret',
      'hello world',
      { 'circleci-signature': 'v2=00, v1=734cc62f32841568f45715aeb9f4d7891324e6d948e4c6c60c0621cdac48623a' },
    ],
    [secret, undefined, { authorization: `bearer ${secret}` }],
  ])('accepts %j with body %j and %j', async (key, body, headers) => {
    const { post, trigger } = open(null, key)
    expect((await post(request(headers, body))).status).toBe(202)
    expect(trigger).toHaveBeenCalledOnce()
  })

  it.each<Headers>([
    {},
    { authorization: 'Bearer' },
    { authorization: `Bearer ${secret}x` },
    { authorization: secret },
    { 'x-hub-signature-256': `sha256=${sign('{ }')}` },
    { 'x-hub-signature-256': 'sha256=00' },
    { 'x-hub-signature-256': sign('{}') },
    { 'circleci-signature': `v0=${sign('{}')}` },
  ])('refuses %j', async (headers) => {
    const { post, get, trigger } = open()
    expect([(await post(request(headers, '{}'))).status, get(request(headers)).status]).toEqual([401, 401])
    expect(trigger).not.toHaveBeenCalled()
  })

  it('gives the status to the bearer only, and never to a cache', async () => {
    const { get } = open()
    const response = get(request(bearer))
    expect(await response.json()).toMatchObject({ revision: 'abc' })
    expect(response.headers.get('cache-control')).toBe('no-store')
    expect(get(github('')).status).toBe(401)
  })

  it('is off without a secret', async () => {
    const blank = request({ authorization: 'Bearer ' })
    expect([(await closedEndpoint.post(blank)).status, closedEndpoint.get(blank).status]).toEqual([404, 404])
  })
})

describe('events', () => {
  const push = (ref: string) => ({ ref, repository: { default_branch: 'main' } })
  const run = (conclusion: string | null, head_branch = 'live') => ({
    workflow_run: { conclusion, head_branch },
  })
  const workflow = (status: string, branch = 'live') => ({
    workflow: { status },
    pipeline: { vcs: { branch } },
  })
  const form = (payload: object) => `payload=${encodeURIComponent(JSON.stringify(payload))}`

  it.each<[string, Request, string, string?]>([
    ['a push', github(push('refs/heads/live')), 'sync'],
    ['a push to another branch', github(push('refs/heads/main')), 'ignore'],
    ['a push to a branch that ends alike', github(push('refs/heads/x/live')), 'ignore'],
    ['a tag', github(push('refs/tags/v1')), 'ignore'],
    ['a push to the default branch', github(push('refs/heads/main')), 'sync', 'github:o/r'],
    ['a push beside the default branch', github(push('refs/heads/live')), 'ignore', 'github:o/r'],
    ['a push, where the source has no branches', github(push('refs/heads/x')), 'sync', 's3://b'],
    ['a form', github(form(push('refs/heads/live'))), 'sync'],
    ['a form about another branch', github(form(push('refs/heads/x'))), 'ignore'],
    ['a payload too long to read', github({ ...push('refs/heads/x'), pad: 'x'.repeat(2 ** 21) }), 'sync'],
    ['a payload of another shape', github({ ref: 1, repository: null }), 'sync'],
    ['a ping', github({}, 'ping'), 'ignore'],
    ['a star', github({}, 'star'), 'ignore'],
    ['a run that passed', github(run('success'), 'workflow_run'), 'sync'],
    ['a run that failed', github(run('failure'), 'workflow_run'), 'ignore'],
    ['a run that has begun', github(run(null), 'workflow_run'), 'ignore'],
    ['a run on another branch', github(run('success', 'x'), 'workflow_run'), 'ignore'],
    ['a workflow that passed', circleci(workflow('success')), 'sync'],
    ['a workflow that failed', circleci(workflow('failed')), 'ignore', 's3://b'],
    ['a workflow on another branch', circleci(workflow('success', 'x')), 'ignore'],
    ['a job that failed', circleci({ type: 'job-completed', job: { status: 'failed' } }), 'ignore'],
    ["CircleCI's ping", circleci({ type: 'ping' }), 'ignore'],
  ])('%s', async (_, event, action, source) => {
    const { post, trigger } = open(source)
    const response = await post(event)
    expect([response.status, (await response.json()).action]).toEqual([202, action])
    expect(trigger).toHaveBeenCalledTimes(action === 'sync' ? 1 : 0)
  })

  it.each([
    ['GitHub', (id: string) => github({}, 'push', { 'x-github-delivery': id })],
    ['CircleCI', (id: string) => circleci({ id })],
  ])('ignores a repeat from %s, unless the first delivery failed', async (_, delivery) => {
    const { post, trigger } = open()
    trigger.mockResolvedValueOnce({ failure: 'down' })
    const answers = []
    for (const id of ['a', 'a', 'b', 'a']) answers.push((await (await post(delivery(id))).json()).action)
    expect(answers).toEqual([undefined, 'sync', 'sync', 'ignore'])
  })
})

describe('limits', () => {
  const endless = () => new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(2 ** 20)) })

  it.each([
    ['declares', () => request({ ...bearer, 'content-length': String(26 * 2 ** 20) })],
    ['streams', () => request({ 'x-hub-signature-256': 'sha256=00' }, endless())],
  ])('refuses a request that %s more than 25 MB', async (_, large) => {
    const response = await open().post(large())
    expect([response.status, await response.json()]).toEqual([413, { error: 'The body is over 25 MB.' }])
  })

  it('slows bad credentials without locking out good ones', async () => {
    vi.useFakeTimers()
    const { post } = open()
    const statuses = []
    for (let n = 0; n < 500; n++) statuses.push((await post(request({}))).status)
    expect(statuses).toEqual([...Array(60).fill(401), ...Array(440).fill(429)])
    expect((await post(request(bearer))).status).toBe(202)
  })

  it('slows good credentials too, but loses no push', async () => {
    vi.useFakeTimers()
    const { post, trigger, postpone } = open()
    for (let n = 0; n < 120; n++) await post(request(bearer))
    const response = await post(request(bearer))
    expect([response.status, response.headers.get('retry-after')]).toEqual([429, '10'])
    expect(trigger).toHaveBeenCalledTimes(120)
    expect(postpone).toHaveBeenCalledWith(10_000)
    vi.advanceTimersByTime(10_000)
    expect((await post(request(bearer))).status).toBe(202)
  })
})

describe('a deploy hook', () => {
  it.each([
    [201, 202, { action: 'deploy', triggeredAt: expect.any(String) }],
    [429, 502, { error: 'The deploy hook answered 429. Vercel allows 60 calls an hour.' }],
    [307, 502, { error: 'The deploy hook answered 307. Check DEPLOY_HOOK_URL.' }],
  ])('that answers %i gives %i', async (hookStatus, status, body) => {
    const host = await loopbackServer(answer(hookStatus, '{}', { location: '/elsewhere' }))
    onTestFinished(() => host.close())
    const { post } = syncEndpoint(
      secret,
      null,
      deployHook(`${host.url}/hook/key`, () => null),
    )
    const response = await post(request(bearer))
    expect([response.status, await response.json()]).toEqual([status, body])
    expect(host.requests).toMatchObject([{ method: 'POST', url: '/hook/key' }])
    expect(host.requests[0]!.headers.authorization).toBeUndefined()
  })

  it.each([
    [undefined, 'This host publishes by building again. Set DEPLOY_HOOK_URL.'],
    ['not a URL, but a secret', 'The deploy hook could not be reached. Check DEPLOY_HOOK_URL.'],
  ])('at %j fails without being named', async (url, failure) => {
    expect(await deployHook(url, () => null).trigger()).toEqual({ failure })
  })
})
