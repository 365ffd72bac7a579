import { cache } from 'react'
import { currentSite } from './current-site'
import type { Site } from './site'

/** The snapshot for one render. Layout, metadata and page all get the same one, even across a swap. */
export const requestSite: () => Site = cache(currentSite)
