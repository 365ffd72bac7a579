import { pathToFileURL } from 'node:url'
import { projectPath } from '../../config/project-paths'

/** From the compiled engine, because Next's bundler forbids `react-dom/server` in server code. */
export async function loadFront(): Promise<void> {
  const { href } = pathToFileURL(projectPath('dist', 'stand-in-front.js'))
  const front: typeof import('./stand-in-front') = await import(/* turbopackIgnore: true */ href)
  front.standInFront()
}
