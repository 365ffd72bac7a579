export { defineConfig } from './config/extensions'
export type { Attributes, Converter, Extensions, ParsedEntry, Parser } from './config/extensions'
