import path from 'node:path'
import { ancestorsOf, findPackage, offprintRequestOf } from './packages.js'

/**
 * What a new site's package.json should say to get the engine in `engineDir`: whatever installed that one.
 * A bare version would be wrong for a tarball or a git URL, and might fetch another package of the name.
 */
export function engineRequest(engineDir: string, siteDir: string): string {
  const fromSite = (target: string): string =>
    `file:${path.relative(siteDir, target).replaceAll(path.sep, '/')}`
  for (const dir of ancestorsOf(engineDir).slice(1)) {
    const request = offprintRequestOf(dir)
    if (!request || findPackage('offprint', dir) !== engineDir) continue
    return request.startsWith('file:') ? fromSite(path.resolve(dir, request.slice('file:'.length))) : request
  }
  return fromSite(engineDir)
}
