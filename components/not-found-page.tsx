import type { ReactNode } from 'react'
import type { SiteConfig } from '@/lib/config/site-config'
import { siteHref } from '@/lib/site/hrefs'
import { SearchForm } from './search/search-form'

export function NotFoundPage({ config }: { config: SiteConfig }): ReactNode {
  const { words } = config
  return (
    <>
      <p className="label mb-3">404</p>
      <h1 className="title">{words.notFound}</h1>
      <p className="my-6">{words.notFoundHelp}</p>
      <SearchForm config={config} />
      <p className="mt-6">
        <a href={siteHref(config, '/')}>{words.home}</a>
      </p>
    </>
  )
}
