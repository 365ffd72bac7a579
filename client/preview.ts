/** Reloads once the server has another snapshot than the one that this page shows. */
export function reloadOnChange(url: string, snapshotId: string): void {
  let events: EventSource | undefined
  // Browsers allow six connections to a host, so a tab in the background gives its own up.
  const listen = (): void => {
    events?.close()
    if (document.hidden) return
    events = new EventSource(url)
    events.onmessage = ({ data }): void => {
      if (data !== snapshotId) location.reload()
    }
  }
  document.addEventListener('visibilitychange', listen)
  listen()
}
