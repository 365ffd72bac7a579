import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { IncomingMessage, OutgoingHttpHeaders, RequestListener, Server, ServerResponse } from 'node:http'
import { LRUCache } from 'lru-cache'
import { isPage } from '../site/route'
import type { Site } from '../site/site'
import { SNAPSHOT_HEADER } from './headers'

interface Recording {
  headers: OutgoingHttpHeaders
  body: Buffer
}

const MEMORY_BYTES = 32 * 1024 * 1024
const REQUEST_START = 'http.server.request.start'

/** With any of these, the answer may not be the one that everybody gets. */
const personalHeaders = ['authorization', 'cookie', 'range', 'rsc', 'next-action']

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
    const target = isPlain(request) ? targetOf(request, site) : null
    if (!target) return next(request, response)
    const { id, isSearch } = target
    if (recordedId !== id) recordings.clear()
    recordedId = id

    const key = `${id} ${request.url} ${request.headers.host} ${request.headers['accept-encoding']}`
    const recording = recordings.get(key)
    if (recording) return replay(recording, request, response)
    record(response, (made) => {
      // The cache handler says which snapshot made a page. Results were made by this one if it is still current.
      const madeBy = isSearch ? targetOf(request, site)?.id : made.headers[SNAPSHOT_HEADER]
      if (madeBy === id && !made.headers['set-cookie']) recordings.set(key, made)
    })
    return next(request, response)
  }
}

/** Next has no hook in front of its server, so this finds the server by the first request that it gets. */
export function replayPages(site: () => Site): void {
  const wrap = (message: unknown): void => {
    unsubscribe(REQUEST_START, wrap)
    const { server } = message as { server: Server }
    const listeners = server.listeners('request') as RequestListener[]
    const next: RequestListener = (request, response) => {
      for (const listener of listeners) listener.call(server, request, response)
    }
    server.removeAllListeners('request').on('request', withReplay(next, site))
  }
  subscribe(REQUEST_START, wrap)
}

function isPlain({ method, headers }: IncomingMessage): boolean {
  return method === 'GET' && !personalHeaders.some((name) => name in headers)
}

/** The id of the snapshot being served, if the request is for one of its pages or for search results. */
function targetOf({ url = '' }: IncomingMessage, site: () => Site): { id: string; isSearch: boolean } | null {
  try {
    const { id, urls, config } = site()
    const isSearch = url.startsWith(`${config.basePath}/search?`)
    const route = urls.get(url)
    return isSearch || (route && isPage(route)) ? { id, isSearch } : null
  } catch {
    // Thrown here, it would leave the request unanswered. Next meets the same fault, and reports it.
    return null
  }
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
