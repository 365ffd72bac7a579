import { currentSite } from '../site/current-site'

const POLL_MS = 50

/** Server-sent events with the id of the snapshot being served: now, and whenever it changes. */
export function snapshotEvents(signal: AbortSignal): Response {
  let timer: NodeJS.Timeout | undefined
  const stop = (): void => clearInterval(timer)
  signal.addEventListener('abort', stop)
  const events = new ReadableStream<Uint8Array>({
    start(controller) {
      let sent: string | undefined
      timer = setInterval(() => {
        const { id } = currentSite()
        if (id !== sent) controller.enqueue(Buffer.from(`data: ${id}\n\n`))
        sent = id
      }, POLL_MS)
    },
    cancel: stop,
  })
  return new Response(events, {
    headers: { 'content-type': 'text/event-stream', 'cache-control': 'no-store, no-transform' },
  })
}
