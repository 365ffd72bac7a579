const GPS_DIRECTORY = 0x8825
const ENTRY_BYTES = 12
/** The bytes of one value of each TIFF type. */
const typeBytes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8]

/**
 * Overwrites the GPS data of every EXIF and XMP block in `bytes`, and tells whether there was any.
 * Nothing moves, so the pixels, the other tags and every offset stay valid. Blocks are found by their
 * signatures, which also finds those of the previews that phones append to a photo.
 */
export function eraseGps(bytes: Buffer): boolean {
  const tiffStarts = [0, ...offsetsAfter(bytes, 'Exif\0\0', 6), ...offsetsAfter(bytes, 'EXIF', 8)]
  const erased = tiffStarts.map((start) => eraseGpsDirectory(bytes.subarray(start)))
  return eraseGpsText(bytes) || erased.includes(true)
}

function offsetsAfter(bytes: Buffer, signature: string, distance: number): number[] {
  const offsets: number[] = []
  for (let at = bytes.indexOf(signature); at !== -1; at = bytes.indexOf(signature, at + 1))
    offsets.push(at + distance)
  return offsets
}

function eraseGpsDirectory(tiff: Buffer): boolean {
  const header = tiff.toString('latin1', 0, 4)
  if (header !== 'II*\0' && header !== 'MM\0*') return false
  const read = (at: number, size: number): number =>
    at + size > tiff.length ? 0 : header === 'II*\0' ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size)
  const entriesOf = (directory: number): number[] =>
    Array.from(
      { length: directory < 8 ? 0 : read(directory, 2) },
      (_, index) => directory + 2 + index * ENTRY_BYTES,
    )

  const pointer = entriesOf(read(4, 4)).find((entry) => read(entry, 2) === GPS_DIRECTORY)
  const directory = pointer === undefined ? 0 : read(pointer + 8, 4)
  const entries = entriesOf(directory)
  // A damaged pointer could lead into the pixels. Real GPS tags are numbered below 32.
  if (entries.length === 0 || entries.length > 64 || read(directory + 2, 2) >= 32) return false
  for (const entry of entries) {
    const size = (typeBytes[read(entry + 2, 2)] ?? 0) * read(entry + 4, 4)
    const start = read(entry + 8, 4)
    if (size > 4 && size < 1024 && start >= 8) tiff.subarray(start, start + size).fill(0)
  }
  tiff.subarray(directory, directory + 2 + entries.length * ENTRY_BYTES).fill(0)
  return true
}

const property = String.raw`[\w-]{1,30}:(?:GPS\w{1,30}|Latitude|Longt?itude)`
const gpsText = new RegExp(
  [
    String.raw`(?<=\s)${property}\s*=\s*(?:"[^"\xff]{0,200}"|'[^'\xff]{0,200}')`,
    String.raw`<(${property})>[^<\xff]{0,200}</\1>`,
    // The video that a motion photo carries has a position of its own.
    String.raw`(?<=\xa9xyz[^]{4})[+-][\d.+-]{6,40}`,
  ].join('|'),
  'gi',
)

function eraseGpsText(bytes: Buffer): boolean {
  if (!bytes.includes('rdf:RDF') && !bytes.includes('\xa9xyz', 'latin1')) return false
  const matches = [...bytes.toString('latin1').matchAll(gpsText)]
  for (const { 0: text, index } of matches) bytes.fill(' ', index, index + text.length)
  return matches.length > 0
}
