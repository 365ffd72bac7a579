/** A site that uses every way of customising: a server and a client component, a helper, CSS and a config. */
export const customised = {
  'content/site.yml': `title: Field notes
theme:
  light: { accent: '#006400' }
  fonts: { prose: 'Verdana, sans-serif' }
`,
  'theme/site-header.tsx': `import { SearchLink, ThemeSwitch, type SiteHeaderProps } from 'offprint/theme'

export default function Header({ config }: SiteHeaderProps) {
  return (
    <header className="masthead pt-[37px]">
      Header of {config.title} <SearchLink config={config} /> <ThemeSwitch config={config} />
    </header>
  )
}
`,
  'theme/site-footer.tsx': `import type { SiteFooterProps } from 'offprint/theme'
import { motto } from './parts/motto'

export default function Footer({ links }: SiteFooterProps) {
  return <footer>{motto}: {links.map(({ title }) => title).join(', ')}</footer>
}
`,
  'theme/parts/motto.ts': `export const motto = 'Nullius in verba'\n`,
  'theme/home-intro.tsx': `'use client'
import type { HomeIntroProps } from 'offprint/theme'
import { useState } from 'react'

export default function Intro({ config }: HomeIntroProps) {
  const [count, setCount] = useState(0)
  return <button onClick={() => setCount(count + 1)}>{config.title} pressed {count}</button>
}
`,
  'theme/styles.css': `.masthead { letter-spacing: 3px; background-image: url('./dot.svg'); }\n`,
  'theme/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>',
  'offprint.config.ts': `import { defineConfig } from 'offprint'
import { stringify } from 'yaml'
import { mark } from './mark'

export default defineConfig({ derive: (_path, { title }) => ({ title: mark + stringify(title).trim() }) })
`,
  'mark.ts': `export const mark = 'On '\n`,
}
