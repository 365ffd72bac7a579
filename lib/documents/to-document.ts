import type { Attributes } from '../config/extensions'
import type { Collection } from '../config/site-config'
import type { SourceFile } from '../sources/source'
import { bareKey, fieldOf } from './field-names'
import { FieldReader, isBlank } from './field-reader'
import * as values from './field-values'
import { takeFirstHeading } from './first-heading'
import { lineAt, skipBlankLines } from './lines'
import { parseDate } from './parse-date'
import { pathDefaults, type PathDefaults } from './path-defaults'
import { hasErrors, type Problem } from './problem'
import { slugFromTitle } from './slug'
import type { SourceDocument } from './source-document'

/** Fields and a body, from a dialect or a custom parser, not yet validated. */
export interface Entry {
  attributes: Attributes
  lines: ReadonlyMap<string, number>
  format: SourceDocument['format']
  body: string
  bodyLine: number
  /** Where a missing slug comes from. `title-if-undated` is the title unless the path has a date. */
  slugFrom: 'path' | 'title' | 'title-if-undated'
}

export interface DocumentPlace {
  file: Pick<SourceFile, 'path' | 'label'>
  collection: Collection
  timezone: string
}

/** Validates an entry's fields and fills in the missing ones. The document is null if there are errors. */
export function toDocument(
  entry: Entry,
  { file, collection, timezone }: DocumentPlace,
): { document: SourceDocument | null; problems: Problem[] } {
  const reader = new FieldReader(entry.attributes, entry.lines, file.label)
  const defaults = pathDefaults(file.path, collection)
  const { title, body, bodyLine, isTitled } = readTitle(reader, entry, defaults)
  // Some engines write the date as `published: 2024-01-15`.
  const { published } = entry.attributes
  const publishedOn = typeof published === 'string' ? parseDate(published, timezone).date : null
  const draftMarks = reader.all('draft', (value, key) =>
    key === 'published' && publishedOn ? undefined : values.asFlag(value, key) === (key === 'draft'),
  )
  const image = reader.one('image', values.asImage)
  const slug = reader.one('slug', (value) => values.asSlug(value, collection.name === 'pages'))
  const isNamedByTitle =
    entry.slugFrom === 'title' || (entry.slugFrom === 'title-if-undated' && !defaults.day)

  const document: SourceDocument = {
    collection: collection.name,
    source: file.path,
    label: file.label,
    title,
    date: readDate(reader, publishedOn ?? defaults.day, timezone),
    updated:
      reader.one('updated', (value) =>
        typeof value === 'boolean' ? undefined : values.asDate(value, timezone),
      ) ?? null,
    tags: values.distinctTerms(reader.all('tags', values.asTerms).flat()),
    categories: values.distinctTerms(reader.all('category', values.asTerms).flat()),
    authors: [...new Set(reader.all('author', values.asAuthors).flat())],
    excerpt: reader.one('excerpt', values.asOptionalText) ?? null,
    image: image?.path ?? null,
    imageAlt: reader.one('image_alt', values.asText) ?? image?.alt ?? null,
    slug: slug ?? ((isNamedByTitle && isTitled && defaults.slug && slugFromTitle(title)) || defaults.slug),
    slugIsChosen: slug !== undefined,
    permalink: reader.one('permalink', values.asPermalink) ?? null,
    redirectFrom: reader.one('redirect_from', values.asPaths) ?? [],
    feedId: reader.one('feed_id', values.asText) ?? null,
    lang: reader.one('lang', values.asLanguage) ?? null,
    draft: defaults.isDraft || draftMarks.includes(true),
    scripts: reader.one('scripts', values.asFlag) ?? false,
    // Themes put their own settings below `toc`, which means that they want one.
    toc: reader.one('toc', (value, key) => typeof value === 'object' || values.asFlag(value, key)) ?? null,
    extra: reader.leftOver(),
    fieldLines: reader.fieldLines,
    format: entry.format,
    body,
    bodyLine,
  }
  reportMissing(reader, document, collection, {
    title: isTitled,
    date: (publishedOn ?? defaults.day) !== null,
  })
  return { document: hasErrors(reader.problems) ? null : document, problems: reader.problems }
}

function readTitle(
  reader: FieldReader,
  entry: Entry,
  defaults: PathDefaults,
): Pick<SourceDocument, 'title' | 'body' | 'bodyLine'> & { isTitled: boolean } {
  const written = reader.one('title', values.asText)
  const heading = reader.has('title') ? null : takeFirstHeading(entry.body, entry.format)
  if (heading) reader.fieldLines.title = entry.bodyLine + heading.line - 1
  const body = heading?.body ?? entry.body
  const start = skipBlankLines(body, 0)
  return {
    title: written ?? heading?.title ?? defaults.title,
    isTitled: reader.has('title') || heading !== null,
    body: body.slice(start),
    bodyLine: entry.bodyLine + lineAt(body, start) - 1,
  }
}

function readDate(reader: FieldReader, day: string | null, timezone: string): string | null {
  const written = reader.one('date', (value) => values.asDate(value, timezone))
  if (reader.has('date') || day === null) return written ?? null
  const parsed = parseDate(day, timezone)
  if (parsed.date === null) {
    const message = `${day} in the file's path is not a date: ${parsed.cause}.`
    reader.report(
      'error',
      null,
      message,
      'Rename the file as in 2024-01-15-my-post.md, or add a `date` field.',
    )
  }
  return parsed.date
}

function reportMissing(
  reader: FieldReader,
  document: SourceDocument,
  collection: Collection,
  found: { title: boolean; date: boolean },
): void {
  const isSet = (key: string): boolean => {
    const field = fieldOf(key)
    if (field) return reader.has(field) || ((field === 'title' || field === 'date') && found[field])
    return Object.entries(document.extra).some(
      ([own, value]) => bareKey(own) === bareKey(key) && !isBlank(value),
    )
  }
  const missing = collection.required.filter((key) => !isSet(key))
  for (const key of missing) {
    const hint = `Add it to the front matter, or take it out of collections.${collection.name}.required in site.yml.`
    reader.report(
      'error',
      1,
      `\`${key}\` is missing, and every document in ${collection.name} needs it.`,
      hint,
    )
  }
  if (collection.name === 'posts' && !document.draft && !isSet('date') && !missing.includes('date')) {
    const hint =
      'Add a field such as date: 2024-01-15, start the file name with the date, or set draft: true.'
    reader.report('error', 1, 'The post has no date.', hint)
  }
  const needsTitle = collection.name !== 'tips' && document.slug !== '' && !missing.includes('title')
  if (needsTitle && !found.title) {
    const message = `There is no title, so "${document.title}" is taken from the file name.`
    reader.report('warning', 1, message, 'Add a `title` field, or start the text with a # heading.')
  }
}
