/** What one body needs to render its citations, as JSON. */
export interface CitationInput {
  style: string
}
