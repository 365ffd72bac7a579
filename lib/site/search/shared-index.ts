import pLimit, { type LimitFunction } from 'p-limit'
import type { Site } from '../site'
import { entriesOf } from './entries'
import { SearchIndex } from './search-index'

interface SharedIndex {
  index: SearchIndex
  /** The snapshot that it holds all of, if any. */
  site?: Site
  inTurn: LimitFunction
}

// The results page and the dialog's route are separate bundles, which share this through the process.
const shared = globalThis as { offprintSearch?: SharedIndex }

/**
 * The index is made on the first search, and brought up to date on the first after a sync. Searches take
 * turns, so none sees it halfway between two snapshots.
 */
export function withIndexOf<Result>(site: Site, use: (index: SearchIndex) => Result): Promise<Result> {
  const state = (shared.offprintSearch ??= { index: new SearchIndex(), inTurn: pLimit(1) })
  return state.inTurn(async () => {
    if (state.site !== site) {
      state.site = undefined
      await state.index.update(entriesOf(site))
      state.site = site
    }
    return use(state.index)
  })
}
