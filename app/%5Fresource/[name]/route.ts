import { hrefOfResource } from '@/lib/serve/internal-paths'
import { serveResource } from '@/lib/serve/serve-resource'
import { currentSite } from '@/lib/site/current-site'
import { isResource } from '@/lib/site/route'

/** Feeds, the sitemap and files. The proxy rewrites their addresses to this route. */
export async function GET(
  request: Request,
  { params }: { params: Promise<{ name: string }> },
): Promise<Response> {
  const site = currentSite()
  const route = site.urls.find(hrefOfResource((await params).name))
  return route && isResource(route)
    ? serveResource(request, route, site)
    : new Response(null, { status: 404 })
}
