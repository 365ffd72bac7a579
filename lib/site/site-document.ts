import type { DocumentTypes } from 'contentlayer/generated'
import type { SiteConfig } from '../config/site-config'
import type { Resolution } from '../markdown/rendered-body'

export interface Cover extends Resolution {
  alt: string
}

/** A document as Contentlayer generates it, with its JSON fields narrowed. It holds no body. */
export type SiteDocument = Omit<DocumentTypes, 'cover' | 'extra'> & {
  cover?: Cover
  extra: Record<string, unknown>
}

export const documentTypeNames = ['Post', 'Tip', 'Page', 'Entry'] as const satisfies SiteDocument['type'][]

export function documentTypeOf(collection: string): SiteDocument['type'] {
  return documentTypeNames.find((name) => `${name.toLowerCase()}s` === collection) ?? 'Entry'
}

/** When any of these documents last changed, by their own dates. A build's time never counts. */
export function lastChange(documents: readonly SiteDocument[]): string | undefined {
  const dates = documents.flatMap(({ date, updated }) => [date ?? [], updated ?? []].flat())
  return dates.length > 0 ? dates.reduce((a, b) => (Date.parse(b) > Date.parse(a) ? b : a)) : undefined
}

/** A document that names no author is by the site's. */
export function authorsOf({ authors }: SiteDocument, { author }: SiteConfig): string[] {
  return authors.length > 0 || !author ? authors : [author.name]
}
