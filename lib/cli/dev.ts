import type { Command } from 'commander'
import { applyContentOption, contentOption, hostOption, portOption, type ServerOptions } from './options'
import { becomeNextServer } from './run-next'

export function register(program: Command): void {
  program
    .command('dev')
    .description('preview the site, drafts included, and reload on every save')
    .addOption(contentOption())
    .addOption(portOption())
    .addOption(hostOption())
    .action(async (options: ServerOptions) => {
      applyContentOption(options)
      await becomeNextServer('dev', options)
    })
}
