import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import nextEnv from '@next/env'
import { projectPath } from '../config/project-paths'
import type { ServerOptions } from './options'

function nextCommand(): string {
  return createRequire(import.meta.url).resolve('next/dist/bin/next')
}

/** Runs `next build`, and says whether it succeeded. */
export async function runNextBuild(): Promise<boolean> {
  const child = spawn(process.execPath, [nextCommand(), 'build'], { cwd: projectPath(), stdio: 'inherit' })
  const [code] = (await once(child, 'exit')) as [number | null]
  return code === 0
}

/** Becomes Next's server in this process, so that signals reach it and nothing is left behind. */
export async function becomeNextServer(
  command: 'dev' | 'start',
  { port, host }: ServerOptions,
): Promise<void> {
  // Next goes back to the environment as it was before `.env` was read, which lacks that and `--content`.
  nextEnv.updateInitialEnv(process.env)
  process.chdir(projectPath())
  process.argv = [process.execPath, nextCommand(), command, '--port', String(port), '--hostname', host]
  await import(pathToFileURL(nextCommand()).href)
}
