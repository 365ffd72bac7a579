import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml'
import type { z } from 'zod'
import { nearest } from '../documents/nearest'
import { withPlainSpaces } from '../documents/plain-spaces'
import { causeOf, error, warning, type Problem } from '../documents/problem'
import { keysAt, siteSchema, type SiteSettings } from './site-schema'
import { completeConfig } from './complete-config'
import type { SiteConfig } from './site-config'

type Place = readonly PropertyKey[]
type LineFinder = (place: Place) => number | null
type Values = Record<PropertyKey, unknown>

export interface ConfigFile {
  label: string
  text: string
}

/**
 * Validates `site.yml` files, of which a later one's top-level keys win.
 * A wrong key falls back to its default, so the rest of the site can still be checked.
 */
export function parseSiteConfig(
  files: readonly ConfigFile[],
  siteUrl: string | null = null,
): { config: SiteConfig; problems: Problem[] } {
  const problems: Problem[] = []
  const merged: Values = {}
  let redirectLine: (from: string) => number | null = () => null
  for (const file of files) {
    const { values, lineOf } = readYaml(file, problems)
    Object.assign(merged, withoutInvalid(values, file.label, lineOf, problems))
    const redirectKeys = keysByPath(values.redirects)
    if (values.redirects) redirectLine = (from) => lineOf(['redirects', redirectKeys.get(from) ?? from])
  }
  const settings: SiteSettings = siteSchema.parse(merged)
  return { config: completeConfig(settings, siteUrl, redirectLine), problems }
}

function readYaml({ label, text }: ConfigFile, problems: Problem[]): { values: Values; lineOf: LineFinder } {
  const lineCounter = new LineCounter()
  const yaml = parseDocument(withPlainSpaces(text), { lineCounter, prettyErrors: false, merge: true })
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line
  const lineOf: LineFinder = (place) => lineAt(offsetOf(yaml, place))
  const refuse = (line: number | null, message: string, hint: string): ReturnType<typeof readYaml> => {
    problems.push(error(label, line, message, hint))
    return { values: {}, lineOf }
  }

  const [mistake] = yaml.errors
  if (mistake) {
    const hint = 'Indent with spaces, set each key once, and quote text with a colon in it: title: "A: B"'
    return refuse(lineAt(mistake.pos[0]), `This is not valid YAML: ${mistake.message}.`, hint)
  }
  if (yaml.contents === null || (isScalar(yaml.contents) && yaml.contents.value === null))
    return { values: {}, lineOf }
  if (!isMap(yaml.contents))
    return refuse(1, 'The file holds no keys.', 'Write lines such as: title: My site')
  try {
    // The round trip refuses an alias that contains itself.
    const values = JSON.parse(JSON.stringify(yaml.toJS({ maxAliasCount: 100 }))) as Values
    return {
      values: Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null)),
      lineOf,
    }
  } catch (thrown) {
    const [cause] = causeOf(thrown).split('\n')
    return refuse(
      null,
      `Its aliases cannot be read: ${cause}.`,
      'Write the values out, or use fewer aliases.',
    )
  }
}

/** Where the deepest key of `place` that the file has begins. */
function offsetOf(yaml: Document, place: Place): number {
  let node: unknown = yaml.contents
  let offset = 0
  for (const key of place) {
    const pair = isMap(node) ? node.items.find((item) => String(item.key) === key) : undefined
    node = isSeq(node) ? node.items[Number(key)] : pair?.value
    const start = pair?.key ?? node
    if (isNode(start)) offset = start.range?.[0] ?? offset
  }
  return offset
}

function withoutInvalid(values: Values, label: string, lineOf: LineFinder, problems: Problem[]): Values {
  const invalid = new Set<PropertyKey | undefined>()
  for (const issue of siteSchema.safeParse(values).error?.issues ?? []) {
    if (issue.code !== 'unrecognized_keys') {
      problems.push(error(label, lineOf(issue.path), describe(issue, values), issue.message))
      invalid.add(issue.path[0])
      continue
    }
    for (const key of issue.keys) {
      problems.push(unknownKey(label, lineOf([...issue.path, key]), issue.path, key))
      Reflect.deleteProperty(valueAt(values, issue.path) as Values, key)
    }
  }
  return Object.fromEntries(Object.entries(values).filter(([key]) => !invalid.has(key)))
}

function describe(issue: z.core.$ZodIssue, values: Values): string {
  const name = issue.path.filter((key) => typeof key === 'string').join('.')
  if (issue.code === 'invalid_key')
    return `"${String(issue.path.at(-1))}" cannot be a key of \`${String(issue.path[0])}\`.`
  const value = valueAt(values, issue.path)
  if (value === undefined || value === null) return `\`${name}\` has no value.`
  return `\`${name}\` cannot be ${JSON.stringify(value).slice(0, 80)}.`
}

function unknownKey(label: string, line: number | null, parent: Place, key: string): Problem {
  const known = keysAt(parent)
  const meant = nearest(key, known)
  const hint = meant ? `Did you mean \`${meant}\`?` : `The keys here are: ${known.join(', ')}.`
  return warning(label, line, `The key \`${key}\` is unknown and has no effect.`, hint)
}

function valueAt(values: unknown, place: Place): unknown {
  // A lone value stands for a list of one, so a place can lead one step further than the file does.
  return place.reduce(
    (value, key) => (value && typeof value === 'object' ? (value as Values)[key] : value),
    values,
  )
}

/** Where each redirect stands in the file: in a map under its path as written, or in a list by position. */
function keysByPath(redirects: unknown): Map<string, string> {
  return new Map(
    Object.entries(redirects ?? {}).map(([key, value]: [string, { from?: unknown } | null]) => [
      String(value?.from ?? key).replace(/^\/?/, '/'),
      key,
    ]),
  )
}
