import type { Resolution } from '../markdown/rendered-body'
import type { Href } from '../site/url-path'

export interface ImageOptions {
  /** Where variants are kept between builds. */
  cacheDir: string
  /** The href that variants are served below, such as `/_images`. */
  folder: Href
  imgix: { domain: string; token: string | null } | null
}

export interface PreparedImage {
  resolution: Resolution
  /** What the site must serve for it. Each href is named by a hash of all that its bytes depend on. */
  files: { href: Href; location: string }[]
}
