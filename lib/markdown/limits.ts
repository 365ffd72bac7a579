import type { Node, Parent } from 'unist'
import { tagsIn } from './syntax/html-tags'

/** Parsers take quadratic time, or run out of stack, on what goes far past these. */
export const limits = { nesting: 100, marksInParagraph: 2000, lines: 20_000, listsAndQuotes: 2000 }

/** A body that cannot be rendered. `line` counts from the start of the body. */
export class Refusal extends Error {
  constructor(
    readonly line: number | null,
    message: string,
    readonly hint: string,
  ) {
    super(message)
  }
}

export function tooDeep(line: number | null): Refusal {
  return new Refusal(
    line,
    `Quotes, lists, brackets or tags are nested more than ${limits.nesting} deep.`,
    'Close the tags that are left open, or put the text in a code block.',
  )
}

export function checkTreeDepth(node: Node | Parent, depth = 0, line: number | null = null): void {
  const here = node.position?.start?.line ?? line
  // A level of a list is two nodes.
  if (depth > limits.nesting * 2 + 10) throw tooDeep(here)
  const children = 'content' in node ? [node.content as Node] : 'children' in node ? node.children : []
  for (const child of children) checkTreeDepth(child, depth + 1, here)
}

const closedByTheNext = new Set('p li dd dt tr td th option tbody thead tfoot colgroup rt rp a'.split(' '))

/** Refuses runs of raw HTML that would keep the HTML parser busy. */
export function checkTagDepth(runs: { value: string; position?: Node['position'] }[]): void {
  const open: string[] = []
  for (const { value, position } of runs) {
    for (const { name, kind, start } of tagsIn(value)) {
      if (kind === 'open' && !closedByTheNext.has(name)) open.push(name)
      if (kind === 'close' && open.includes(name)) open.length = open.lastIndexOf(name)
      if (open.length > limits.nesting) {
        throw tooDeep((position?.start.line ?? 1) + value.slice(0, start).split('\n').length - 1)
      }
    }
  }
}
