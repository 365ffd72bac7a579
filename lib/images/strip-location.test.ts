import { readFileSync } from 'node:fs'
import { deflateSync } from 'node:zlib'
import crc32 from 'crc-32'
import fc from 'fast-check'
import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { eraseGps } from './erase-gps'
import { pngWithoutGps } from './png-without-gps'
import { stripLocation } from './strip-location'
import { grainy, latitudeBytes, located, scratchFolder, sourceFile } from './testing/pictures'

const xmp = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description xmlns:exif="http://ns.adobe.com/exif/1.0/" exif:GPSLatitude="51,28.2N" exif:UserComment="kept">
<exif:GPSLongitude>0,0.7W</exif:GPSLongitude></rdf:Description></rdf:RDF></x:xmpmeta>`

const hasLatitude = (bytes: Buffer): boolean => latitudeBytes.some((latitude) => bytes.includes(latitude))
const pixelsOf = (bytes: Buffer): Promise<Buffer> => sharp(bytes).raw().toBuffer()

async function strip(name: string, bytes: Buffer): Promise<Buffer> {
  return readFileSync(await stripLocation(sourceFile(name, bytes), scratchFolder()))
}

/** An EXIF block is a TIFF file without an image, so this is also how a TIFF holds its position. */
async function locatedExif(): Promise<Buffer> {
  return (await sharp(await located(grainy(8, 8)).jpeg().toBuffer()).metadata()).exif!
}

describe('stripLocation', () => {
  it.each(['jpeg', 'png', 'webp', 'avif'] as const)(
    'erases the GPS tags of a %s and nothing else',
    async (format) => {
      const original = await located(grainy(40, 24).withMetadata({ orientation: 6 }))
        .toFormat(format)
        .toBuffer()
      const stripped = await strip(`a.${format}`, original)
      expect([hasLatitude(original), hasLatitude(stripped)]).toEqual([true, false])
      const { autoOrient, exif } = await sharp(stripped).metadata()
      expect([autoOrient, exif?.includes('A. Author')]).toEqual([{ width: 24, height: 40 }, true])
      expect((await pixelsOf(stripped)).equals(await pixelsOf(original))).toBe(true)
    },
  )

  it.each(['jpeg', 'png', 'webp', 'tiff'] as const)(
    'erases a position in the XMP of a %s',
    async (format) => {
      const original = await grainy(40, 24).withXmp(xmp).toFormat(format).toBuffer()
      expect((await sharp(original).metadata()).xmpAsString).toContain('51,28.2N')
      const stripped = await strip(`a.${format}`, original)
      expect((await sharp(stripped).metadata()).xmpAsString ?? '').not.toMatch(/51,28|0\.7W/)
      expect((await pixelsOf(stripped)).equals(await pixelsOf(original))).toBe(true)
    },
  )

  it('erases the GPS directory of a TIFF', async () => {
    const tiff = (await locatedExif()).subarray(6)
    expect([hasLatitude(tiff), hasLatitude(await strip('a.tif', tiff))]).toEqual([true, false])
  })

  it('erases the positions of a preview and a video that follow the photo', async () => {
    const photo = await located(grainy(8, 8)).jpeg().toBuffer()
    const video = Buffer.from('\xa9xyz\0\x12\x15\xc7+51.4778-000.0015/', 'latin1')
    const stripped = await strip('a.jpg', Buffer.concat([photo, photo, video]))
    expect([hasLatitude(stripped), stripped.includes('51.4778')]).toEqual([false, false])
  })

  it('drops EXIF that a PNG holds as compressed text', async () => {
    const exif = await locatedExif()
    const png = await grainy(8, 8).png().toBuffer()
    const text = deflateSync(`\nexif\n  ${exif.length}\n${exif.toString('hex').replace(/.{72}/g, '$&\n')}\n`)
    const content = Buffer.concat([Buffer.from('zTXtRaw profile type exif\0\0'), text])
    const chunk = Buffer.concat([Buffer.alloc(4), content, Buffer.alloc(4)])
    chunk.writeUInt32BE(content.length - 4)
    chunk.writeInt32BE(crc32.buf(content), chunk.length - 4)
    expect(await strip('a.png', Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]))).toEqual(png)
  })

  it.each([
    ['a photo with no position', 'a.jpg', () => grainy(8, 8).withMetadata().jpeg().toBuffer()],
    ['a corrupt image', 'a.png', async () => Buffer.from('\x89PNG', 'latin1')],
    ['a file that is no image', 'a.xml', async () => Buffer.from(xmp)],
  ])('leaves %s where it is', async (_, name, make) => {
    const file = sourceFile(name, await make())
    expect(await stripLocation(file, scratchFolder())).toBe(file.location)
  })

  it('reads each file once', async () => {
    const cacheDir = scratchFolder()
    const file = sourceFile('a.jpg', await located(grainy(8, 8)).jpeg().toBuffer())
    const copy = await stripLocation(file, cacheDir)
    expect(await stripLocation({ ...file, location: `${file.location}.gone` }, cacheDir)).toBe(copy)
    expect(hasLatitude(readFileSync(file.location))).toBe(true)
  })

  it('tells truly whether it changed damaged metadata, and never throws on it', async () => {
    const exif = await locatedExif()
    const png = await located(grainy(8, 8)).withXmp(xmp).png().toBuffer()
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 8 })
    fc.assert(
      fc.property(damage, fc.nat(200), (changes, cut) => {
        const [block, image] = [exif, png].map((whole) => {
          const bytes = Buffer.from(whole.subarray(0, whole.length - cut))
          for (const [at, byte] of changes) bytes[at % bytes.length] = byte
          return bytes
        }) as [Buffer, Buffer]
        const before = Buffer.from(block)
        expect(eraseGps(block)).toBe(!block.equals(before))
        expect((pngWithoutGps(image) ?? image).length).toBeLessThanOrEqual(image.length)
      }),
      { seed: 1, numRuns: 300 },
    )
  })
})
