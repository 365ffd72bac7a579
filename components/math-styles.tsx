import type { ReactNode } from 'react'
import type { SiteConfig } from '@/lib/config/site-config'

/** KaTeX's style sheet, for the pages that have maths. React moves it to the head, once. */
export function MathStyles({ config }: { config: SiteConfig }): ReactNode {
  return (
    <link rel="stylesheet" precedence="math" href={`${config.basePath}${process.env.OFFPRINT_MATH_STYLES}`} />
  )
}
