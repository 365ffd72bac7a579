import { warning, type Problem } from '../documents/problem'
import { holdsLocalPath, isBibliographicField } from './bibliographic-fields'
import type { Details, Publication, RichText } from './publication'
import { kindOf } from './publication-kind'
import { readDate } from './read-date'
import { readLinks } from './read-links'
import { readNames, type NameList } from './read-names'
import { readRichText } from './read-rich-text'
import type { Entry } from './resolve-entries'

/** Reads one entry for display. Its `id` is its key, which may not be unique yet. */
export function readPublication(entry: Entry, problems: Problem[]): Publication {
  const { key, type, source } = entry
  const warn = (message: string, hint: string): void =>
    void problems.push(warning(source.label, source.line, `The entry "${key}" ${message}`, hint))
  const reader = new FieldReader(entry, warn)
  const links = readLinks(entry.fields, warn)
  const venue = readVenue(reader, type) ?? (isArxivEprint(reader) ? { text: 'arXiv' } : null)
  const title = reader.title('') ?? reader.title('issue') ?? reader.title('book')
  if (!title) warn('has no title.', 'Add title = {…}.')
  const date = readDate((name) => reader.text(name))
  const writtenDate = reader.text('date', 'year')
  if (writtenDate && date.year === null && !date.forthcoming && !/^n\.? ?d\.?$/i.test(writtenDate))
    warn(
      `is listed as undated, because "${writtenDate}" is not a year.`,
      'Write year = {2024} or year = {in press}.',
    )
  const authors = reader.names('author')

  return {
    id: key,
    key,
    type,
    kind: kindOf(type, venue?.text),
    href: '',
    source,
    title: title ?? { text: key },
    authors: authors.people,
    hasMoreAuthors: authors.hasMore,
    editors: reader.names('editor').people,
    translators: reader.names('translator').people,
    ...date,
    venue,
    details: readDetails(reader, venue?.text),
    ...links,
    keywords: [...new Set(reader.text('keywords')?.split(/\s*[,;]\s*/))].filter(Boolean),
    selected: /^(true|yes|1)$/i.test(reader.text('selected') ?? ''),
    abbr: reader.text('abbr') ?? null,
    abstract: reader.rich('abstract'),
    note: reader.rich('note', 'addendum'),
    annotation: reader.markdown('annotation'),
    additionalInfo: reader.markdown('additional_info'),
    award: readAward(reader),
    fields: Object.fromEntries([...reader.fields].filter(([name]) => isBibliographicField(name))),
  }
}

class FieldReader {
  readonly fields: Map<string, string>

  constructor(
    entry: Entry,
    private readonly warn: (message: string, hint: string) => void,
  ) {
    const isProse = (name: string): boolean => /title$|^abstract$/.test(name)
    this.fields = new Map(
      [...entry.fields].filter(([name, value]) => isProse(name) || !holdsLocalPath(value)),
    )
  }

  /** The first of these fields that the entry has. */
  rich(...names: string[]): RichText | null {
    return this.read(names.map((name) => this.fields.get(name)).find(Boolean))
  }

  text(...names: string[]): string | undefined {
    return this.rich(...names)?.text
  }

  /** `title`, `booktitle` and so on, each with its subtitle. */
  title(prefix: string): RichText | null {
    const title = this.fields.get(`${prefix}title`)
    const subtitle = this.fields.get(`${prefix}subtitle`)
    const colon = /[.:?!]\}*$/.test(title ?? '') ? '' : ':'
    return this.read(title && subtitle ? `${title}${colon} ${subtitle}` : title)
  }

  /** al-folio reads these fields as Markdown, so links and emphasis may be written that way. */
  markdown(name: string): RichText | null {
    return this.read(
      this.fields
        .get(name)
        ?.replace(/\[([^\]]+)\]\((https?:(?:[^\s()]|\([^\s()]*\))+)\)/g, '\\href{$2}{$1}')
        .replace(/<a href=["'](https?:[^"']+)["'][^>]*>([^<]+)<\/a>/g, '\\href{$1}{$2}')
        .replace(/\*\*(\w[^*]*)\*\*|<(?:b|strong)>([^<]+)<\/(?:b|strong)>/g, '\\textbf{$1$2}')
        .replace(/(?<![\w*])\*(\w[^*]*(?<!\s))\*(?!\w)/g, '\\emph{$1}')
        .replace(/<br ?\/?>/g, ' '),
    )
  }

  names(name: string): NameList {
    const list = readNames(this.fields.get(name) ?? '', this.onUnknownMacro)
    for (const names of list.unclear)
      this.warn(
        `has "${names}" as one ${name}.`,
        'Put "and" between names, or braces around the name of a body.',
      )
    return list
  }

  private read(tex: string | undefined): RichText | null {
    const value = tex === undefined ? null : readRichText(tex, this.onUnknownMacro)
    return value?.text ? value : null
  }

  private readonly onUnknownMacro = (macro: string): void =>
    this.warn(
      `uses \\${macro}, which is not a known macro. Its text is kept.`,
      `Write the text itself, or define it: @preamble{"\\newcommand{\\${macro}}{…}"}`,
    )
}

function isArxivEprint(reader: FieldReader): boolean {
  return /^arxiv$/i.test(reader.text('eprinttype', 'archiveprefix') ?? '')
}

function readVenue(reader: FieldReader, type: string): RichText | null {
  const kind = kindOf(type)
  const journal = reader.title('journal') ?? reader.rich('journal', 'shortjournal')
  const book = reader.fields.has('title') ? reader.title('book') : null
  if (kind === 'book')
    return reader.rich('publisher', 'organization', 'institution', 'howpublished') ?? journal
  if (kind === 'thesis' || kind === 'report')
    return reader.rich('school', 'institution', 'organization', 'publisher') ?? journal
  return (
    (kind === 'conference' || kind === 'chapter' ? (book ?? journal) : (journal ?? book)) ??
    reader.rich('eventtitle', 'howpublished', 'publisher', 'organization', 'school', 'institution')
  )
}

function readDetails(reader: FieldReader, venue: string | undefined): Details {
  const unlessVenue = (text: string | undefined): string | undefined => (text === venue ? undefined : text)
  const details: Details = {
    genre: reader.text('type'),
    mainTitle: reader.title('main')?.text,
    event: reader.fields.has('booktitle') ? undefined : unlessVenue(reader.text('eventtitle')),
    series: reader.text('series'),
    edition: reader.text('edition'),
    version: reader.text('version'),
    volume: [reader.text('volume'), reader.text('part')].filter(Boolean).join('.'),
    number: reader.text('number', 'issue'),
    chapter: reader.text('chapter'),
    pages: reader
      .text('pages', 'eid', 'articleno')
      ?.replace(/(?<=\w) ?[-–—‐]+ ?(?=[a-z]?\d|[ivxlc]+\b)/gi, '–'),
    publisher: unlessVenue(reader.text('publisher', 'organization')),
    place: reader.text('address', 'location'),
    isbn: reader.text('isbn'),
    issn: reader.text('issn'),
    language: reader.text('langid', 'language'),
  }
  return Object.fromEntries(Object.entries(details).filter(([, value]) => value))
}

function readAward(reader: FieldReader): Publication['award'] {
  const name = reader.text('award_name') ?? null
  const description = reader.markdown('award')
  if (!name && (!description || /^false$/i.test(description.text))) return null
  return { name, description: /^true$/i.test(description?.text ?? '') ? null : description }
}
