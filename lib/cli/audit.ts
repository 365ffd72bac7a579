import type { Command } from 'commander'
import type { PageResult } from '../audit/verdict'
import { isOn } from '../config/environment'
import { applyContentOption, contentOption, parseAddress, type ContentOptions } from './options'
import { count, printable } from './report'

interface AuditOptions extends ContentOptions {
  against?: URL
  ci?: boolean
}

export function register(program: Command): void {
  program
    .command('audit')
    .description('run Lighthouse on a page of each kind, and weigh a post')
    .addOption(contentOption())
    .option(
      '--against <url>',
      'where this content is already served, with its base path if it has one',
      parseAddress,
    )
    .option('--ci', 'leave out performance, which varies with the load on the machine')
    .action(audit)
}

async function audit(options: AuditOptions): Promise<void> {
  applyContentOption(options)
  const { failuresOf, formatTable } = await import('../audit/verdict')
  const results = await measurePages(options)
  const failures = results.flatMap(failuresOf)
  console.log(printable(`\n${formatTable(results)}\n`))
  if (failures.length === 0) return console.log(`${count(results.length, 'page')} passed.`)
  console.error(printable(failures.join('\n')))
  process.exitCode = 1
}

async function measurePages({ against, ci }: AuditOptions): Promise<PageResult[]> {
  const { categories } = await import('../audit/measurement')
  const { loadTools, runLighthouse } = await import('../audit/run-lighthouse')
  const { localTarget, remoteTarget } = await import('../audit/target')
  const tools = await loadTools()
  const wanted = categories.filter((category) => !ci || category !== 'performance')
  console.error(against ? 'Reading the content.' : 'Starting the site, after a build if it needs one.')
  const target = await (against ? remoteTarget(against) : localTarget(process.argv[1] ?? ''))

  const results: PageResult[] = []
  try {
    for (const { name, href, budget } of target.pages) {
      console.error(href === null ? `Skipping ${name}: the site has none.` : `Auditing ${href}`)
      if (href === null) continue
      const measurement = await runLighthouse(target.urlOf(href), wanted, tools)
      // Vercel keeps React's runtime. On this machine, only the switch may.
      const isExempt = measurement.hasRuntime && (against || isOn(process.env.OFFPRINT_KEEP_RUNTIME))
      if (name === 'post' && (isExempt || !budget))
        console.error(
          `No byte budget applies: it has ${budget ? "React's runtime" : 'maths or scripts of its own'}.`,
        )
      results.push({ name, href, budget: isExempt ? undefined : budget, ...measurement })
    }
  } finally {
    target.stop?.()
  }
  return results
}
