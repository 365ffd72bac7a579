import pLimit from 'p-limit'

/** After a failure it starts no more and waits for those under way, so that none outlives the call. */
export async function runEach<Item>(
  items: readonly Item[],
  atOnce: number,
  run: (item: Item) => Promise<void>,
): Promise<void> {
  const failures: unknown[] = []
  await pLimit(atOnce).map(items, async (item) => {
    if (failures.length === 0) await run(item).catch((thrown: unknown) => failures.push(thrown))
  })
  if (failures.length > 0) throw failures[0]
}
