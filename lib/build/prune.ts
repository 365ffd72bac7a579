import { existsSync, renameSync } from 'node:fs'
import { modified, namesIn, removeAllBut } from '../disk/folder-entries'
import { readJson, type StoreLayout } from '../site/store-layout'

/** Keeps the current snapshot and the `spare` newest others, and only the bodies and files that they use. */
export function pruneStore(store: StoreLayout, spare: number): void {
  const currentId = store.current()?.id
  // A pointer that cannot be read may still name a snapshot that is being served.
  if (!currentId && existsSync(store.pointer)) return
  const others = namesIn(store.snapshot())
    .filter((id) => id !== currentId && !id.includes('.'))
    .sort((a, b) => modified(store.snapshot(b)) - modified(store.snapshot(a)))
  // Renamed first, so that a half-removed snapshot can never pass for a whole one.
  for (const id of others.slice(spare)) renameSync(store.snapshot(id), store.snapshot(`${id}.tmp`))
  const kept = [...(currentId ? [currentId] : []), ...others.slice(0, spare)]
  removeAllBut(store.snapshot(), new Set(kept))

  const used = new Set(kept.flatMap((id) => readJson<string[]>(store.snapshot(id, 'objects.json'))))
  removeAllBut(store.body(), used)
  removeAllBut(store.file(), used)
}
