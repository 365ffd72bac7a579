import type { PluggableList } from 'unified'

export type Attributes = Record<string, unknown>

export interface ParsedEntry {
  attributes: Attributes
  body: string
}

/** Reads the files that match `glob` in place of the built-in front matter dialects. */
export interface Parser {
  /** Relative to the content folder: `tips/*.json`. */
  glob: string
  parse(path: string, text: string): ParsedEntry | ParsedEntry[] | Promise<ParsedEntry | ParsedEntry[]>
}

/** Turns a body into HTML. */
export type Converter = (body: string, path: string, attributes: Attributes) => string | Promise<string>

/** The default export of `offprint.config.ts`. */
export interface Extensions {
  parsers?: Parser[]
  /** By file extension, with its dot: `.txt`. */
  converters?: Record<string, Converter>
  /** Returns fields that are laid over the front matter before it is validated. */
  derive?(
    path: string,
    attributes: Attributes,
    body: string,
  ): Attributes | undefined | Promise<Attributes | undefined>
  remarkPlugins?: PluggableList
  rehypePlugins?: PluggableList
}
