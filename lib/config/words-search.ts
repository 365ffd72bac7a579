export const searchWords = {
  search: 'Search',
  searchHelp: 'Search titles, tags, full texts and publications. Put a phrase in quotation marks.',
  searchResult: '1 result for “{query}”',
  searchResults: '{count} results for “{query}”',
  searchNear: 'No exact match for “{query}”. Close matches: {count}',
  searchNothing: 'No results for “{query}”',
  searchNothingHelp: 'Check the spelling, try fewer or shorter words, or leave out the quotation marks.',
  searchTooLong: 'That search is too long. Shorten it to {limit} characters or fewer.',
  searchFailed: 'The search did not answer. Check your connection and try again.',
  searchAll: 'All results',
  searchBrowse: 'Browse by tag',
  close: 'Close',
}
