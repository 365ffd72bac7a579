import type { ReactNode } from 'react'
import type { Words } from '@/lib/config/words'
import type { SiteDocument } from '@/lib/site/site-document'

/** Marks a draft or a future post, where those are shown at all. */
export function StatusLabel({ status, words }: { status: SiteDocument['status']; words: Words }): ReactNode {
  if (status === 'published') return null
  return (
    <strong className="label me-2 inline-block border border-accent px-1.5 align-middle text-accent">
      {words[status]}
    </strong>
  )
}
