import type { NextConfig } from 'next'
import path from 'node:path'
import { pathToFileURL } from 'node:url'

// Next compiles this file to CommonJS. A Function keeps the import a real one, as an ES module needs.
const importModule = new Function('url', 'return import(url)') as <Module>(url: string) => Promise<Module>

/** Contentlayer runs from here, by phase, so plain `next dev` and `next build` need no other command. */
export default async function config(phase: string): Promise<NextConfig> {
  const engineUrl = pathToFileURL(path.join(__dirname, 'bin/engine.js')).href
  const { loadEngine } = await importModule<typeof import('./bin/engine.js')>(engineUrl)
  const { nextConfigFor }: typeof import('./lib/cli/next-config') = await loadEngine('next-config')
  return nextConfigFor(phase)
}
