/** Which publications an embedded list shows. */
export interface PublicationFilter {
  types?: string[]
}
