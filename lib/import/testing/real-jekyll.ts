import { execFileSync, spawnSync } from 'node:child_process'

export const hasJekyll = spawnSync('jekyll', ['--version']).status === 0
export const NO_JEKYLL = 'Jekyll is not installed, so there is nothing to compare with.'

/** Builds a site with the real Jekyll, on a machine whose clock is in UTC. */
export function buildWithJekyll(source: string, destination: string) {
  const options = ['--quiet', '--disable-disk-cache', '--source', source, '--destination', destination]
  execFileSync('jekyll', ['build', ...options], {
    env: { ...process.env, TZ: 'UTC', LANG: 'C.UTF-8', JEKYLL_NO_BUNDLER_REQUIRE: 'true' },
  })
}
