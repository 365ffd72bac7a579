import { prepareBuild } from './prepare-build'
import { becomeNext } from './run-next'

// This is `next build`, except that Next loads while the builder is already at work.
Object.assign(process.env, { NODE_ENV: process.env.NODE_ENV || 'production' })
// Next's config waits for the same result, and so Next reports a failure.
await new Promise((resolve) => prepareBuild(resolve).then(resolve, resolve))
await becomeNext(['build'])
