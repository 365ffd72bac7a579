import { expect, test, vi } from 'vitest'
import CacheHandler from './cache-handler'

const served = vi.hoisted(() => ({ id: 'one' }))
vi.mock('../site/current-site', () => ({ currentSite: () => served }))

type Handler = InstanceType<typeof CacheHandler>
const getContext = {} as Parameters<Handler['get']>[1]
const setContext = {} as Parameters<Handler['set']>[2]
const value = { kind: 'APP_ROUTE', body: Buffer.from('a') } as Parameters<Handler['set']>[1]

/** Next makes a handler for each request. */
const request = () =>
  new CacheHandler({ revalidatedTags: [] } as unknown as ConstructorParameters<typeof CacheHandler>[0])

async function render(key: string, snapshots: { asked: string; finished: string }) {
  const handler = request()
  served.id = snapshots.asked
  await handler.get(key, getContext)
  served.id = snapshots.finished
  await handler.set(key, value, setContext)
}

async function heldFor(key: string, id: string) {
  served.id = id
  return (await request().get(key, getContext))?.value
}

test('a page is held for the snapshot that it shows, and no other', async () => {
  await render('/a', { asked: 'one', finished: 'one' })
  expect([await heldFor('/a', 'one'), await heldFor('/a', 'two')]).toEqual([value, undefined])
})

test('a page rendered across a swap is held for neither snapshot, since a revert brings an id back', async () => {
  await render('/b', { asked: 'one', finished: 'two' })
  expect([await heldFor('/b', 'two'), await heldFor('/b', 'one')]).toEqual([undefined, undefined])
})
