import typography from '@tailwindcss/typography'
import type { Config } from 'tailwindcss'

const variables = (prefix: string, names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, `var(--${prefix}${name})`]))

const proseColours = {
  text: ['body', 'headings', 'bold', 'code', 'quotes', 'kbd', 'pre-code'],
  muted: ['lead', 'counters', 'bullets', 'captions'],
  rule: ['hr', 'quote-borders', 'td-borders', 'kbd-shadows'],
  accent: ['links'],
  surface: ['pre-bg'],
}

// Every colour and typeface is a variable of styles/theme.css, so that one place restyles the site.
export default {
  plugins: [typography],
  theme: {
    extend: {
      colors: variables('', ['text', 'muted', 'accent', 'background', 'rule', 'surface']),
      fontFamily: variables('font-', ['prose', 'interface', 'code']),
      typography: {
        DEFAULT: {
          css: {
            ...Object.fromEntries(
              Object.entries(proseColours).flatMap(([colour, uses]) =>
                uses.map((use) => [`--tw-prose-${use}`, `var(--${colour})`]),
              ),
            ),
            '--tw-prose-th-borders': 'var(--text)',
            maxWidth: 'none',
            fontSize: 'inherit',
            lineHeight: 'inherit',
            a: { fontWeight: 'inherit', textDecoration: null },
            h2: { fontSize: '1.35em', fontWeight: '600', marginTop: '1.9em', marginBottom: '0.6em' },
            h3: { fontSize: '1.12em', marginTop: '1.7em', marginBottom: '0.4em' },
            p: { marginTop: '1.05em', marginBottom: '1.05em' },
            'code::before': null,
            'code::after': null,
            'blockquote p:first-of-type::before': null,
            'blockquote p:last-of-type::after': null,
          },
        },
      },
    },
  },
} satisfies Config
