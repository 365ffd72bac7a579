import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { request as forward } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pLimit from 'p-limit'
import { encodePath } from '../remote-source'
import { loopbackServer, type LoopbackServer } from './loopback-server'

export interface S3Server {
  /** Stands in front of the server, to record requests and to fail on demand. */
  front: LoopbackServer
  env: Record<string, string>
  /** Writes to the bucket `site`, null being a deletion. */
  upload(changes: Record<string, string | Buffer | null>, headers?: Record<string, string>): Promise<void>
  close(): Promise<void>
}

const program = `
  const S3rver = require('s3rver')
  const options = { address: '127.0.0.1', port: 0, silent: true, directory: process.argv[1] }
  new S3rver({ ...options, configureBuckets: [{ name: 'site' }] }).run().then(({ port }) => process.send(port))
  process.on('disconnect', () => process.exit())`

/** s3rver, in a process of its own because its continuation tokens need a cipher that Node has retired. */
export async function s3Server(): Promise<S3Server> {
  const dir = mkdtempSync(join(tmpdir(), 'offprint-s3-'))
  const flags = ['--openssl-legacy-provider', '--no-deprecation', '--input-type=commonjs']
  const child = spawn(process.execPath, [...flags, '--eval', program, dir], {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  })
  const [port] = (await once(child, 'message')) as [number]
  const front = await loopbackServer((request, response) => {
    const { method, url: path, headers } = request
    forward({ host: '127.0.0.1', port, method, path, headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode!, reply.headers)),
    )
      .on('error', () => response.destroy())
      .end()
  })
  return {
    front,
    env: { AWS_ENDPOINT_URL: front.url, AWS_ACCESS_KEY_ID: 'S3RVER', AWS_SECRET_ACCESS_KEY: 'S3RVER' },
    async upload(changes, headers) {
      await pLimit(8).map(Object.entries(changes), async ([key, content]) => {
        const init = content === null ? { method: 'DELETE' } : { method: 'PUT', body: Buffer.from(content) }
        const reply = await fetch(`http://127.0.0.1:${port}/site/${encodePath(key)}`, { ...init, headers })
        if (!reply.ok) throw new Error(await reply.text())
      })
    },
    async close() {
      child.kill()
      await Promise.all([once(child, 'exit'), front.close()])
      rmSync(dir, { recursive: true, force: true })
    },
  }
}
