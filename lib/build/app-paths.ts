import path from 'node:path'
import { projectFiles } from './project-files'

/** What Next answers by itself: the routes of `app/`, the owner's own among them, and the files of `public/`. */
export function findAppPaths(): string[] {
  const routes = filesIn('app')
    .filter((file) => /\/(page|route)\.[jt]sx?$/.test(file))
    .map(routeOf)
    // The catch-all serves the URL table, and what only the proxy rewrites to is no address of the site.
    .filter((route) => route !== '/*' && !route.startsWith('/%5F'))
  return [...new Set([...routes, ...filesIn('public')])].sort()
}

function routeOf(file: string): string {
  const folder = path.posix.dirname(file).replace(/\/(\([^/]*\)|@[^/]*)(?=\/|$)/g, '')
  return folder.replace(/\/\[.*/, '/*') || '/'
}

function filesIn(folder: string): string[] {
  return projectFiles(folder).map((file) => file.slice(folder.length))
}
