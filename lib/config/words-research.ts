export const researchWords = {
  research: 'Research',
  references: 'References',
  selectedPublications: 'Selected publications',
}
