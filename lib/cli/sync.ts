import { InvalidArgumentError, Option, type Command } from 'commander'
import { parseDuration } from '../publish/duration'
import { parseAddress } from './options'
import { printable, printProblems } from './report'

interface SyncOptions {
  against: URL
  timeout: number
}

export function register(program: Command): void {
  program
    .command('sync')
    .description('make a running site publish the head of its source, and wait for it; needs SYNC_SECRET')
    .requiredOption('--against <url>', 'the running site, with its base path if it has one', parseAddress)
    .addOption(
      new Option('--timeout <time>', 'how long to wait').default(600_000, '10m').argParser(parseTimeout),
    )
    .action(sync)
}

async function sync({ against, timeout }: SyncOptions, command: Command): Promise<void> {
  const secret = process.env.SYNC_SECRET?.trim()
  if (!secret) command.error('error: set SYNC_SECRET to the secret that the server has.')
  const { requestSync } = await import('../publish/request-sync')
  const result = await requestSync(against, secret, timeout)
  if (result.kind === 'failed') throw new Error(printable(result.message))
  if (result.kind === 'deploying') return console.log('The host has started a build. Its log has the result.')

  const { attempt, revision } = result
  printProblems(attempt.problems)
  if (attempt.ok) return console.log(printable(`Serving revision ${revision}.`))
  console.error(printable(`The sync failed. The site still serves revision ${revision}.`))
  process.exitCode = 1
}

function parseTimeout(text: string): number {
  const ms = parseDuration(text)
  if (!ms) throw new InvalidArgumentError('Write a time such as 90s or 15m.')
  return ms
}
