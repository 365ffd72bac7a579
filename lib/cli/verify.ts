import { InvalidArgumentError, type Command } from 'commander'
import { ImportFailure } from '../import/import-failure'
import { parseAddress } from './options'
import { printable, printProblems } from './report'

interface VerifyOptions {
  against: URL
  concurrency: number
  json?: boolean
}

export function register(program: Command): void {
  program
    .command('verify')
    .description('check that every URL of an old site still answers, and that its pages say the same')
    .argument(
      '<old>',
      'a sitemap or sitemap index (file or URL), a list of URLs, or a built folder such as _site',
    )
    .requiredOption('--against <url>', 'the running site, with its base path if it has one', parseAddress)
    .option('--concurrency <number>', 'how many requests to make at once', parseConcurrency, 8)
    .option('--json', 'print the result of every URL as JSON')
    .action(verify)
}

async function verify(old: string, { against, concurrency, json }: VerifyOptions): Promise<void> {
  const { verifySite } = await import('../import/verify/verify-site')
  const { formatVerification } = await import('../import/verify/format-verification')
  try {
    const verification = await verifySite(old, against, { concurrency, onProgress: showProgress })
    console.log(json ? JSON.stringify(verification, null, 2) : printable(formatVerification(verification)))
    if (!verification.ok) process.exitCode = 1
  } catch (thrown) {
    if (!(thrown instanceof ImportFailure)) throw thrown
    if (json) console.log(JSON.stringify({ ok: false, problems: [thrown.problem] }, null, 2))
    else printProblems([thrown.problem])
    process.exitCode = 1
  }
}

/** One line that rewrites itself in a terminal. A log gets a line for each quarter. */
function showProgress(done: number, total: number): void {
  const { stderr } = process
  const line = `Verifying: ${done} of ${total}`
  const quarter = (count: number): number => Math.floor((4 * count) / total)
  if (stderr.isTTY) stderr.write(`\r\x1b[K${done < total ? line : ''}`)
  else if (quarter(done) > quarter(done - 1)) stderr.write(`${line}\n`)
}

function parseConcurrency(text: string): number {
  if (/^[1-9]\d?$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Write a whole number from 1 to 99.')
}
