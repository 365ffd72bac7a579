import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'

type Handler = (request: IncomingMessage, response: ServerResponse) => unknown

export interface LoopbackServer {
  url: string
  requests: { method: string; url: string; headers: IncomingHttpHeaders; status(): number }[]
  /** Answers the next `times` requests whose URL matches, in place of the server's own handler. */
  intercept(pattern: RegExp, handler: Handler, times?: number): void
  recover(): void
  close(): Promise<void>
}

export async function loopbackServer(handle: Handler): Promise<LoopbackServer> {
  const requests: LoopbackServer['requests'] = []
  const faults: { pattern: RegExp; handler: Handler; times: number }[] = []
  const server = createServer((request, response) => {
    const { method = '', url = '', headers } = request
    requests.push({ method, url, headers, status: () => response.statusCode })
    const fault = faults.find(({ pattern, times }) => times > 0 && pattern.test(url))
    if (fault) fault.times--
    ;(fault?.handler ?? handle)(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    intercept: (pattern, handler, times = Infinity) => void faults.push({ pattern, handler, times }),
    recover: () => void faults.splice(0),
    async close() {
      if (!server.listening) return
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}

export function answer(status: number, body: string | Buffer = '', headers = {}): Handler {
  return (_, response) => response.writeHead(status, headers).end(body)
}

/** Promises all of `body`, sends half and hangs up. */
export function cutShort(body: Buffer): Handler {
  return (_, response) => {
    response.writeHead(200, { 'content-length': body.length })
    response.write(body.subarray(0, body.length / 2), () => response.destroy())
  }
}
