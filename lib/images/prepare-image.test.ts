import { createHash } from 'node:crypto'
import { readFileSync, rmSync, statSync } from 'node:fs'
import crc32 from 'crc-32'
import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import type { SourceFile } from '../sources/source'
import { imgixUrl } from './imgix-url'
import { isImageFile, prepareImage } from './prepare-image'
import type { ImageOptions, PreparedImage } from './prepared-image'
import { animation, grainy, located, plain, scratchFolder, sourceFile } from './testing/pictures'

function options(given?: Partial<ImageOptions>): ImageOptions {
  return { cacheDir: scratchFolder(), folder: '/_images', imgix: null, ...given }
}

async function prepare(file: SourceFile, given?: Partial<ImageOptions>): Promise<PreparedImage> {
  const prepared = await prepareImage(file, options(given))
  if ('severity' in prepared) throw new Error(prepared.message)
  return prepared
}

function metadataOf({ files }: PreparedImage): Promise<sharp.Metadata[]> {
  return Promise.all(files.map(({ location }) => sharp(location).metadata()))
}

describe('prepareImage', () => {
  it.each([
    ['a.jpg', 2400, 600, ['512x128', '1024x256', '2048x512']],
    ['a.png', 1024, 512, ['512x256', '1024x512']],
    ['a.webp', 800, 400, ['512x256', '800x400']],
    ['a.gif', 30, 20, ['30x20']],
    ['a.tiff', 2000, 1, ['512x1', '1024x1', '2000x1']],
    ['a.avif', 64, 32, ['64x32']],
    ['tall.png', 40, 32_766, ['20x16383']],
  ])('scales %s of %i × %i, and never up', async (name, width, height, sizes) => {
    const format = name.split('.')[1] as keyof sharp.FormatEnum
    const prepared = await prepare(sourceFile(name, await plain(width, height).toFormat(format).toBuffer()))
    const variants = await metadataOf(prepared)
    const { resolution, files } = prepared
    expect(variants.map(({ width, height, format }) => `${width}x${height} ${format}`)).toEqual(
      sizes.map((size) => `${size} webp`),
    )
    expect(resolution.srcset).toBe(files.map(({ href }, at) => `${href} ${variants[at]!.width}w`).join(', '))
    expect(`${resolution.width}x${resolution.height}`).toBe(sizes.at(-1))
    expect(resolution.url).toBe((files[1] ?? files[0])!.href)
  })

  it('turns a photo upright and drops its metadata', async () => {
    const marked = await plain(60, 20, 'black').extend({ right: 60, background: 'white' }).png().toBuffer()
    const photo = await located(sharp(marked).withMetadata({ orientation: 6 }))
      .jpeg()
      .toBuffer()
    const prepared = await prepare(sourceFile('a.jpg', photo))
    const [{ width, height, exif, orientation }] = (await metadataOf(prepared)) as [sharp.Metadata]
    expect([width, height, exif, orientation]).toEqual([20, 120, undefined, undefined])
    const pixels = await sharp(prepared.files[0]!.location).greyscale().raw().toBuffer()
    expect([pixels[19]! < 50, pixels.at(-20)! > 200]).toEqual([true, true])
  })

  it.each([
    ['CMYK', () => plain(20, 20, 'red').flatten().toColourspace('cmyk').jpeg(), [255, 0, 0, 255]],
    ['16-bit grey', () => plain(20, 20, 'white').toColourspace('grey16').png(), [255, 255, 255, 255]],
    ['transparency', () => plain(20, 20, '#ff000080').png(), [255, 0, 0, 128]],
  ])('keeps the colours of %s', async (_, make, expected) => {
    const { files } = await prepare(sourceFile('a.png', await make().toBuffer()))
    const pixel = await sharp(files[0]!.location).ensureAlpha().raw().toBuffer()
    expected.forEach((value, channel) => expect(Math.abs(pixel[channel]! - value)).toBeLessThan(50))
  })

  it('gets a 12-megapixel upright photo of pure detail to a phone in under 100 kB', async () => {
    const { resolution, files } = await prepare(
      sourceFile('a.jpg', await grainy(3000, 4000).jpeg().toBuffer()),
    )
    expect(resolution.url).toMatch(/^\/_images\/[\da-f]+-1024\.webp$/)
    expect(statSync(files[1]!.location).size).toBeLessThan(100_000)
  })

  it('uses the cache without reading the original, and mends a cache that lost a file', async () => {
    const bytes = await plain(600, 400).png().toBuffer()
    const file = sourceFile('a.png', bytes)
    const cacheDir = scratchFolder()
    const first = await prepare(file, { cacheDir })
    expect(await prepare({ ...file, location: `${file.location}.gone` }, { cacheDir })).toEqual(first)
    rmSync(first.files[0]!.location)
    expect(await metadataOf(await prepare(file, { cacheDir }))).toHaveLength(2)
    const other = await prepare(sourceFile('a.png', await plain(600, 400, 'red').png().toBuffer()), {
      cacheDir,
    })
    expect(other.resolution.url).not.toBe(first.resolution.url)
  })

  it.each(['gif', 'webp'] as const)('passes an animated %s through', async (format) => {
    const file = sourceFile(`a.${format}`, await animation().toFormat(format).toBuffer())
    const { resolution, files } = await prepare(file)
    expect(files).toEqual([
      { href: expect.stringMatching(`^/_images/\\w+\\.${format}$`), location: file.location },
    ])
    expect(resolution).toEqual({ url: files[0]!.href, width: 40, height: 30 })
  })

  it.each([
    ['width="30" height="20px"', { width: 30, height: 20 }],
    ['stroke-width="2" width="100%" viewBox="0,0,40.2,10"', { width: 40, height: 10 }],
    ["height='72pt' viewBox='0 0 2 1'", { width: 192, height: 96 }],
    ['', {}],
  ])('passes an SVG with %j through', async (attributes, size) => {
    const file = sourceFile(
      'a.svg',
      `<?xml version="1.0"?><!-- <svg width="1"> --><svg ${attributes}><g/></svg>`,
    )
    const { resolution, files } = await prepare(file)
    expect([resolution, files[0]!.location]).toEqual([{ url: files[0]!.href, ...size }, file.location])
  })

  const cut = async (image: sharp.Sharp): Promise<Buffer> => {
    const whole = await image.toBuffer()
    return whole.subarray(0, whole.length * 0.8)
  }
  const oversized = async (): Promise<Buffer> => {
    const png = await plain(1, 1).png().toBuffer()
    for (const at of [16, 20]) png.writeUInt32BE(20_000, at)
    png.writeInt32BE(crc32.buf(png.subarray(12, 29)), 29)
    return png
  }
  it.each([
    ['cut.jpg', () => cut(grainy(200, 200).jpeg()), 'corrupt or cut short', 'export it again'],
    ['cut.png', () => cut(grainy(200, 200, 1).png()), 'corrupt or cut short', 'export it again'],
    ['cut.webp', () => cut(grainy(200, 200).webp()), 'corrupt or cut short', 'export it again'],
    ['cut.gif', () => cut(grainy(200, 200).gif()), 'corrupt or cut short', 'export it again'],
    ['cut-animation.gif', () => cut(animation().gif()), 'corrupt or cut short', 'export it again'],
    ['cut.svg', () => '<svg><g>', 'ends before </svg>', 'export it again'],
    ['page.svg', () => '<html><svg></svg></html>', 'no <svg> element', 'export it again'],
    ['text.png', () => 'Not found', 'unsupported image format', 'export it again'],
    ['empty.png', () => '', 'the file is empty', 'Copy it here again'],
    ['pointer.jpg', () => 'version https://git-lfs.github.com/spec/v1\n', 'Git LFS pointer', 'git lfs pull'],
    ['phone.heic', () => '\0\0\0\x18ftypheic\0\0\0\0', 'is HEIC', 'JPEG'],
    ['huge.png', oversized, '20000 × 20000 pixels, more than the limit of 250', 'Scale it down'],
  ])('refuses %s', async (name, make, message, hint) => {
    expect(await prepareImage(sourceFile(name, await make()), options())).toEqual({
      severity: 'error',
      file: `content/static/${name}`,
      line: null,
      message: expect.stringContaining(message),
      hint: expect.stringContaining(hint),
    })
  })

  it('accepts a JPEG with harmless stray bytes', async () => {
    const jpeg = await grainy(200, 200).jpeg().toBuffer()
    const tables = jpeg.indexOf('\xff\xc4', 'latin1')
    const odd = Buffer.concat([jpeg.subarray(0, tables), Buffer.from([1, 2, 3]), jpeg.subarray(tables)])
    expect((await prepare(sourceFile('a.jpg', odd))).resolution.width).toBe(200)
  })

  it('tells images from other files', () => {
    expect(['a.JPG', 'a.svg', 'a.pdf', 'a.ico', 'png'].filter(isImageFile)).toEqual(['a.JPG', 'a.svg'])
  })
})

describe('with imgix', () => {
  const domain = 'example.imgix.net'

  it('signs as its specification says', () => {
    expect(imgixUrl({ domain, token: 'FOO123bar' }, '/users/1.png', { w: 400, h: 300 })).toBe(
      `https://${domain}/users/1.png?w=400&h=300&s=c7b86f666a832434dd38577e38cf86d1`,
    )
  })

  it.each([null, 'secret'])('points at one upright master without metadata, with token %s', async (token) => {
    const photo = await located(plain(300, 1200).withMetadata({ orientation: 6 }))
      .jpeg()
      .toBuffer()
    const prepared = await prepare(sourceFile('a.jpg', photo), {
      imgix: { domain, token },
      folder: '/caf%C3%A9/_images',
    })
    const masters = await metadataOf(prepared)
    expect(masters.map(({ width, height, exif }) => [width, height, exif])).toEqual([[1200, 300, undefined]])
    expect(readFileSync(prepared.files[0]!.location).includes('A. Author')).toBe(false)

    const candidates = prepared.resolution.srcset!.split(', ')
    expect(candidates).toEqual(
      [512, 1024, 1200].map((width) => {
        const request = `${prepared.files[0]!.href}?auto=format%2Ccompress&fit=max&w=${width}`
        const signature = token
          ? `&s=${createHash('md5')
              .update(token + request)
              .digest('hex')}`
          : ''
        return `https://${domain}${request}${signature} ${width}w`
      }),
    )
    expect(`${prepared.resolution.url} 1024w`).toBe(candidates[1])
  })
})
