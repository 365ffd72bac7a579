import type { Extensions } from './config/extensions.js'

export type { Attributes, Converter, Extensions, ParsedEntry, Parser } from './config/extensions.js'

/** Gives `offprint.config.ts` its types. */
export function defineConfig(extensions: Extensions): Extensions
