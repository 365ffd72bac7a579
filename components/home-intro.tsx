import type { ReactNode } from 'react'
import type { SiteConfig } from '@/lib/config/site-config'

export interface HomeIntroProps {
  config: SiteConfig
  /** The body of `pages/index.md`, if there is one. */
  children?: ReactNode
}

export function HomeIntro({ config, children }: HomeIntroProps): ReactNode {
  if (!children && !config.description) return null
  return <div className="lead mb-14">{children ?? <p dir="auto">{config.description}</p>}</div>
}
