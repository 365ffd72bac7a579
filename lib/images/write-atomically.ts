import { randomUUID } from 'node:crypto'
import { mkdir, rename, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'

/** A build that is stopped, or runs beside another, never leaves half a file. */
export async function writeAtomically(location: string, content: Uint8Array | string): Promise<void> {
  await mkdir(dirname(location), { recursive: true })
  const temporary = `${location}.${randomUUID()}.tmp`
  await writeFile(temporary, content)
  await rename(temporary, location)
}
