import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import path from 'node:path'

export function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder) : []
}

/** Empties a folder but for `kept`, and for whatever is younger than `graceMs`. */
export function removeAllBut(folder: string, kept: ReadonlySet<string>, graceMs = -Infinity): void {
  for (const name of namesIn(folder)) {
    const entry = path.join(folder, name)
    if (!kept.has(name) && Date.now() - modified(entry) > graceMs)
      rmSync(entry, { recursive: true, force: true })
  }
}

export function modified(entry: string): number {
  return statSync(entry, { throwIfNoEntry: false })?.mtimeMs ?? 0
}
