import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { remoteLimits, type RemoteLimits } from '../remote-limits'
import type { SourceTree } from '../source'

/** A folder that is deleted when the test ends. */
export function scratchDir(files: Record<string, string> = {}): string {
  const dir = mkdtempSync(join(tmpdir(), 'offprint-'))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }))
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true })
    writeFileSync(join(dir, path), text)
  }
  return dir
}

export function contentsOf(tree: SourceTree): Record<string, string> {
  return Object.fromEntries(tree.files.map((file) => [file.path, readFileSync(file.location, 'utf8')]))
}

export const quickLimits: RemoteLimits = { ...remoteLimits, retryPausesMs: [1, 1] }
