const megabyte = 1024 * 1024

/** What a remote source may cost in bytes, files and time. docs/publishing.md states them. */
export const remoteLimits = {
  fileBytes: 100 * megabyte,
  totalBytes: 2048 * megabyte,
  /** A repository unpacked, with what lies outside the content folder. */
  archiveBytes: 4096 * megabyte,
  /** A reply of an API, such as one page of a listing. */
  replyBytes: 16 * megabyte,
  files: 100_000,
  silenceMs: 20_000,
  requestMs: 600_000,
  /** One pause for each further attempt. */
  retryPausesMs: [250, 1000],
  /** A rate limit that lasts longer fails the fetch instead of holding it up. */
  longestPauseMs: 5000,
}

export type RemoteLimits = typeof remoteLimits

export function inMegabytes(bytes: number): string {
  return `${Math.ceil((bytes / megabyte) * 10) / 10} MB`
}
