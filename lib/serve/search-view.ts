import type { ReactNode } from 'react'
import type { SiteConfig } from '../config/site-config'
import type { Site } from '../site/site'

/** The two parts of the search page that change with the query. */
export interface SearchView {
  title(config: SiteConfig, query: string): string
  results(site: Site, query: string, page: number): Promise<ReactNode>
}

// Only Next's bundler can compile the owner's components, so the page lends them through the process.
const shared = globalThis as { offprintSearchView?: SearchView }

export function offerSearchView(view: SearchView): void {
  shared.offprintSearchView = view
}

/** Undefined until Next has loaded the search page. */
export function offeredSearchView(): SearchView | undefined {
  return shared.offprintSearchView
}
