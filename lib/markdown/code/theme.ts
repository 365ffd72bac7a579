import type { ThemeRegistration } from 'shiki/core'

/** The class of each kind of token, and its TextMate scopes. styles/code.css gives each a light and a dark colour. */
const scopesByClass = {
  c: 'comment, punctuation.definition.comment, markup.quote, meta.diff.header, meta.diff.index, punctuation.separator.prompt, entity.other.prompt-prefix',
  k: `keyword, storage, variable.language, entity.name.tag, keyword.operator.word, keyword.operator.new,
    keyword.operator.expression, keyword.operator.logical.python, markup.heading, markup.bold`,
  s: 'string, punctuation.definition.string, markup.inline.raw, markup.underline.link',
  n: `constant, support.constant, keyword.other.unit, entity.other.attribute-name, markup.changed,
    meta.diff.range, punctuation.definition.constant`,
  f: `entity.name.function, support.function, entity.name.command, support.type.property-name,
    entity.name.tag.yaml, entity.name.section, variable.other.key, variable.key`,
  t: 'entity.name.type, entity.name.class, entity.name.namespace, entity.other.inherited-class, support.type, support.class',
  gi: 'markup.inserted',
  gd: 'markup.deleted',
}
const plainScopes =
  'keyword.operator, string.unquoted.argument, meta.embedded, meta.template.expression, meta.interpolation'

export const tokenClasses = Object.keys(scopesByClass)

// A theme can only say colours, so each class goes by a made-up one. Code is then tokenised once for both schemes.
const colourOf = (index: number): string => `#${String(index + 1).padStart(6, '0')}`
const plainColour = '#000000'
const scopeList = (scopes: string): string[] => scopes.split(/,\s+/)

export const classByColour = new Map(tokenClasses.map((name, index) => [colourOf(index), name]))

export const theme = {
  name: 'offprint',
  fg: plainColour,
  bg: '#ffffff',
  tokenColors: [
    { scope: scopeList(plainScopes), settings: { foreground: plainColour } },
    ...Object.values(scopesByClass).map((scopes, index) => ({
      scope: scopeList(scopes),
      settings: { foreground: colourOf(index) },
    })),
  ],
} satisfies ThemeRegistration
