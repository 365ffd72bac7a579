import type { ReactNode } from 'react'

export function JsonLd({ data }: { data: object }): ReactNode {
  // No text can close the element once it has no angle bracket left.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c')
  return <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: json }} />
}
