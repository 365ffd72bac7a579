/** A file name as a URL segment. Case and dots stay; spaces and what a URL cannot hold become dashes. */
export function slugFromName(name: string): string {
  const slug = name
    .normalize('NFC')
    .replace(/[\s\p{Cc}"#%*/:<>?[\\\]^`{|}]+/gu, '\0')
    .split('\0')
    .map((part, index, { length }) => {
      const trimmed = index > 0 ? part.replace(/^-+/, '') : part
      return index < length - 1 ? trimmed.replace(/-+$/, '') : trimmed
    })
    .filter(Boolean)
    .join('-')
  return /^\.*$/.test(slug) ? '' : slug
}

/** Lower-case words joined by dashes, in any script. Empty if the title has no letter or digit. */
export function slugFromTitle(title: string): string {
  const words = title
    .normalize('NFC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{M}\p{N}]+/gu)
  return [...(words ?? []).join('-')].slice(0, 100).join('').replace(/-$/, '')
}

const hazards: [RegExp, string][] = [
  [
    /^\/?(?:[a-z][a-z\d+.-]*:\/|(?:javascript|data|mailto|vbscript):)|^\/\//i,
    'names a scheme or another site',
  ],
  [/\/\//, 'has an empty segment, //'],
  [/(?:^|\/)\.\.?(?:\/|$)/, 'has a . or .. segment'],
  [/\\/, 'has a backslash'],
  [/\p{Cc}/u, 'has a control character'],
]

/** Why a slug or path cannot be served, if it cannot. Escapes such as `%2e%2e` hide nothing. */
export function pathHazard(path: string): string | undefined {
  if (/[?#]/.test(path)) return 'has a ? or #, which ends the path of a URL'
  const decoded = path.replace(/%[0-7][\da-f]/gi, decodeURIComponent)
  return hazards.find(([pattern]) => pattern.test(path) || pattern.test(decoded))?.[1]
}
