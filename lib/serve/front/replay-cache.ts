import type { IncomingMessage, OutgoingHttpHeaders, RequestListener, ServerResponse } from 'node:http'
import { LRUCache } from 'lru-cache'
import { isPage } from '../../site/route'
import type { Site } from '../../site/site'
import { SNAPSHOT_HEADER } from '../headers'
import { isSearch, siteForPlain } from './plain-request'

interface Recording {
  headers: OutgoingHttpHeaders
  body: Buffer
}

const MEMORY_BYTES = 32 * 1024 * 1024

/**
 * Answers a page's repeat requests with the very bytes that Next last sent for it, as a CDN would.
 * Next's routing and compression cost many times more than sending a small page does.
 */
export function withReplay(next: RequestListener, site: () => Site): RequestListener {
  const recordings = new LRUCache<string, Recording>({
    maxSize: MEMORY_BYTES,
    sizeCalculation: ({ body }) => body.length + 2048,
  })
  let recordedId: string | undefined

  return (request, response) => {
    const current = siteForPlain(request, site)
    if (!current || !(isForPage(request, current) || isSearch(request, current)))
      return next(request, response)
    const { id } = current
    if (recordedId !== id) recordings.clear()
    recordedId = id

    const key = `${id} ${request.url} ${request.headers.host} ${request.headers['accept-encoding']}`
    const recording = recordings.get(key)
    if (recording) return replay(recording, request, response)
    record(response, (made) => {
      // The cache handler says which snapshot made a page. Results were made by this one if it is still current.
      const madeBy = isSearch(request, current)
        ? siteForPlain(request, site)?.id
        : made.headers[SNAPSHOT_HEADER]
      if (madeBy === id && !made.headers['set-cookie']) recordings.set(key, made)
    })
    return next(request, response)
  }
}

function isForPage({ url = '' }: IncomingMessage, { urls }: Site): boolean {
  const route = urls.get(url)
  return route !== undefined && isPage(route)
}

function replay({ headers, body }: Recording, request: IncomingMessage, response: ServerResponse): void {
  if (headers.etag && request.headers['if-none-match'] === headers.etag)
    response.writeHead(304, headers).end()
  else response.writeHead(200, headers).end(body)
}

/** Next's compression wraps the response after this does, so these are the compressed bytes. */
function record(response: ServerResponse, keep: (recording: Recording) => void): void {
  const chunks: Buffer[] = []
  for (const method of ['write', 'end'] as const) {
    const send = response[method].bind(response) as (...values: unknown[]) => never
    response[method] = (chunk?: unknown, ...rest: unknown[]) => {
      if (typeof chunk === 'string' || chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk))
      return send(chunk, ...rest)
    }
  }
  response.once('finish', () => {
    const body = Buffer.concat(chunks)
    const headers = { ...response.getHeaders(), 'content-length': body.length, 'x-nextjs-cache': 'HIT' }
    if (response.statusCode === 200) keep({ headers, body })
  })
}
