import type { ReactNode } from 'react'
import type { Link, SiteConfig } from '@/lib/config/site-config'

export interface SiteFooterProps {
  config: SiteConfig
  links: Link[]
}

export function SiteFooter({ config, links }: SiteFooterProps): ReactNode {
  return (
    <footer className="meta flex flex-wrap items-baseline justify-between gap-x-8 border-t border-rule pt-4 pb-10 print:hidden">
      <p className="py-2">{config.author?.name ?? config.title}</p>
      <ul className="flex flex-wrap gap-x-5">
        {links.map(({ title, url }, index) => (
          <li key={index}>
            <a href={url} className="quiet block py-2">
              {title}
            </a>
          </li>
        ))}
      </ul>
    </footer>
  )
}
