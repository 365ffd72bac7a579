import { currentSite } from '@/lib/site/current-site'

export const dynamic = 'force-dynamic'

/** Well while there is content to serve. A failed sync is no reason to restart a server. */
export function GET(): Response {
  return Response.json(
    { status: 'ok', snapshot: currentSite().id },
    { headers: { 'cache-control': 'no-store' } },
  )
}
