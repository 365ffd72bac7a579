import { execFileSync, spawnSync } from 'node:child_process'

/** In megabytes. */
export interface Usage {
  server: number
  builder: number
  disk: number
}

export function builderOf(serverPid: number): number | null {
  return Number(spawnSync('pgrep', ['-P', String(serverPid)], { encoding: 'utf8' }).stdout) || null
}

export function usageOf(serverPid: number, dataDir: string): Usage {
  const megabytes = (command: string, ...args: string[]): number =>
    Math.round(parseInt(execFileSync(command, args, { encoding: 'utf8' })) / 102.4) / 10
  const memory = (pid: number | null): number => (pid ? megabytes('ps', '-o', 'rss=', '-p', String(pid)) : 0)
  return {
    server: memory(serverPid),
    builder: memory(builderOf(serverPid)),
    disk: megabytes('du', '-sk', dataDir),
  }
}
