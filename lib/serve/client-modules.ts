import { readFileSync } from 'node:fs'
import path from 'node:path'
import { runInNewContext } from 'node:vm'

interface ClientManifest {
  clientModules: Record<string, { id: number | string }>
}

interface ClientModule {
  /** As it stands in a page's payload. */
  id: string
  isFramework: boolean
}

export const CLIENT_MANIFEST = 'page_client-reference-manifest.js'

// Next's router and error boundaries, which every page names and a page of plain links can do without.
const frameworkPath = /next\/dist\/(esm\/)?(client\/components|lib\/framework|lib\/metadata)\//

let frameworkIds: Set<string> | undefined

/** Whether a client module of the build is Next's own. A process serves one build, so this reads it once. */
export function isFrameworkModule(id: string, serverDistDir: string): boolean {
  return (frameworkIds ??= frameworkModuleIds(serverDistDir)).has(id)
}

function frameworkModuleIds(serverDistDir: string): Set<string> {
  const modules = clientModulesOf(path.join(serverDistDir, 'app/[[...path]]', CLIENT_MANIFEST))
  return new Set(modules.filter(({ isFramework }) => isFramework).map(({ id }) => id))
}

export function clientModulesOf(manifestFile: string): ClientModule[] {
  const scope: { __RSC_MANIFEST?: Record<string, ClientManifest>; process: object } = { process: { env: {} } }
  runInNewContext(readFileSync(manifestFile, 'utf8'), scope)
  return Object.values(scope.__RSC_MANIFEST ?? {})
    .flatMap(({ clientModules }) => Object.entries(clientModules))
    .map(([name, { id }]) => ({ id: JSON.stringify(id), isFramework: frameworkPath.test(name) }))
}
