import { readFileSync } from 'node:fs'
import path from 'node:path'
import { runInNewContext } from 'node:vm'

interface ClientManifest {
  clientModules: Record<string, { id: number | string }>
}

// Next's router and error boundaries, which every page names and a page of plain links can do without.
const frameworkPath = /next\/dist\/(esm\/)?(client\/components|lib\/framework|lib\/metadata)\//

/** The ids of the build's client modules that are Next's own, as they stand in a page's payload. */
export function frameworkModuleIds(serverDistDir: string): Set<string> {
  const source = readFileSync(
    path.join(serverDistDir, 'app/[[...path]]/page_client-reference-manifest.js'),
    'utf8',
  )
  const scope: { __RSC_MANIFEST?: Record<string, ClientManifest>; process: object } = { process: { env: {} } }
  runInNewContext(source, scope)
  const manifests = Object.values(scope.__RSC_MANIFEST ?? {})
  const modules = manifests
    .flatMap(({ clientModules }) => Object.entries(clientModules))
    .filter(([name]) => frameworkPath.test(name))
  return new Set(modules.map(([, { id }]) => JSON.stringify(id)))
}
