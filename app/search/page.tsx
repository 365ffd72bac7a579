import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { siteHref } from '@/lib/site/hrefs'
import { requestSite } from '@/lib/site/request-site'
import { SiteFrame } from '../site-frame'
import { results, resultsTitle } from './results'

interface Props {
  searchParams: Promise<Record<string, string | string[] | undefined>>
}

export async function generateMetadata({ searchParams }: Props): Promise<Metadata> {
  return {
    title: resultsTitle(requestSite().config, first((await searchParams).q)),
    robots: { index: false },
  }
}

export default async function Page({ searchParams }: Props): Promise<ReactNode> {
  const { q, page } = await searchParams
  const site = requestSite()
  return (
    <SiteFrame href={siteHref(site.config, '/search')}>
      {await results(site, first(q), Number(first(page)))}
    </SiteFrame>
  )
}

function first(parameter: string | string[] = ''): string {
  return [parameter].flat()[0] ?? ''
}
