import { createHash } from 'node:crypto'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import sharp, { type Sharp } from 'sharp'
import { onTestFinished } from 'vitest'
import type { SourceFile } from '../../sources/source'

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'offprint-images-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

export function sourceFile(name: string, bytes: Buffer | string): SourceFile {
  const location = join(scratchFolder(), name)
  writeFileSync(location, bytes)
  const hash = createHash('sha256').update(bytes).digest('hex')
  return { path: `static/${name}`, label: `content/static/${name}`, location, size: bytes.length, hash }
}

export function plain(width: number, height: number, background = '#36c'): Sharp {
  return sharp({ create: { width, height, channels: 4, background } })
}

/** Seeded noise in grains large enough to survive scaling down: harder to compress than any photo. */
export function grainy(width: number, height: number, grain = 8): Sharp {
  const raw = { width: Math.ceil(width / grain), height: Math.ceil(height / grain), channels: 3 } as const
  const noise = createHash('shake256', { outputLength: raw.width * raw.height * 3 }).digest()
  return sharp(noise, { raw }).resize(width, height, { kernel: 'nearest' })
}

/** The seconds of the latitude that `located` writes, as EXIF stores them in either byte order. */
export const latitudeBytes = [Buffer.from('87d61200', 'hex'), Buffer.from('0012d687', 'hex')]

export function located(image: Sharp): Sharp {
  return image.withExif({
    IFD0: { Copyright: 'A. Author' },
    IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 28/1 1234567/100000' },
  })
}

export function animation(): Sharp {
  const frames = Buffer.concat([Buffer.alloc(40 * 30 * 3, 0), Buffer.alloc(40 * 30 * 3, 255)])
  return sharp(frames, { raw: { width: 40, height: 60, channels: 3, pageHeight: 30 } })
}
