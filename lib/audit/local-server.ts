import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect, createServer, type AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

const HOST = '127.0.0.1'

/** Runs `offprint start`, which builds if it must, on a free loopback port. `command` is the CLI's file. */
export async function startLocalServer(command: string): Promise<{ origin: string; stop(): void }> {
  const port = await freePort()
  const child = spawn(process.execPath, [command, 'start', '--host', HOST, '--port', String(port)], {
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  const stop = (): void => void child.kill()
  process.once('exit', stop)
  while (!(await isListening(port))) {
    if (child.exitCode !== null || child.signalCode !== null)
      throw new Error('The site could not be built and served, so nothing was audited.')
    await sleep(200)
  }
  return { origin: `http://${HOST}:${port}`, stop }
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST)
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, HOST)
  const isOpen = await once(socket, 'connect').then(
    () => true,
    () => false,
  )
  socket.destroy()
  return isOpen
}
