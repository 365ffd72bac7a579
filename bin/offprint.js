#!/usr/bin/env node
import { realpathSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { mirrorDirFor } from '../lib/package/locate-project.js'
import { updateMirror } from '../lib/package/mirror.js'
import { watchTheme } from '../lib/package/theme-files.js'

const args = process.argv.slice(2)
const engineDir = realpathSync(fileURLToPath(new URL('..', import.meta.url)))
const siteDir = realpathSync(process.env.OFFPRINT_SITE_DIR ?? '.')
const mirrorDir = mirrorDirFor(engineDir, siteDir, args)
Object.assign(process.env, { OFFPRINT_ENGINE_DIR: engineDir, OFFPRINT_SITE_DIR: siteDir })

/**
 * @param {string} mirrorDir
 * @returns {boolean}
 */
function refresh(mirrorDir) {
  try {
    updateMirror({ engineDir, siteDir, mirrorDir })
    return true
  } catch (thrown) {
    console.error(`error: ${mirrorDir} cannot be updated: ${/** @type {Error} */ (thrown).message}`)
    return false
  }
}

if (mirrorDir && !refresh(mirrorDir)) process.exit(1)
const stopWatching = mirrorDir && args[0] === 'dev' && (await watchTheme(siteDir, () => refresh(mirrorDir)))

/** @type {import('./engine.js')} */
const { loadEngine } = await import(pathToFileURL(path.join(mirrorDir ?? engineDir, 'bin/engine.js')).href)
const { main } = await loadEngine('cli').catch((/** @type {NodeJS.ErrnoException} */ thrown) => {
  if (thrown.code !== 'ERR_MODULE_NOT_FOUND') throw thrown
  console.error(`error: ${thrown.message}\n  Install the dependencies first: npm install`)
  process.exit(1)
})
await main(process.argv, mirrorDir ? siteDir : engineDir)
// A preview that is running has set no exit code.
if (stopWatching && process.exitCode !== undefined) await stopWatching()
