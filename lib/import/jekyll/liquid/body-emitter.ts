import { toValue, type Emitter } from 'liquidjs'

export interface Span {
  start: number
  end: number
}

/** Collects a document's output, and notes which parts of it came from a loop. */
export class BodyEmitter implements Emitter {
  buffer = ''
  loops: Span[] = []

  write(value: unknown): void {
    this.buffer += asText(value)
  }

  noteLoop(start: number): void {
    this.loops = [...this.loops.filter((inner) => inner.start < start), { start, end: this.buffer.length }]
  }
}

/** A value as Liquid prints it. */
export function asText(given: unknown): string {
  const value: unknown = toValue(given)
  if (Array.isArray(value)) return value.map(asText).join('')
  if (value === null || value === undefined) return ''
  return typeof value === 'object' && !(value instanceof Date) ? JSON.stringify(value) : String(value)
}
