/** The groups that readers know, in the order of the Research page, each with its entry types. */
const entryTypesByKind = {
  article: ['article', 'review', 'suppperiodical'],
  conference: ['inproceedings', 'conference'],
  book: [
    'book',
    'mvbook',
    'booklet',
    'collection',
    'mvcollection',
    'proceedings',
    'mvproceedings',
    'reference',
    'mvreference',
  ],
  chapter: ['incollection', 'inbook', 'bookinbook', 'inreference', 'suppbook', 'suppcollection'],
  thesis: ['thesis', 'phdthesis', 'mastersthesis', 'bachelorsthesis'],
  report: ['report', 'techreport', 'manual', 'standard'],
  preprint: ['preprint', 'unpublished'],
  patent: ['patent'],
  software: ['software', 'softwareversion', 'dataset', 'data'],
  other: [
    'misc',
    'online',
    'electronic',
    'www',
    'periodical',
    'set',
    'artwork',
    'audio',
    'image',
    'letter',
    'movie',
    'music',
    'performance',
    'video',
  ],
}

export type PublicationKind = keyof typeof entryTypesByKind

export const publicationKinds = Object.keys(entryTypesByKind) as PublicationKind[]

const preprintServer = /^(corr$|(arxiv|biorxiv|medrxiv|chemrxiv|psyarxiv|ssrn)\b)/i

/** Google Scholar and DBLP export a preprint as an article, with its server as the journal. */
export function kindOf(type: string, venue = ''): PublicationKind {
  const kind = publicationKinds.find((name) => entryTypesByKind[name].includes(type)) ?? 'other'
  return (kind === 'article' || kind === 'other') && preprintServer.test(venue) ? 'preprint' : kind
}

/** The kinds that occur among some publications. */
export function kindsIn(publications: readonly { kind: PublicationKind }[]): PublicationKind[] {
  return publicationKinds.filter((kind) => publications.some((publication) => publication.kind === kind))
}
