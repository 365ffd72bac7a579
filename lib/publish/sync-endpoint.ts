import { LRUCache } from 'lru-cache'
import { authenticate, hasBearer, largestBodyBytes } from './credentials'
import { RateLimit } from './rate-limit'
import type { Publisher } from './sync-status'
import { readEvent } from './webhook-event'

const triggersPerMinute = 120
const refusalsPerMinute = 60
const retryAfterSeconds = 10

export interface SyncEndpoint {
  post(request: Request): Promise<Response>
  get(request: Request): Response
}

/** `/api/sync`. Bad credentials have a rate limit of their own, so a flood of them locks nobody out. */
export function syncEndpoint(
  secret: string,
  contentSource: string | null,
  publisher: Publisher,
): SyncEndpoint {
  const triggers = new RateLimit(triggersPerMinute)
  const refusals = new RateLimit(refusalsPerMinute)
  const delivered = new LRUCache<string, true>({ max: 1000 })

  function refuse(): Response {
    if (!refusals.allows()) return tooMany()
    const error = 'Send "Authorization: Bearer <SYNC_SECRET>", or a webhook that is signed with that secret.'
    return reply(401, { error }, { 'www-authenticate': 'Bearer' })
  }

  async function post(request: Request): Promise<Response> {
    // Reading fails only when the sender has hung up.
    const verdict = await authenticate(request, secret).catch(() => 'unauthorised' as const)
    if (verdict === 'unauthorised') return refuse()
    if (verdict === 'too-large') {
      return reply(
        413,
        { error: `The body is over ${largestBodyBytes / 2 ** 20} MB.` },
        { connection: 'close' },
      )
    }
    const { id, ignored } = readEvent(verdict.sender, request.headers, verdict.payload, contentSource)
    const reason = ignored ?? (id && delivered.has(id) ? 'This event has been delivered before.' : null)
    if (reason) return reply(202, { action: 'ignore', reason })
    if (!triggers.allows()) {
      publisher.postpone?.(retryAfterSeconds * 1000)
      return tooMany()
    }
    if (id) delivered.set(id, true)
    const receipt = await publisher.trigger()
    if (!('failure' in receipt)) return reply(202, receipt)
    if (id) delivered.delete(id)
    return reply(502, { error: receipt.failure })
  }

  return {
    post,
    get: (request) => (hasBearer(request.headers, secret) ? reply(200, publisher.status()) : refuse()),
  }
}

/** With no secret, nobody could be told from anybody else. */
export const closedEndpoint: SyncEndpoint = { post: async () => notFound(), get: notFound }

function notFound(): Response {
  return reply(404, { error: 'Not found.' })
}

function tooMany(): Response {
  return reply(429, { error: 'Too many requests.' }, { 'retry-after': String(retryAfterSeconds) })
}

function reply(status: number, body: object, headers: Record<string, string> = {}): Response {
  return Response.json(body, { status, headers: { 'cache-control': 'no-store', ...headers } })
}
