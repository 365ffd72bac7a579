import type { ReactNode } from 'react'
import { NotFoundPage } from '@/components/not-found-page'
import { requestSite } from '@/lib/site/request-site'
import { SiteFrame } from './site-frame'

export function MissingPage(): ReactNode {
  return (
    <SiteFrame>
      <NotFoundPage config={requestSite().config} />
    </SiteFrame>
  )
}
