import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { freePort } from '../../lib/audit/local-server'

type Environment = Record<string, string>

/** Outside the checkout, where none of its packages can be found by accident. */
export function outsideFolder() {
  return realpathSync(mkdtempSync(path.join(tmpdir(), 'offprint-e2e-')))
}

/** As a user's shell has it: without what `npm test` adds. */
function userEnvironment(extra: Environment) {
  const own = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|OFFPRINT_|FORCE_COLOR)/.test(name),
  )
  return { ...Object.fromEntries(own), ...extra } as NodeJS.ProcessEnv
}

/** Gives all that the command printed, and rejects with it if the command fails. */
export async function run(cwd: string, [command, ...args]: string[], env: Environment = {}) {
  const { stdout, stderr } = await promisify(execFile)(command!, args, {
    cwd,
    env: userEnvironment(env),
  }).catch((failure: Error & { stdout: string }) => {
    throw new Error(failure.message + failure.stdout)
  })
  return stdout + stderr
}

export type RunningScript = Awaited<ReturnType<typeof serveScript>>

/** Runs a Node script that listens on `PORT`, and waits until it is healthy. */
export async function serveScript(cwd: string, args: string[], extra: Environment = {}) {
  const env = { PORT: String(await freePort()), HOST: '127.0.0.1', ...extra }
  const child = spawn(process.execPath, args, { cwd, env: userEnvironment(env) })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  // Its children share its output, which therefore closes only when the last of them has gone.
  const closed = once(child, 'close').then(([code]) => code as number | null)
  const stop = () => {
    child.kill('SIGTERM')
    // A browser's spare connection can hold Next up. A killed server has no exit code, which a test can tell.
    const impatience = setTimeout(() => child.kill('SIGKILL'), 20_000)
    return closed.finally(() => clearTimeout(impatience))
  }

  const url = `http://127.0.0.1:${env.PORT}`
  let health: Response | null
  while (!(health = await fetch(`${url}/api/health`).catch(() => null)) && child.exitCode === null)
    await sleep(100)
  if (!health?.ok) throw (await stop(), new Error(`${args.join(' ')} did not start:\n${output}`))
  return { url, env, output: () => output, stop }
}
