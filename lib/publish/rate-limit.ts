/** Allows a burst of `perMinute` requests, and that many in each minute after it. */
export class RateLimit {
  private allowance: number
  private countedAt = Date.now()

  constructor(private readonly perMinute: number) {
    this.allowance = perMinute
  }

  allows(): boolean {
    const now = Date.now()
    const earned = (Math.max(0, now - this.countedAt) / 60_000) * this.perMinute
    this.allowance = Math.min(this.perMinute, this.allowance + earned)
    this.countedAt = now
    if (this.allowance < 1) return false
    this.allowance--
    return true
  }
}
