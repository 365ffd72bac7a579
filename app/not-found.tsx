import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { NotFoundPage } from '@/components/not-found-page'
import { windowTitle } from '@/lib/site/page-metadata'
import { requestSite } from '@/lib/site/request-site'
import { SiteFrame } from './site-frame'

export function generateMetadata(): Metadata {
  const { config } = requestSite()
  return { title: windowTitle(config.words.notFound, config) }
}

export default function NotFound(): ReactNode {
  return (
    <SiteFrame>
      <NotFoundPage config={requestSite().config} />
    </SiteFrame>
  )
}
