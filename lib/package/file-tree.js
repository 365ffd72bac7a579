import { lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'

/** @typedef {Map<string, Buffer>} FileTree Contents by relative path, with forward slashes. */

/**
 * Reads the named files and folders of `dir`. Those that do not exist are passed over.
 * @param {string} dir
 * @param {string[]} entries
 * @param {(file: string) => boolean} isLeftOut is given a folder with a slash at its end
 * @returns {FileTree}
 */
export function readTree(dir, entries, isLeftOut) {
  /** @type {FileTree} */
  const tree = new Map()
  /** @param {string} entry */
  const visit = (entry) => {
    const location = path.join(dir, entry)
    const stats = statSync(location, { throwIfNoEntry: false })
    if (stats?.isFile() && !isLeftOut(entry)) tree.set(entry, readFileSync(location))
    else if (stats?.isDirectory() && !isLeftOut(`${entry}/`))
      for (const name of readdirSync(location)) visit(`${entry}/${name}`)
  }
  entries.forEach(visit)
  return tree
}

/**
 * Makes `dir` hold `tree` and nothing else but `kept`. Equal files are left alone, so watchers stay quiet.
 * @param {string} dir
 * @param {FileTree} tree
 * @param {string[]} kept
 */
export function syncTree(dir, tree, kept) {
  const folders = new Set([...tree.keys(), ...kept].flatMap(foldersOf))
  /** @param {string} prefix */
  const sweep = (prefix) => {
    for (const found of readdirSync(path.join(dir, prefix), { withFileTypes: true })) {
      const entry = prefix + found.name
      if (kept.includes(entry) || (found.isFile() && tree.has(entry))) continue
      if (found.isDirectory() && folders.has(entry)) sweep(`${entry}/`)
      else rmSync(path.join(dir, entry), { recursive: true, force: true })
    }
  }
  mkdirSync(dir, { recursive: true })
  sweep('')

  for (const [file, bytes] of tree) {
    const location = path.join(dir, file)
    const size = lstatSync(location, { throwIfNoEntry: false })?.size
    if (size === bytes.length && readFileSync(location).equals(bytes)) continue
    mkdirSync(path.dirname(location), { recursive: true })
    writeFileSync(location, bytes)
  }
}

/**
 * @param {string} file
 * @returns {string[]}
 */
function foldersOf(file) {
  const folder = path.posix.dirname(file)
  return folder === '.' ? [] : [folder, ...foldersOf(folder)]
}
