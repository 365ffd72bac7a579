import type { SourceFile } from '../sources/source'
import { encodingKey } from './cached-encoding'
import { isImageFile } from './prepare-image'
import { strippedKey } from './strip-location'

/** Those of the names in the image cache that were made from one of these files. */
export function cachedFrom(files: readonly SourceFile[], names: readonly string[]): string[] {
  const images = files.filter(({ path }) => isImageFile(path))
  const keys = new Set(
    images.flatMap((file) => [encodingKey(file, 'variants'), encodingKey(file, 'master'), strippedKey(file)]),
  )
  return names.filter((name) => keys.has(name.replace(/[-.].*/, '')))
}
