import { resolve } from 'node:path'
import type { BuildSettings } from '../build/build-settings'
import { folderSource } from './folder-source'
import { mergeSources } from './merge-sources'
import type { ContentSource } from './source'

/** The source that the settings name. Keep it between builds: later fetches read only what changed. */
export function openSource(settings: BuildSettings): ContentSource {
  const { contentDirs, siteDir } = settings
  const distinct = new Map(contentDirs.map((dir) => [resolve(siteDir, dir), dir]))
  return mergeSources([...distinct.values()].map((dir) => folderSource(dir, siteDir)))
}
