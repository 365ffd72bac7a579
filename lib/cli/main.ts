import { CommanderError } from 'commander'
import { causeOf } from '../documents/problem'
import { createProgram } from './program'

const WRONG_USAGE = 2

export async function main(argv: string[]): Promise<void> {
  process.env.OFFPRINT_SITE_DIR ??= process.cwd()
  process.env.NEXT_TELEMETRY_DISABLED ??= '1'
  try {
    await createProgram().parseAsync(argv)
  } catch (thrown) {
    if (thrown instanceof CommanderError) {
      process.exitCode = thrown.exitCode === 0 ? 0 : WRONG_USAGE
      return
    }
    console.error(`error: ${causeOf(thrown)}`)
    process.exitCode = 1
  }
}
