import { spawnSync } from 'node:child_process'
import { findChromium } from '../lib/audit/find-chromium'

function run(command: string): void {
  spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  })
}

// The system's package brings the libraries that a browser needs, but only root can install it.
if (!findChromium() && process.getuid?.() === 0)
  run(
    'command -v apt-get && apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core',
  )
if (!findChromium()) run('npx playwright install chromium')
if (!findChromium()) {
  console.error('No Chromium was found, and none could be installed. Install one, or set CHROME_PATH.')
  process.exitCode = 1
}
