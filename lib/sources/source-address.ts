export interface GitHubAddress {
  kind: 'github'
  /** `owner/repo` */
  repository: string
  /** Empty, or with a slash at its end. */
  prefix: string
  /** Null for the repository's default branch. */
  branch: string | null
}

export interface S3Address {
  kind: 's3'
  bucket: string
  /** Empty, or with a slash at its end. */
  prefix: string
}

const github = /^github:([\w-]+)\/([\w.-]+?)(?:\.git)?(\/.*?)?(?:@([^@\s]+))?$/
const s3 = /^s3:\/\/([a-z0-9][\w.-]*)(\/.*)?$/i

/** Reads `CONTENT_SOURCE`. Null if it is malformed. */
export function parseSourceAddress(text: string): GitHubAddress | S3Address | null {
  const address = text.trim()
  if (/\/\.\.?([/@]|$)|@\.|@$/.test(address)) return null
  const [, owner, repo, folder, branch] = github.exec(address) ?? []
  if (owner && repo) {
    return {
      kind: 'github',
      repository: `${owner}/${repo}`,
      prefix: asPrefix(folder),
      branch: branch?.replace(/^refs\/heads\//, '') ?? null,
    }
  }
  const [, bucket, prefix] = s3.exec(address) ?? []
  return bucket ? { kind: 's3', bucket, prefix: asPrefix(prefix) } : null
}

export function sourceName(address: GitHubAddress | S3Address): string {
  const folder = `/${address.prefix}`.slice(0, -1)
  if (address.kind === 's3') return `s3://${address.bucket}${folder}`
  return `github:${address.repository}${folder}${address.branch ? `@${address.branch}` : ''}`
}

function asPrefix(folder = ''): string {
  return folder.replace(/^\/+|\/+$/g, '').replace(/.$/, '$&/')
}
