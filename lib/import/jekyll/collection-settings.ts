import { textOf, type Fields } from '../imported-site'
import { pageKey } from '../page-key'
import { isOutput, type Entry, type JekyllSite } from './jekyll-site'
import { isPage } from './old-listings'
import { permalinkPattern } from './permalinks'
import type { Listings } from './plan-listings'
import { collectionName } from './to-documents'

/** The `collections` of site.yml. Imported documents carry their own URLs; the patterns are for new ones. */
export function collectionSettings(
  site: JekyllSite,
  documents: readonly Entry[],
  listings: Listings,
): Fields | undefined {
  const { config } = site
  const isTaken = (path: string): boolean =>
    [...documents.map(({ url }) => url), listings.research ?? '/research', '/tags', '/search'].some(
      (url) => pageKey(url) === path,
    )
  const settings = Object.entries(config.collections).flatMap(([label, meta]) => {
    if (label !== 'posts' && !documents.some((entry) => entry.collection === label && !isPage(entry)))
      return []
    const name = collectionName(label)
    const spare = label === 'posts' ? '/archive' : false
    const index = listings.indexes.get(label) ?? (isTaken(`/${name}`) ? spare : undefined)
    return [[name, { title: textOf(meta.title), permalink: permalinkPattern(label, config), index }] as const]
  })
  return Object.fromEntries(settings)
}

/** A collection without `output: true` had no URLs. Its text lives on wherever a page showed it. */
export function reportUnwritten({ entries, config, source }: JekyllSite): void {
  for (const entry of entries.filter((each) => !isOutput(each, config))) {
    const folder = entry.file.replace(new RegExp(`(?<=_${entry.collection})/.*`, 's'), '')
    const message =
      'This collection had no pages of its own, so only what other pages showed of it is imported.'
    source.warn(folder, null, message, 'To make pages of it, set "output: true" for it and import again.')
  }
}
