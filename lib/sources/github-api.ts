import type { Environment } from '../config/environment'
import { HttpClient, type Reply } from './http-client'
import { encodePath, serviceUrl, setting, type RemoteOptions } from './remote-source'
import { outage, SourceFailure } from './source-failure'

/** An answer, with the ETag that lets the same question be asked for free. */
export interface Tagged {
  value: string
  etag: string | null
}

/** The three requests that reading a repository takes. */
export class GitHubApi {
  private readonly client: HttpClient
  private readonly env: Environment

  constructor(
    private readonly repository: string,
    { env, limits }: RemoteOptions,
  ) {
    const token = setting(env, 'GITHUB_TOKEN')
    const credentials: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {}
    this.client = new HttpClient(async () => credentials, limits)
    this.env = env
  }

  defaultBranch(known?: Tagged): Promise<Tagged> {
    return this.ask('', 'application/vnd.github+json', known, 'the repository', (text) =>
      fieldOf(text, 'default_branch'),
    )
  }

  commitOf(branch: string, known?: Tagged): Promise<Tagged> {
    const wanted = `the repository or its branch "${branch}"`
    return this.ask(`/commits/${encodePath(branch)}`, 'application/vnd.github.sha', known, wanted, (text) =>
      (fieldOf(text, 'sha') ?? text)
        .trim()
        .match(/^[0-9a-f]{40,64}$/)
        ?.at(0),
    )
  }

  archive<T>(commit: string, read: (archive: AsyncIterable<Uint8Array>) => Promise<T>): Promise<T> {
    return this.client.get(this.url(`/tarball/${commit}`), {}, async (reply) => {
      // The commit exists, so its archive is only late.
      if (reply.status === 404) throw outage(`GitHub has no archive of commit ${commit}.`)
      if (reply.status !== 200) throw await refusal(reply, 'the archive')
      return read(reply.body)
    })
  }

  /** The page that shows a file. GitHub Enterprise has its API at `api.<host>` or under `/api/v3`. */
  pageOf(branch: string, path: string): string {
    const site = this.base().replace(/\/api\/v3$|(?<=:\/\/)api\.(?!.*\/api\/v3$)/, '')
    return `${site}/${this.repository}/blob/${encodePath(`${branch}/${path}`)}`
  }

  private ask(
    path: string,
    accept: string,
    known: Tagged | undefined,
    wanted: string,
    valueOf: (text: string) => string | undefined,
  ): Promise<Tagged> {
    const headers = { accept, ...(known?.etag && { 'if-none-match': known.etag }) }
    return this.client.get(this.url(path), headers, async (reply) => {
      if (reply.status === 304 && known) return known
      if (reply.status !== 200) throw await refusal(reply, wanted)
      const value = valueOf(await reply.text())
      if (!value) throw outage(`The reply about ${wanted} is not one that GitHub gives.`)
      return { value, etag: reply.headers.get('etag') }
    })
  }

  private url(path: string): URL {
    return new URL(`${this.base()}/repos/${this.repository}${path}`)
  }

  private base(): string {
    return serviceUrl(this.env, 'GITHUB_API_URL') ?? 'https://api.github.com'
  }
}

async function refusal({ status, text }: Reply, wanted: string): Promise<SourceFailure> {
  const reason = fieldOf(await text(), 'message') ?? 'no reason given'
  const needsToken = 'a GITHUB_TOKEN that may read the contents of the repository'
  if (status === 404 || status === 422) {
    const hint = `Check CONTENT_SOURCE. A private repository needs ${needsToken}.`
    return new SourceFailure(`GitHub cannot find ${wanted}.`, hint)
  }
  if (status === 409) return new SourceFailure('The repository is empty.', 'Push a first commit.')
  const message = `GitHub answered ${status}: ${reason.replace(/\.$/, '')}.`
  // A secondary rate limit may come with no header, and then asks for a minute's rest.
  const retryAt = /rate limit/i.test(reason) ? Date.now() + 60_000 : null
  return new SourceFailure(message, `Set ${needsToken}, and check that it has not expired.`, retryAt)
}

function fieldOf(json: string, name: string): string | undefined {
  try {
    const value = (JSON.parse(json) as Record<string, unknown>)[name]
    return typeof value === 'string' ? value : undefined
  } catch {
    return undefined
  }
}
