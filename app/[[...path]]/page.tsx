import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { pageMetadata } from '@/lib/site/page-metadata'
import { prerenderedPages } from '@/lib/site/prerendered-pages'
import { pageAt, renderSegments } from '@/lib/site/render-path'
import { requestSite } from '@/lib/site/request-site'
import { MissingPage } from '../missing-page'
import { SiteFrame } from '../site-frame'
import { viewOf } from './views'

interface Props {
  params: Promise<{ path?: string[] }>
}

/** Every page of the URL table is this route, so a `permalink` can be anything and a sync can add pages. */
export function generateStaticParams(): { path: string[] }[] {
  if (process.env.OFFPRINT_PHASE === 'preview') return []
  const site = requestSite()
  return prerenderedPages(site).map((route) => ({ path: renderSegments(route, site.config) }))
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const site = requestSite()
  const route = pageAt(site, (await params).path)
  return route ? pageMetadata(route, site) : {}
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  const site = requestSite()
  const { path } = await params
  // `next dev` sends the proxy's 404s here, where a build has a page of its own for them.
  if (path?.join('/') === '_not-found') return <MissingPage />
  // The proxy answers unknown addresses. This is for a page that a sync removed a moment after it looked.
  const route = pageAt(site, path) ?? notFound()
  return <SiteFrame href={route.href}>{viewOf(route, site)}</SiteFrame>
}
