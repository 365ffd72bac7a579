/** Why a remote source could not be read, in its owner's terms. */
export class SourceFailure extends Error {
  constructor(
    message: string,
    readonly hint: string,
    /** Set when waiting may help: the earliest time to ask again, in milliseconds since 1970. */
    readonly retryAt: number | null = null,
  ) {
    super(message)
  }
}

/** A failure of the network or the service, which a later attempt may not meet. */
export function outage(message: string): SourceFailure {
  return new SourceFailure(message, 'Try again later. A running server does so by itself.', Date.now())
}
