import { createHash } from 'node:crypto'

/** A short hash of bytes, or of a value's JSON. */
export function digest(value: unknown): string {
  const bytes = value instanceof Uint8Array ? value : JSON.stringify(value)
  return createHash('sha256').update(bytes).digest('hex').slice(0, 24)
}

/** Changes with the engine's code and dependencies, and so belongs in every key of a lasting cache. */
export const engineVersion: string = process.env.OFFPRINT_ENGINE_VERSION ?? 'source'
