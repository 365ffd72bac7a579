import { bundledLanguages, type BundledLanguage } from 'shiki/langs'

/** Names from Rouge, Pygments and highlight.js that Shiki lacks, by Shiki's name. */
const otherNames: Partial<Record<BundledLanguage, string>> = {
  apache: 'apacheconf htaccess',
  asm: 'nasm gas arm armasm x86asm assembly',
  bat: 'dosbatch batchfile winbatch',
  bibtex: 'bib',
  c: 'h',
  clojure: 'cljs cljc edn clojurescript',
  'common-lisp': 'cl common_lisp',
  cpp: 'cc cxx hpp cuda arduino',
  diff: 'patch udiff',
  elixir: 'ex exs iex',
  'fortran-free-form': 'fortran',
  go: 'golang',
  html: 'htm xhtml eex heex leex html+eex html5',
  ini: 'cfg conf config dosini gitconfig',
  javascript: 'node es6',
  jinja: 'jinja2 django html+django html+jinja',
  json: 'json-doc geojson',
  make: 'mf bsdmake gnumake',
  markdown: 'mkd rmd kramdown',
  matlab: 'octave',
  'objective-c': 'objectivec obj-c obj_c',
  ocaml: 'ml',
  perl: 'pl',
  powershell: 'posh',
  python: 'python3 py3 python2 pycon ipython ipython3 sage',
  r: 'splus rscript',
  ruby: 'irb rake gemfile',
  scheme: 'scm',
  shellscript: 'ksh',
  shellsession: 'shell-session shell_session sh-session terminal',
  sql: 'mysql postgres postgresql psql plpgsql sqlite tsql',
  vb: 'vbnet visualbasic vba',
  xml: 'svg rss atom plist xslt xsd',
}

const aliases = new Map(
  Object.entries(otherNames).flatMap(([language, names]) =>
    names.split(' ').map((name) => [name, language] as const),
  ),
)

/** The grammar for a language's name in any case, if there is one. */
export function grammarFor(name: string): BundledLanguage | undefined {
  const lower = name.toLowerCase()
  return (Object.hasOwn(bundledLanguages, lower) ? lower : aliases.get(lower)) as BundledLanguage | undefined
}
