import { exportPublications } from '../bibliography/export'
import { cardAt, siteCard } from '../site/cards/card'
import { renderFeed } from '../site/feeds/render-feed'
import type { ResourceRoute } from '../site/route'
import type { Site } from '../site/site'
import { renderRobots, renderSitemap } from '../site/sitemap'
import type { Href } from '../site/url-path'
import { serveFile } from './serve-file'
import { serveGenerated, type Generated } from './serve-generated'

export async function serveResource(request: Request, route: ResourceRoute, site: Site): Promise<Response> {
  if (route.kind === 'file') return serveFile(request, site.store.file(route.object), route)
  if (route.kind === 'card') return serveCard(request, route.href, site)
  return serveGenerated(request, `${site.id} ${route.href}`, () => generate(route, site))
}

async function serveCard(request: Request, href: Href, site: Site): Promise<Response> {
  const card = cardAt(site, href)
  if (!card) return new Response('There is no such card.\n', { status: 404 })
  return serveGenerated(request, `${site.id} ${href}`, async () => {
    // A feed should not wait for the image library to load.
    const { drawCard } = await import('../site/cards/draw-card')
    return { body: await drawCard(card, siteCard(site.config)), contentType: 'image/png' }
  })
}

async function generate(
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
