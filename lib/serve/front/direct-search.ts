import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http'
import { gzipSync } from 'node:zlib'
import { LRUCache } from 'lru-cache'
import type { Site } from '../../site/site'
import { isSearch, siteForPlain } from './plain-request'
import { fillShell, learnShell, type SearchShell, type ShellSource } from './search-shell'

type Context = Pick<ShellSource, 'view' | 'isFramework'> & { site(): Site }

const MOST_HOSTS = 8

/**
 * Renders search results straight into the page that Next makes around them. Next's own render of that page
 * costs several times what the search does, and keeps the runtime. Whatever this cannot answer, Next does.
 */
export function withDirectSearch(next: RequestListener, context: Context): RequestListener {
  function shellFor(site: Site, host: string): Promise<SearchShell | null> {
    // By host, because the owner's proxy may answer each differently.
    const shells = site.once(
      'searchShells',
      () => new LRUCache<string, Promise<SearchShell | null>>({ max: MOST_HOSTS }),
    )
    const shell =
      shells.get(host) ??
      learnShell({ ...context, next, site, host }).then((learnt) => (context.site() === site ? learnt : null))
    shells.set(host, shell)
    return shell
  }

  async function answer(site: Site, request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const { searchParams } = new URL(request.url ?? '', 'http://localhost')
    if ([...searchParams.keys()].some((name) => name !== 'q' && name !== 'page')) return false
    const shell = await shellFor(site, request.headers.host ?? 'localhost')
    if (!shell) return false
    const html = await fillShell(shell, site, searchParams.get('q') ?? '', Number(searchParams.get('page')))
    send(html, shell, request, response)
    return true
  }

  return (request, response) => {
    const site = siteForPlain(request, context.site)
    if (!site || !isSearch(request, site)) return next(request, response)
    void answer(site, request, response)
      // A component may work only under Next. If the fault is a real one, Next meets it too, and reports it.
      .catch(() => false)
      .then((isAnswered) => isAnswered || next(request, response))
  }
}

function send(html: string, shell: SearchShell, request: IncomingMessage, response: ServerResponse): void {
  const takesGzip = /(^|,)\s*gzip\s*(,|$|;\s*q=(1|0\.\d*[1-9]))/i.test(
    request.headers['accept-encoding'] ?? '',
  )
  const body = takesGzip ? gzipSync(html, { level: 3 }) : Buffer.from(html)
  for (const [name, value] of Object.entries(shell.headers)) if (value) response.setHeader(name, value)
  if (takesGzip) response.setHeader('content-encoding', 'gzip')
  response.end(body)
}
