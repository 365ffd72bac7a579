import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'

/** A page, or a status and where it leads. */
export type Reply = string | Buffer | [status: number, location?: string]

/** Serves `replies` on loopback until the test ends. `*` answers any other path. */
export async function serve(replies: Record<string, Reply>) {
  const load = { now: 0, most: 0 }
  const server = createServer(({ url = '' }, response) => {
    const reply = replies[url] ?? replies['*'] ?? [404]
    load.most = Math.max(load.most, ++load.now)
    setTimeout(() => {
      load.now--
      if (!Array.isArray(reply)) response.writeHead(200, { 'content-type': 'text/html' }).end(reply)
      else response.writeHead(reply[0], reply[1] ? { location: reply[1] } : {}).end()
    }, 2)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const stop = () => new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections())
  onTestFinished(stop)
  return { url: new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}`), load, stop }
}
