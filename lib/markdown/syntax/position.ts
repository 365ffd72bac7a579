import type { Position } from 'unist'

/** For text that was cut or moved: it keeps a line, but no offsets, which would point at other text. */
export function onLine(line: number): Position {
  return { start: { line, column: 1 }, end: { line, column: 1 } }
}
