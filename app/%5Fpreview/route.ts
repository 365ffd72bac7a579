import { snapshotEvents } from '@/lib/serve/snapshot-events'

/** Tells a previewing browser when the content has changed. The proxy lets nobody here in production. */
export function GET(request: Request): Response {
  return snapshotEvents(request.signal)
}
