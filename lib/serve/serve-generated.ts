import { createHash } from 'node:crypto'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { LRUCache } from 'lru-cache'
import { isOnVercel } from '../config/environment'
import { acceptsGzip, isFresh, REVALIDATE } from './headers'

export interface Generated {
  body: string | Uint8Array
  contentType: string
}

interface Prepared {
  bytes: Buffer
  /** Text only. Next does not compress what a route handler sends. */
  gzipped: Buffer | null
  contentType: string
  etag: string
}

const prepared = new LRUCache<string, Prepared, () => Promise<Generated>>({
  maxSize: 32 * 1024 * 1024,
  sizeCalculation: ({ bytes, gzipped }) => bytes.length + (gzipped?.length ?? 0) + 1,
  ignoreFetchAbort: true,
  fetchMethod: async (_key, _stale, { context: generate }) => prepare(await generate()),
})

/** Generates a resource on its first request. The ETag is of its bytes, so it outlasts builds and syncs. */
export async function serveGenerated(
  request: Request,
  key: string,
  generate: () => Promise<Generated>,
): Promise<Response> {
  const { bytes, gzipped, contentType, etag } = await prepared.forceFetch(key, { context: generate })
  // On Vercel content changes only with a deployment, which empties its cache.
  const cacheControl = isOnVercel() ? `${REVALIDATE}, s-maxage=31536000` : REVALIDATE
  const headers = new Headers({
    etag,
    'cache-control': cacheControl,
    vary: 'accept-encoding',
    'access-control-allow-origin': '*',
  })
  if (isFresh(request, etag)) return new Response(null, { status: 304, headers })

  const body = gzipped && acceptsGzip(request) ? gzipped : bytes
  if (body === gzipped) headers.set('content-encoding', 'gzip')
  headers.set('content-type', contentType)
  headers.set('content-length', String(body.length))
  return new Response(new Uint8Array(body), { headers })
}

async function prepare({ body, contentType }: Generated): Promise<Prepared> {
  const bytes = Buffer.from(body)
  const gzipped = typeof body === 'string' ? await promisify(gzip)(bytes) : null
  return {
    bytes,
    gzipped,
    contentType,
    etag: `W/"${createHash('sha256').update(bytes).digest('base64url').slice(0, 22)}"`,
  }
}
