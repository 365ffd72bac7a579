import type { ReactNode } from 'react'
import type { Words } from '@/lib/config/words'
import { Icon } from './icon'

const choices = [
  {
    value: 'light',
    word: 'themeLight',
    path: 'M8 5a3 3 0 1 0 0 6 3 3 0 0 0 0-6M8 1v1.5M8 13.5V15M1 8h1.5M13.5 8H15M3 3l1 1M12 12l1 1M3 13l1-1M12 4l1-1',
  },
  { value: 'dark', word: 'themeDark', path: 'M14 9.5A6.2 6.2 0 1 1 6.5 2 5.2 5.2 0 0 0 14 9.5' },
  { value: 'system', word: 'themeSystem', path: 'M2 3h12v8H2zM8 11v3M5 14h6' },
] as const

/** Works through `client/site.ts`, and is hidden without it. */
export function ThemeSwitch({ words }: { words: Words }): ReactNode {
  return (
    <div role="group" aria-label={words.theme} className="theme-switch">
      {choices.map(({ value, word, path }) => (
        <button
          key={value}
          type="button"
          className="icon-button"
          name="theme"
          value={value}
          aria-label={words[word]}
          title={words[word]}
          suppressHydrationWarning
        >
          <Icon path={path} />
        </button>
      ))}
    </div>
  )
}
