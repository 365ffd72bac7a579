import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { RequestListener, Server } from 'node:http'
import { readBuildRecord } from '../../config/build-record'
import { isOn } from '../../config/environment'
import { projectPath } from '../../config/project-paths'
import { currentSite } from '../../site/current-site'
import { isFrameworkModule } from '../client-modules'
import { offeredSearchView } from '../search-view'
import { withDirectSearch } from './direct-search'
import { withReplay } from './replay-cache'

const REQUEST_START = 'http.server.request.start'

/** Next has no hook in front of its server, so this finds the server by the first request that it gets. */
export function standInFront(): void {
  const wrap = (message: unknown): void => {
    unsubscribe(REQUEST_START, wrap)
    const { server } = message as { server: Server }
    const listeners = server.listeners('request') as RequestListener[]
    const next: RequestListener = (request, response) => {
      for (const listener of listeners) listener.call(server, request, response)
    }
    server.removeAllListeners('request').on('request', withReplay(withSearch(next), currentSite))
  }
  subscribe(REQUEST_START, wrap)
}

function withSearch(next: RequestListener): RequestListener {
  if (isOn(process.env.OFFPRINT_KEEP_RUNTIME) || !readBuildRecord()?.allowsDirectSearch) return next
  return withDirectSearch(next, {
    site: currentSite,
    view: offeredSearchView,
    isFramework: (id) => isFrameworkModule(id, projectPath('.next', 'server')),
  })
}
