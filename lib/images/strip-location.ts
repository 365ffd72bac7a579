import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { digest } from '../disk/digest'
import { writeAtomically } from '../disk/write-atomically'
import type { SourceFile } from '../sources/source'
import { eraseGps } from './erase-gps'
import { pngWithoutGps } from './png-without-gps'

/** Raise it when more is erased, so that earlier verdicts are not trusted. */
const RECIPE = 1

export function strippedKey(file: SourceFile): string {
  return digest([RECIPE, 'original', file.hash])
}

/** Where to read a file that is served as it is: a copy without GPS data if it has any, else the file itself. */
export async function stripLocation(file: SourceFile, cacheDir: string): Promise<string> {
  if (!/\.(jpe?g|jfif|a?png|webp|tiff?|avif|hei[cf])$/i.test(file.path)) return file.location
  const stem = join(cacheDir, strippedKey(file))
  const copy = stem + extname(file.path).toLowerCase()
  const cleanMark = `${stem}.clean`
  if (existsSync(cleanMark)) return file.location
  if (existsSync(copy)) return copy

  const stripped = withoutGps(await readFile(file.location))
  writeAtomically(stripped ? copy : cleanMark, stripped ?? '')
  return stripped ? copy : file.location
}

function withoutGps(bytes: Buffer): Buffer | null {
  if (bytes.toString('latin1', 1, 4) === 'PNG') return pngWithoutGps(bytes)
  return eraseGps(bytes) ? bytes : null
}
