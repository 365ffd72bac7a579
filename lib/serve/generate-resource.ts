import { exportPublications } from '../bibliography/export'
import { renderFeed } from '../site/feeds/render-feed'
import type { ResourceRoute } from '../site/route'
import type { Site } from '../site/site'
import { renderRobots, renderSitemap } from '../site/sitemap'
import type { Generated } from './serve-generated'

export async function generateResource(
  route: Exclude<ResourceRoute, { kind: 'file' | 'card' }>,
  site: Site,
): Promise<Generated> {
  switch (route.kind) {
    case 'feed':
      return renderFeed(site, route)
    case 'sitemap':
      return { body: renderSitemap(site, route.part), contentType: 'application/xml; charset=utf-8' }
    case 'robots':
      return { body: renderRobots(site.config), contentType: 'text/plain; charset=utf-8' }
    case 'export':
      return exportPublications(
        site.publications.filter(({ id }) => route.id === undefined || id === route.id),
        route.format,
      )
  }
}
