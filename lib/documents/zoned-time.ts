import { IANAZone } from 'luxon'

const MINUTE = 60_000
const DAY = 86_400_000

/** In whole minutes: ISO 8601 has no place for the seconds of local mean time. */
function offsetAt(instant: number, timezone: string): number {
  return timezone === 'UTC' ? 0 : Math.round(IANAZone.create(timezone).offset(instant))
}

/**
 * When a zone's clocks showed `wallClock`, which is given as if it were UTC.
 * A time that came twice is the first; one that was skipped moves forward.
 */
export function instantOf(wallClock: number, timezone: string): number {
  const before = offsetAt(wallClock - DAY, timezone)
  const early = wallClock - before * MINUTE
  const after = offsetAt(early, timezone)
  if (after === before) return early
  const late = wallClock - after * MINUTE
  return offsetAt(late, timezone) === after ? late : early
}

/** ISO 8601 to the second, with the zone's offset. */
export function formatInZone(instant: number, timezone: string): string {
  const offset = offsetAt(instant, timezone)
  const wallClock = new Date(instant + offset * MINUTE).toISOString().slice(0, 19)
  if (offset === 0) return `${wallClock}Z`
  return (
    wallClock + (offset < 0 ? '-' : '+') + new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16)
  )
}
