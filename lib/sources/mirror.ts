import { createHash, randomUUID } from 'node:crypto'
import { appendFileSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { copyAtomically, writeAtomically } from '../disk/write-atomically'

export interface Stored {
  hash: string
  size: number
}

export interface FileWriter {
  write(chunk: Uint8Array): void
  finish(): Stored
}

const manifestName = 'manifest.json'
const heldInMemoryBytes = 1 << 20

/**
 * A copy of a source on disk: files named by their hash, and a manifest that says what they are.
 * No remote name becomes a local path, and nothing gets its name before it is whole.
 */
export class Mirror<Manifest extends { files: Stored[] }> {
  constructor(private readonly dir: string) {}

  locationOf({ hash }: Stored): string {
    return join(this.dir, hash)
  }

  /** The cache may be deleted at any time, in whole or in part. */
  has(file: Stored): boolean {
    return statSync(this.locationOf(file), { throwIfNoEntry: false })?.size === file.size
  }

  /** Null if there is none that can be read. */
  manifest(): Manifest | null {
    try {
      const manifest = JSON.parse(readFileSync(join(this.dir, manifestName), 'utf8')) as Manifest
      return Array.isArray(manifest.files) ? manifest : null
    } catch {
      return null
    }
  }

  save(manifest: Manifest): void {
    writeAtomically(join(this.dir, manifestName), JSON.stringify(manifest))
  }

  copy(file: Stored & { location: string }): void {
    if (!this.has(file)) copyAtomically(file.location, this.locationOf(file))
  }

  /** A small file that is here already costs no write. */
  newFile(): FileWriter {
    const digest = createHash('sha256')
    const held: Uint8Array[] = []
    let draft: string | undefined
    let size = 0
    const flush = (): string => {
      draft ??= this.draft()
      appendFileSync(draft, Buffer.concat(held.splice(0)))
      return draft
    }
    return {
      write: (chunk) => {
        digest.update(chunk)
        held.push(chunk)
        size += chunk.length
        if (size > heldInMemoryBytes) flush()
      },
      finish: () => {
        const file = { hash: digest.digest('hex'), size }
        if (!this.has(file)) renameSync(flush(), this.locationOf(file))
        else if (draft) rmSync(draft)
        return file
      },
    }
  }

  /** Deletes what the manifest does not name, such as the leavings of a process that was killed. */
  prune(): void {
    if (!statSync(this.dir, { throwIfNoEntry: false })) return
    const kept = new Set([manifestName, ...(this.manifest()?.files ?? []).map(({ hash }) => hash)])
    for (const name of readdirSync(this.dir)) {
      if (!kept.has(name)) rmSync(join(this.dir, name), { force: true })
    }
  }

  private draft(): string {
    mkdirSync(this.dir, { recursive: true })
    return join(this.dir, `draft-${randomUUID()}`)
  }
}
