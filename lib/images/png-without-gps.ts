import { inflateSync } from 'node:zlib'
import crc32 from 'crc-32'
import { eraseGps } from './erase-gps'

const SIGNATURE_BYTES = 8
/** A chunk's length, type and checksum. */
const FRAME_BYTES = 12

/** A PNG without its GPS data, or null if it has none. Its chunks have checksums and may be compressed. */
export function pngWithoutGps(png: Buffer): Buffer | null {
  const kept = [png.subarray(0, SIGNATURE_BYTES)]
  let isChanged = false
  let at = SIGNATURE_BYTES
  while (at + FRAME_BYTES <= png.length && at + FRAME_BYTES + png.readUInt32BE(at) <= png.length) {
    const chunk = png.subarray(at, at + FRAME_BYTES + png.readUInt32BE(at))
    const type = chunk.toString('latin1', 4, 8)
    const data = chunk.subarray(8, -4)
    at += chunk.length
    if (type === 'eXIf' && eraseGps(data)) {
      chunk.writeInt32BE(crc32.buf(chunk.subarray(4, -4)), chunk.length - 4)
      isChanged = true
    }
    if (/^(tE|zT|iT)Xt$/.test(type) && textHasGps(type, data)) isChanged = true
    else kept.push(chunk)
  }
  return isChanged ? Buffer.concat([...kept, png.subarray(at)]) : null
}

/** Text chunks hold XMP, and ImageMagick copies EXIF into them as hex and tag by tag. */
function textHasGps(type: string, data: Buffer): boolean {
  const keywordEnd = data.indexOf(0)
  const keyword = data.toString('latin1', 0, keywordEnd)
  if (/^exif:GPS/i.test(keyword)) return true
  const isHex = keyword.startsWith('Raw profile type')
  if (!isHex && keyword !== 'XML:com.adobe.xmp') return false
  try {
    const text = textOf(type, data.subarray(keywordEnd + 1))
    const hex = isHex ? text.toString('latin1').trim().split(/\s+/).slice(2).join('') : null
    return eraseGps(hex === null ? Buffer.from(text) : Buffer.from(hex, 'hex'))
  } catch {
    // Metadata that cannot be read cannot be shown to be harmless.
    return true
  }
}

function textOf(type: string, afterKeyword: Buffer): Buffer {
  const inflate = (bytes: Buffer): Buffer => inflateSync(bytes, { maxOutputLength: 16_000_000 })
  if (type === 'tEXt') return afterKeyword
  if (type === 'zTXt') return inflate(afterKeyword.subarray(1))
  // Two flags, a language and a translated keyword come first.
  const text = afterKeyword.subarray(afterKeyword.indexOf(0, afterKeyword.indexOf(0, 2) + 1) + 1)
  return afterKeyword[0] === 1 ? inflate(text) : text
}
