import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { z } from 'zod'

export interface ListedObject {
  key: string
  size: number
  /** Opaque: it is only ever compared. */
  etag: string
}

export interface ListingPage {
  objects: ListedObject[]
  nextToken: string | null
}

const parser = new XMLParser({
  parseTagValue: false,
  trimValues: false,
  // This is what turns on numeric references, which some servers write for quotes.
  htmlEntities: true,
  removeNSPrefix: true,
  isArray: (name) => name === 'Contents',
})

const listing = z.object({
  ListBucketResult: z.object({
    IsTruncated: z.enum(['true', 'false']),
    NextContinuationToken: z.string().optional(),
    EncodingType: z.string().optional(),
    Contents: z
      .array(z.object({ Key: z.string(), Size: z.string().regex(/^\d+$/), ETag: z.string().min(1) }))
      .default([]),
  }),
})

const refusal = z.object({ Error: z.object({ Code: z.string().regex(/^[\w.]+$/) }) })

/** One reply to ListObjectsV2. Null unless it is whole, because a missing key reads as a deletion. */
export function parseListingPage(xml: string): ListingPage | null {
  const page = listing.safeParse(parseXml(xml)).data?.ListBucketResult
  if (!page) return null
  const nextToken = page.IsTruncated === 'true' ? page.NextContinuationToken || undefined : null
  if (nextToken === undefined) return null
  const objects = page.Contents.map(({ Key, Size, ETag }) => ({
    key: page.EncodingType === 'url' ? formDecoded(Key) : Key,
    size: Number(Size),
    etag: ETag,
  }))
  return { objects, nextToken }
}

/** Only the code of an error: the rest of it can quote the request's credentials. */
export function errorCodeOf(xml: string): string | undefined {
  return refusal.safeParse(parseXml(xml)).data?.Error.Code
}

function parseXml(xml: string): unknown {
  return !xml.includes('<!DOCTYPE') && XMLValidator.validate(xml) === true ? parser.parse(xml) : null
}

function formDecoded(text: string): string {
  return new URLSearchParams(`key=${text.replaceAll('&', '%26')}`).get('key') ?? text
}
