import { appendFileSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { CLIENT_MANIFEST, clientModulesOf } from './client-modules'

// A page's module hands Next the function that cuts it into segments. Where it no longer does, this is harmless.
const withoutSegments = `
if (process.env.OFFPRINT_PHASE === 'build')
  module.exports = Promise.resolve(module.exports).then((page) => ({ ...page, collectSegmentData() {} }))
`

/**
 * Next cuts each prerendered page into segments for its client router to prefetch. That is a third of the
 * time and five of the eight files, and no option turns it off. Only a client component can ask for one.
 */
export function skipUnusedSegments(distDir: string): void {
  const serverDir = path.join(distDir, 'server')
  if (!hasClientComponents(serverDir))
    appendFileSync(path.join(serverDir, 'app/[[...path]]/page.js'), withoutSegments)
}

/** Whether any page of the build uses a client component, such as `next/link` or one of the owner's. */
function hasClientComponents(serverDistDir: string): boolean {
  const appDir = path.join(serverDistDir, 'app')
  return readdirSync(appDir, { recursive: true, encoding: 'utf8' })
    .filter((file) => path.basename(file) === CLIENT_MANIFEST)
    .flatMap((file) => clientModulesOf(path.join(appDir, file)))
    .some(({ isFramework }) => !isFramework)
}
