import { once } from 'node:events'
import { createServer, get, type IncomingMessage, type RequestListener } from 'node:http'
import type { Socket } from 'node:net'
import { duplexPair } from 'node:stream'

const PATIENCE_MS = 60_000

/** Makes a GET request of a listener in this process, with no socket. */
export async function askInMemory(
  listener: RequestListener,
  path: string,
  headers: Record<string, string>,
): Promise<IncomingMessage> {
  const [near, far] = duplexPair()
  createServer(listener).emit('connection', far)
  const signal = AbortSignal.timeout(PATIENCE_MS)
  const request = get({ path, headers, signal, createConnection: () => near as Socket })
  const [response] = (await once(request, 'response')) as [IncomingMessage]
  return response
}
