import { isWithin, rangesOf, replaceMatches } from './source-ranges'

const definition = /^ {0,3}\[([^^\]\n][^\]\n]*)\]:.*\n?/gm

function keyOf(label = ''): string {
  return label.trim().replace(/\s+/g, ' ').toLowerCase()
}

/** Tells whether a text defines a link's label. */
export function definedIn(markdown: string): (label: string | undefined) => boolean {
  const labels = new Set([...markdown.matchAll(definition)].map(([, label]) => keyOf(label)))
  return (label) => labels.has(keyOf(label))
}

/** Of two definitions of one label, kramdown takes the last and CommonMark the first. */
export function dropOverriddenDefinitions(markdown: string): string {
  const all = [...markdown.matchAll(definition)]
  if (new Set(all.map(([, label]) => keyOf(label))).size === all.length) return markdown
  const ranges = rangesOf(markdown, ['definition'])
  const real = all.filter(({ index, 0: line }) => isWithin(ranges, index + line.indexOf('[')))
  const last = new Map(real.map(({ 1: label, index }) => [keyOf(label), index]))
  const overridden = new Set(
    real.filter(({ 1: label, index }) => last.get(keyOf(label)) !== index).map(({ index }) => index),
  )
  return replaceMatches(markdown, definition, ({ index }) => (overridden.has(index) ? '' : undefined))
}
