#!/usr/bin/env node
import { loadEngine } from './engine.js'

const { main } = await loadEngine('cli')
await main(process.argv)
