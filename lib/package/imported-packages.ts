import { isBuiltin } from 'node:module'
import type { Metafile } from 'esbuild'

/** The packages that a bundle leaves to be imported at run time. */
export function importedPackages({ outputs }: Metafile): Set<string> {
  const imports = Object.values(outputs).flatMap((output) => output.imports)
  return new Set(imports.flatMap(({ path, external }) => (external ? (packageOf(path) ?? []) : [])))
}

/** `@scope/name` for `@scope/name/file`. Nothing for a path, a URL or a module of Node's. */
export function packageOf(specifier: string): string | undefined {
  return isBuiltin(specifier) ? undefined : /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(specifier)?.[0]
}
