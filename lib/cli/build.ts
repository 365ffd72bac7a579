import type { Command } from 'commander'
import { readBuildRecord } from '../config/build-record'
import { builtStoreDir } from '../config/project-paths'
import { prerenderedPages } from '../site/prerendered-pages'
import { Site } from '../site/site'
import { StoreLayout } from '../site/store-layout'
import { applyContentOption, contentOption, type ContentOptions } from './options'
import { count, secondsSince } from './report'
import { runNextBuild } from './run-next'

export function register(program: Command): void {
  program
    .command('build')
    .description('check the content and prerender the site')
    .addOption(contentOption())
    .action(async (options: ContentOptions) => {
      applyContentOption(options)
      if (!(await buildSite())) process.exitCode = 1
    })
}

export async function buildSite(): Promise<boolean> {
  const started = performance.now()
  const record = (await runNextBuild()) && readBuildRecord()
  if (!record) return false
  const site = new Site(new StoreLayout(builtStoreDir()), record.snapshotId)
  const address = site.config.origin + site.config.basePath
  console.log(
    `Prerendered ${count(prerenderedPages(site).length, 'page')} for ${address} in ${secondsSince(started)}.`,
  )
  return true
}
