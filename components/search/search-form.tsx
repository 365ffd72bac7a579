import type { ReactNode } from 'react'
import type { SiteConfig } from '@/lib/config/site-config'
import { siteHref } from '@/lib/site/hrefs'

export function SearchForm({ config, query }: { config: SiteConfig; query?: string }): ReactNode {
  const { search } = config.words
  return (
    <form role="search" action={siteHref(config, '/search')} className="search-form">
      <input type="search" name="q" defaultValue={query} aria-label={search} dir="auto" />
      <button>{search}</button>
    </form>
  )
}
