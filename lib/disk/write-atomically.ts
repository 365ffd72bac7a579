import { constants, copyFileSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { threadId } from 'node:worker_threads'

/** Readers see the whole file or none of it, even if the writer is killed or the disk fills. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  throughTemporary(file, (temporary) => writeFileSync(temporary, content))
}

export function copyAtomically(source: string, file: string): void {
  throughTemporary(file, (temporary) => copyFileSync(source, temporary, constants.COPYFILE_FICLONE))
}

function throughTemporary(file: string, write: (temporary: string) => void): void {
  const temporary = `${file}.${process.pid}-${threadId}.tmp`
  mkdirSync(path.dirname(file), { recursive: true })
  try {
    write(temporary)
    renameSync(temporary, file)
  } catch (thrown) {
    rmSync(temporary, { force: true })
    throw thrown
  }
}
