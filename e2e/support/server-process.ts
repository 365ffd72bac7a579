import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'

interface Options {
  cwd: string
  env: NodeJS.ProcessEnv
  /** The server has started once this answers. */
  readyUrl: string
  graceMs: number
}

/** Runs a Node script that serves, and waits until it answers. */
export async function startServer(args: string[], { cwd, env, readyUrl, graceMs }: Options) {
  const child = spawn(process.execPath, args, { cwd, env })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  const exited = once(child, 'exit').then(([code]) => code as number | null)
  // Its children share its output, which therefore closes only when the last of them has gone.
  const closed = once(child, 'close')

  /** Gives the exit code, which a killed server lacks. */
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal)
    // Next waits for every open connection, and Chromium opens spare ones on which it never asks for anything.
    const impatience = setTimeout(() => child.kill('SIGKILL'), graceMs)
    return exited.finally(() => clearTimeout(impatience))
  }

  let answer: Response | null
  while (!(answer = await fetch(readyUrl).catch(() => null))) {
    if (child.exitCode !== null) throw new Error(`${args.join(' ')} stopped:\n${output}`)
    await sleep(100)
  }
  await answer.arrayBuffer()
  return { pid: child.pid!, isOk: answer.ok, output: () => output, stop, closed }
}
