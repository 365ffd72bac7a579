import type { SiteConfig } from '../config/site-config'
import { error, warning, type Problem } from '../documents/problem'
import { linkHref } from '../site/hrefs'
import { isExternal, splitSuffix } from '../site/url-path'
import type { UrlTable } from '../site/url-table'
import type { BuildSettings } from './build-settings'
import { claimantOf } from './claim-pages'
import type { RenderedDocument } from './render-documents'
import { clash, type SiteAssets } from './site-assets'

/** What will go wrong once a draft is published. It cannot harm the site yet, so it only warns. */
export function checkHidden(hidden: readonly RenderedDocument[], assets: SiteAssets): Problem[] {
  return hidden
    .flatMap((document) => {
      const route = assets.urls.get(document.href)
      const holder = assets.claimantOf(document.href)
      const wouldIntroduce = document.collection === 'pages' && route && 'intro' in route && !route.intro
      const clashes = holder && !wouldIntroduce ? [clash(document.href, claimantOf(document), holder)] : []
      return [...document.summary.problems, ...clashes]
    })
    .map((problem) => ({ ...problem, severity: 'warning' }))
}

export function checkSiteLinks(config: SiteConfig, configLabel: string, urls: UrlTable): Problem[] {
  return [...(config.navigation ?? []), ...config.links]
    .filter(({ url }) => !isExternal(url) && !urls.find(splitSuffix(linkHref(config, url))[0]))
    .map(({ title, url }) =>
      warning(
        configLabel,
        null,
        `The link "${title}" leads to ${url}, which does not exist.`,
        'Correct its `url`.',
      ),
    )
}

export function checkSettings(
  { fixedBasePath }: BuildSettings,
  config: SiteConfig,
  configLabel: string,
): Problem[] {
  if (fixedBasePath === undefined || fixedBasePath === config.basePath) return []
  const message = `The site's base path is now "${config.basePath}/", but this server runs at "${fixedBasePath}/".`
  return [error(configLabel, null, message, 'Build and start the site again to move it.')]
}
