import { existsSync, readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import type { Command } from 'commander'
import { BuilderProcess } from '../build/builder-process'
import { codeVersion } from '../build/code-version'
import { buildIdOf, readBuildRecord } from '../config/build-record'
import { projectPath } from '../config/project-paths'
import { serverSettings } from '../config/server-settings'
import { buildSite } from './build'
import { applyContentOption, contentOption, hostOption, portOption, type ServerOptions } from './options'
import { printProblems } from './report'
import { becomeNextServer } from './run-next'

export function register(program: Command): void {
  program
    .command('start')
    .description('serve the site, building it first if there is no build of this code and content folder')
    .addOption(contentOption())
    .addOption(portOption())
    .addOption(hostOption())
    .action(async (options: ServerOptions) => {
      applyContentOption(options)
      if (isBuilt()) await catchUp()
      else if (!(await buildSite())) return void (process.exitCode = 1)
      await becomeNextServer('start', options)
    })
}

function isBuilt(): boolean {
  const record = readBuildRecord()
  const idFile = projectPath('.next', 'BUILD_ID')
  if (!record || !existsSync(idFile) || readFileSync(idFile, 'utf8') !== buildIdOf(record)) return false
  const { contentDirs, contentSource } = serverSettings()
  // A remote source may be down, which must not keep the last good snapshot from being served.
  const isSameContent = contentSource !== null || isDeepStrictEqual(contentDirs, record.choices.contentDirs)
  return isSameContent && record.codeVersion === codeVersion()
}

/** Takes in edits to a folder since the build, so that even the first request shows them. */
async function catchUp(): Promise<void> {
  const settings = serverSettings()
  if (settings.contentSource) return
  const builder = new BuilderProcess(settings)
  const { problems, snapshot } = await builder.build({ skipUnchanged: true })
  builder.stop()
  printProblems(problems)
  if (!snapshot) console.error('Serving the last content that had no errors.')
}
