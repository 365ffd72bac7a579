import type { NextRequest } from 'next/server'
import { routeRequest } from '@/lib/serve/route-request'
import { currentSite } from '@/lib/site/current-site'

export function proxy(request: NextRequest): Response {
  return routeRequest(request, currentSite())
}

export const config = { matcher: ['/', '/((?!_next/static/|_next/image$).*)'] }
