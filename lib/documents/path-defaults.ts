import picomatch from 'picomatch'
import type { Collection } from '../config/site-config'
import { slugFromName } from './slug'

/** What a document's path says where its front matter is silent. */
export interface PathDefaults {
  /** As `2024-1-15`; not yet checked against the calendar. */
  day: string | null
  slug: string
  title: string
  isDraft: boolean
}

// Dashes or folders between the parts: 2024-01-15-x, 2024/01-15-x, 2024/01/15/x.
const datePrefix = /(?<=^|\/)([12]\d{3})[-/_.](\d\d?)[-/_.](\d\d?)(?:[-/_. ]+|$)/g
const compactDate = /(?<=^|\/)((?:19|20)\d\d)(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?=[-_ ])/

export function pathDefaults(path: string, collection: Collection): PathDefaults {
  const segments = insideCollection(path, collection.glob)
    .replace(/\.[^./]*$/, '')
    .split('/')
  const isPage = collection.name === 'pages'
  // A bundle is named by its folder.
  if (/^_?index$/i.test(segments.at(-1) ?? '') && (isPage || segments.length > 1)) segments.pop()

  const stem = segments.join('/').replace(compactDate, '$1-$2-$3')
  const dated = [...stem.matchAll(datePrefix)].at(-1)
  const day = dated ? dated.slice(1).join('-') : null
  const undated = dated ? stem.slice(dated.index + dated[0].length) : stem
  const name = undated.split('/').at(-1) || dated?.[0].replaceAll('/', '-') || ''
  return {
    day,
    slug: isPage ? segments.map(segmentOf).join('/') : segmentOf(name),
    title: titleOf(name) || 'Home',
    isDraft: path.split('/').includes('_drafts'),
  }
}

/** The path below the folders that the glob spells out. */
function insideCollection(path: string, glob: string): string {
  const { base } = picomatch.scan(glob)
  if (base === path) return path.slice(path.lastIndexOf('/') + 1)
  return path.toLowerCase().startsWith(`${base.toLowerCase()}/`) ? path.slice(base.length + 1) : path
}

function segmentOf(name: string): string {
  return slugFromName(name) || 'untitled'
}

function titleOf(name: string): string {
  const words = /\p{L}/u.test(name)
    ? name
        .normalize('NFC')
        .replace(/[-_\s]+/g, ' ')
        .trim()
    : name
  return words.charAt(0).toUpperCase() + words.slice(1)
}
