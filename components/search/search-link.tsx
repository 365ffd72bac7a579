import type { ReactNode } from 'react'
import type { SiteConfig } from '@/lib/config/site-config'
import { siteHref } from '@/lib/site/hrefs'
import { Icon } from '../icon'

/** Leads to the search page. `client/search.ts` makes it open the dialog, which takes its words from here. */
export function SearchLink({ config }: { config: SiteConfig }): ReactNode {
  const { words } = config
  return (
    <a
      href={siteHref(config, '/search')}
      className="icon-button"
      aria-label={words.search}
      title={words.search}
      data-search-words={JSON.stringify([words.close, words.searchAll, words.searchHelp, words.searchFailed])}
    >
      <Icon path="M7 2a5 5 0 1 0 0 10A5 5 0 0 0 7 2M10.6 10.6 14.5 14.5" />
    </a>
  )
}
