import type { IncomingMessage } from 'node:http'
import type { Site } from '../../site/site'

/** With any of these, the answer may not be the one that everybody gets. */
const personalHeaders = ['authorization', 'cookie', 'range', 'rsc', 'next-action']

/** The snapshot that would answer a request, or null if only Next may answer it. */
export function siteForPlain({ method, headers }: IncomingMessage, site: () => Site): Site | null {
  if (method !== 'GET' || personalHeaders.some((name) => name in headers)) return null
  try {
    return site()
  } catch {
    // Thrown here, it would leave the request unanswered. Next meets the same fault, and reports it.
    return null
  }
}

export function isSearch({ url = '' }: IncomingMessage, { config }: Site): boolean {
  return url.split('?', 1)[0] === `${config.basePath}/search`
}
