import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { devNull, tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { answer, loopbackServer, type LoopbackServer } from './loopback-server'

export const githubToken = 'ghp_standInToken'

export interface GitHubStandIn {
  /** The work tree of the private repository `owner/site`, whose default branch is `main`. */
  dir: string
  api: LoopbackServer
  /** Another origin, as codeload.github.com is. */
  downloads: LoopbackServer
  env: { GITHUB_API_URL: string; GITHUB_TOKEN: string }
  git(...args: string[]): string
  /** Commits the changes, null being a deletion, and returns the commit. */
  push(changes: Record<string, string | null>): string
  tarball(commit: string): Buffer
  close(): Promise<void>
}

/** GitHub's REST API, as far as repositories, commits and archives go, over a real git repository. */
export async function githubStandIn(): Promise<GitHubStandIn> {
  const dir = mkdtempSync(join(tmpdir(), 'offprint-git-'))
  const identity = ['-c', 'user.name=A. Author', '-c', 'user.email=author@example.org', '-c', 'gc.auto=0']
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull } as unknown as NodeJS.ProcessEnv
  const run = (args: string[]) =>
    execFileSync('git', [...identity, ...args], { cwd: dir, env, maxBuffer: Infinity })
  const git = (...args: string[]) => run(args).toString().trim()
  const tarball = (commit: string) =>
    run(['archive', '--format=tar.gz', '-1', `--prefix=owner-site-${commit.slice(0, 7)}/`, commit])
  git('init', '--quiet', '--initial-branch=main')

  const downloads = await loopbackServer((request, response) => {
    const [, commit] = /^\/owner\/site\/legacy\.tar\.gz\/(\w+)\?token=shortLived$/.exec(request.url!) ?? []
    if (!commit) return response.writeHead(404).end()
    response.writeHead(200, { 'content-type': 'application/x-gzip' }).end(tarball(commit))
  })

  const api = await loopbackServer((request, response) => {
    const { authorization, accept, 'user-agent': agent, 'if-none-match': knownTag } = request.headers
    const refuse = (status: number, message: string) =>
      answer(status, JSON.stringify({ message }))(request, response)
    const reply = (body: string, tag: string) =>
      response.writeHead(knownTag === `"${tag}"` ? 304 : 200, { etag: `"${tag}"` }).end(body)
    const [found, resource, ref] =
      /^\/repos\/owner\/site(?:\/(commits|tarball)\/(.+))?$/.exec(request.url!) ?? []
    if (!agent) return refuse(403, 'Request forbidden by administrative rules.')
    if (authorization && authorization !== `Bearer ${githubToken}`) return refuse(401, 'Bad credentials')
    if (!authorization || !found) return refuse(404, 'Not Found')
    if (!ref) return reply(JSON.stringify({ full_name: 'owner/site', default_branch: 'main' }), 'repository')
    if (resource === 'tarball') {
      const location = `${downloads.url}/owner/site/legacy.tar.gz/${ref}?token=shortLived`
      return response.writeHead(302, { location }).end()
    }
    const sha = git('for-each-ref', '--format=%(objectname)', `refs/heads/${decodeURIComponent(ref)}`)
    if (sha) return reply(accept === 'application/vnd.github.sha' ? sha : JSON.stringify({ sha }), sha)
    if (!git('for-each-ref')) return refuse(409, 'Git Repository is empty.')
    refuse(422, `No commit found for SHA: ${ref}`)
  })

  return {
    dir,
    api,
    downloads,
    env: { GITHUB_API_URL: api.url, GITHUB_TOKEN: githubToken },
    git,
    tarball,
    push(changes) {
      for (const [path, text] of Object.entries(changes)) {
        mkdirSync(dirname(join(dir, path)), { recursive: true })
        if (text === null) rmSync(join(dir, path), { recursive: true })
        else writeFileSync(join(dir, path), text)
      }
      git('add', '--all')
      git('commit', '--quiet', '--allow-empty', '--message=Change the content')
      return git('rev-parse', 'HEAD')
    },
    async close() {
      await Promise.all([api.close(), downloads.close()])
      rmSync(dir, { recursive: true, force: true })
    },
  }
}
