import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { SearchPage } from '@/components/search/search-page'
import { siteHref } from '@/lib/site/hrefs'
import { windowTitle } from '@/lib/site/page-metadata'
import { requestSite } from '@/lib/site/request-site'
import { LONGEST_QUERY } from '@/lib/site/search/parse-query'
import { searchSite } from '@/lib/site/search/search-site'
import { SiteFrame } from '../site-frame'

interface Props {
  searchParams: Promise<Record<string, string | string[] | undefined>>
}

const SUGGESTED_TAGS = 12

export async function generateMetadata({ searchParams }: Props): Promise<Metadata> {
  const { config } = requestSite()
  const query = first((await searchParams).q).trim()
  const title =
    query && query.length <= LONGEST_QUERY ? `${query} · ${config.words.search}` : config.words.search
  return { title: windowTitle(title, config), robots: { index: false } }
}

export default async function Page({ searchParams }: Props): Promise<ReactNode> {
  const { q, page } = await searchParams
  const site = requestSite()
  const answer = await searchSite(site, first(q), Number(first(page)))
  const tags = site.once('commonestTags', () =>
    site.catalogue
      .terms('tag')
      .sort((a, b) => b.documents.length - a.documents.length)
      .slice(0, SUGGESTED_TAGS)
      .map(({ name }) => name),
  )
  return (
    <SiteFrame href={siteHref(site.config, '/search')}>
      <SearchPage config={site.config} answer={answer} tags={tags} />
    </SiteFrame>
  )
}

function first(parameter: string | string[] = ''): string {
  return [parameter].flat()[0] ?? ''
}
