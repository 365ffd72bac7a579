import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type * as Playwright from '@playwright/test'

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

/** Keeps the browser from calling home. */
export const quietFlags = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
]

/** `CHROME_PATH`, or a Chromium on the PATH, or Chrome in its usual place, or Playwright's own. */
export function findChromium(): string | undefined {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((dir) => names.map((name) => path.join(dir, name)))
  const candidates = [
    process.env.CHROME_PATH ?? '',
    ...onPath,
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  ]
  return candidates.find((file) => existsSync(file)) ?? playwrightChromium()
}

function playwrightChromium(): string | undefined {
  try {
    const { chromium } = createRequire(import.meta.url)('@playwright/test') as typeof Playwright
    return existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined
  } catch {
    // Only a checkout of Offprint has Playwright.
    return undefined
  }
}
