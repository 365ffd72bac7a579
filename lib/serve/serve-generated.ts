import { createHash } from 'node:crypto'
import { LRUCache } from 'lru-cache'
import { isOnVercel } from '../config/environment'
import { isFresh, REVALIDATE } from './headers'

export interface Generated {
  body: string | Uint8Array
  contentType: string
}

interface Prepared {
  bytes: Buffer
  contentType: string
  etag: string
}

const prepared = new LRUCache<string, Prepared, () => Promise<Generated>>({
  maxSize: 32 * 1024 * 1024,
  sizeCalculation: ({ bytes }) => bytes.length + 1,
  ignoreFetchAbort: true,
  fetchMethod: async (_key, _stale, { context: generate }) => prepare(await generate()),
})

/** Generates a resource on its first request. The ETag is of its bytes, so it outlasts builds and syncs. */
export async function serveGenerated(
  request: Request,
  key: string,
  generate: () => Promise<Generated>,
): Promise<Response> {
  const { bytes, contentType, etag } = await prepared.forceFetch(key, { context: generate })
  // On Vercel content changes only with a deployment, which empties its cache.
  const cacheControl = isOnVercel() ? `${REVALIDATE}, s-maxage=31536000` : REVALIDATE
  const headers = new Headers({
    etag,
    'cache-control': cacheControl,
    vary: 'accept-encoding',
    'access-control-allow-origin': '*',
  })
  if (isFresh(request, etag)) return new Response(null, { status: 304, headers })

  // Not compressed here: Next drops a route's Content-Encoding, and compresses the body itself.
  headers.set('content-type', contentType)
  headers.set('content-length', String(bytes.length))
  return new Response(new Uint8Array(bytes), { headers })
}

function prepare({ body, contentType }: Generated): Prepared {
  const bytes = Buffer.from(body)
  return {
    bytes,
    contentType,
    etag: `W/"${createHash('sha256').update(bytes).digest('base64url').slice(0, 22)}"`,
  }
}
