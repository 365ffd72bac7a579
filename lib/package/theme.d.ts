// What `offprint/theme` promises to a site's own components. Things may be added, but none may go or change.
import type { ReactNode } from 'react'

export interface Link {
  title: string
  /** Ready for an `href`: the base path is in it. */
  url: string
}

/** From `site.yml`. */
export interface SiteDetails {
  title: string
  description: string
  language: string
  /** Empty, or such as `/blog`. */
  basePath: string
  author: { name: string; email: string | null; url: string | null } | null
}

export interface SiteHeaderProps {
  config: SiteDetails
  navigation: Link[]
  /** The path of the page being shown, if it has one. */
  current: string | null
}

export interface SiteFooterProps {
  config: SiteDetails
  /** `links` from `site.yml`, and the feed. */
  links: Link[]
}

export interface HomeIntroProps {
  config: SiteDetails
  /** The body of `pages/index.md`, if there is one. */
  children?: ReactNode
}

/** The light, dark and system buttons. Pass on the `config` that your component was given. */
export function ThemeSwitch(props: { config: SiteDetails }): ReactNode

/** The link that opens the search. Pass on the `config` that your component was given. */
export function SearchLink(props: { config: SiteDetails }): ReactNode
