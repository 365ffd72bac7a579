import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { siteMetadata, windowTitle } from '@/lib/site/page-metadata'
import { requestSite } from '@/lib/site/request-site'
import RootLayout from './layout'
import { MissingPage } from './missing-page'

export { viewport } from './layout'

export function generateMetadata(): Metadata {
  const site = requestSite()
  return { ...siteMetadata(site), title: windowTitle(site.config.words.notFound, site.config) }
}

/** The 404 page. It is not not-found.tsx, because Next renders that into the payload of every page. */
export default function GlobalNotFound(): ReactNode {
  return (
    <RootLayout>
      <MissingPage />
    </RootLayout>
  )
}
