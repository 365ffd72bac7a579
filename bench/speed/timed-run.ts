import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'

export interface Timing {
  seconds: number
  /** The peak resident memory of its largest process. Zero where there is no /proc. */
  megabytes: number
}

/** Runs a command to its end. Throws, with its output, if it fails. */
export async function timedRun([command = '', ...args]: readonly string[], cwd: string): Promise<Timing> {
  const started = performance.now()
  const child = spawn(command, args, { cwd })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  let megabytes = 0
  const sampler = setInterval(() => (megabytes = Math.max(megabytes, peakBelow(child.pid ?? 0))), 200)
  const [code] = await once(child, 'exit').finally(() => clearInterval(sampler))
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output.slice(-4000)}`)
  return { seconds: (performance.now() - started) / 1000, megabytes }
}

/** The highest high-water mark among a process and its descendants. */
function peakBelow(pid: number): number {
  try {
    const own = Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    )
    return Math.max(own, ...children.map((child) => peakBelow(Number(child))))
  } catch {
    return 0
  }
}
