// Lets `npm start` and `npm test` work on a fresh clone. It runs before any package is there.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const root = new URL('..', import.meta.url)
const needsTestTools = process.argv.includes('--dev')

/** @param {string} file */
function readJson(file) {
  const url = new URL(file, root)
  return existsSync(url) ? JSON.parse(readFileSync(url, 'utf8')) : null
}

const { dependencies, devDependencies } = readJson('package.json')
const locked = readJson('package-lock.json')?.packages

/** @param {string} name */
function isInstalled(name) {
  const version = readJson(`node_modules/${name}/package.json`)?.version
  return version !== undefined && version === (locked?.[`node_modules/${name}`]?.version ?? version)
}

if (!Object.keys({ ...dependencies, ...(needsTestTools && devDependencies) }).every(isInstalled)) {
  console.error('Installing dependencies.')
  const options = [
    locked ? 'ci' : 'install',
    '--no-audit',
    '--no-fund',
    ...(needsTestTools ? ['--include=dev'] : []),
  ]
  const shell = process.platform === 'win32'
  process.exitCode =
    spawnSync('npm', options, { cwd: fileURLToPath(root), stdio: 'inherit', shell }).status ?? 1
}
