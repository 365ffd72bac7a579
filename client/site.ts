// The one script of every page. It runs in the head, before the body exists.
import { addCopyButtons } from './copy-buttons'
import { reloadOnChange } from './preview'
import { connectSearch } from './search'
import { applyStoredTheme, connectThemeSwitch } from './theme'

/** The URL of each module that loads on demand, filled in by lib/serve/browser-assets.ts. */
declare const MODULES: Record<string, string>
declare const IS_PREVIEW: boolean

const { base = '', copy = '', copied = '', preview = '' } = document.currentScript?.dataset ?? {}
const load = (name = ''): Promise<unknown> => import(base + MODULES[name])

document.documentElement.dataset.js = ''
applyStoredTheme()

addEventListener('DOMContentLoaded', () => {
  connectThemeSwitch()
  addCopyButtons(copy, copied)
  connectSearch(base + MODULES['search-dialog'], base + MODULES.search)
  for (const element of document.querySelectorAll<HTMLElement>('[data-module]'))
    if (Object.hasOwn(MODULES, element.dataset.module ?? '')) void load(element.dataset.module)
  if (IS_PREVIEW) reloadOnChange(`${base}/_preview`, preview)
})
