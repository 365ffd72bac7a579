import { currentEndpoint } from '@/lib/publish/publishing'

export const dynamic = 'force-dynamic'

export function GET(request: Request): Response {
  return currentEndpoint().get(request)
}

export function POST(request: Request): Promise<Response> {
  return currentEndpoint().post(request)
}
