import { createHash } from 'node:crypto'
import { closeSync, openSync, readSync, type Stats } from 'node:fs'

// File systems round their times, by up to two seconds, so a fresh file can change again unseen.
const settledAfterMs = 2000
const chunk = Buffer.allocUnsafe(1 << 20)

/** Hashes that are computed again only when a file's stat has changed. */
export class FileHashes {
  private earlier = new Map<string, { stamp: string; hash: string }>()
  private latest: typeof this.earlier = new Map()

  /** Forgets the files that the last pass did not ask about. */
  startPass(): void {
    this.earlier = this.latest
    this.latest = new Map()
  }

  of(location: string, stats: Stats): string {
    const stamp = `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}`
    const known = this.earlier.get(location)
    if (known?.stamp === stamp) {
      this.latest.set(location, known)
      return known.hash
    }
    const isSettled = Date.now() - stats.ctimeMs > settledAfterMs
    const hash = hashFile(location)
    if (isSettled) this.latest.set(location, { stamp, hash })
    return hash
  }
}

function hashFile(location: string): string {
  const hash = createHash('sha256')
  const descriptor = openSync(location, 'r')
  try {
    for (let length; (length = readSync(descriptor, chunk)) > 0;) hash.update(chunk.subarray(0, length))
  } finally {
    closeSync(descriptor)
  }
  return hash.digest('hex')
}
