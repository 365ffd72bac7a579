import type * as ChromeLauncher from 'chrome-launcher'
import type Lighthouse from 'lighthouse'
import { findChromium, quietFlags } from './find-chromium'
import { measurementOf, type Category, type Measurement } from './measurement'

export interface Tools {
  lighthouse: typeof Lighthouse
  launch: typeof ChromeLauncher.launch
  chromePath: string
}

/** Lighthouse is large, so a site that installs Offprint does not get it unasked. */
export async function loadTools(): Promise<Tools> {
  const [{ default: lighthouse }, { launch }] = await Promise.all([
    import('lighthouse'),
    import('chrome-launcher'),
  ]).catch((thrown: NodeJS.ErrnoException) => {
    if (thrown.code !== 'ERR_MODULE_NOT_FOUND') throw thrown
    throw new Error(
      'The audit needs Lighthouse.\n  Run: npm install --save-dev lighthouse@12 chrome-launcher',
    )
  })
  const chromePath = findChromium()
  if (!chromePath)
    throw new Error('The audit needs Chrome or Chromium.\n  Install one, or set CHROME_PATH to it.')
  return { lighthouse, launch, chromePath }
}

/** Loads a page as a phone on a slow network would, in a browser that has nothing cached. */
export async function runLighthouse(
  url: string,
  onlyCategories: Category[],
  { lighthouse, launch, chromePath }: Tools,
): Promise<Measurement> {
  const html = await fetchPage(url)
  // Chromium refuses to run as root, as it does in a container, inside its sandbox.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const chrome = await launch({
    chromePath,
    chromeFlags: ['--headless=new', '--disable-dev-shm-usage', ...sandbox, ...quietFlags],
  })
  try {
    const flags = {
      port: chrome.port,
      onlyCategories,
      onlyAudits: ['network-requests'],
      disableFullPageScreenshot: true,
    }
    let report = (await lighthouse(url, flags))?.lhr
    // Now and then Chromium's trace misses the page load. That gives no scores at all, so no bad one is retried.
    for (let retries = 3; retries > 0 && report?.runtimeError; retries--)
      report = (await lighthouse(url, flags))?.lhr
    if (!report || report.runtimeError)
      throw new Error(`Lighthouse could not audit ${url}. ${report?.runtimeError?.message ?? ''}`)
    return measurementOf(report, report.finalDisplayedUrl, html)
  } finally {
    chrome.kill()
  }
}

/** This also warms the server, as any earlier reader would have. */
async function fetchPage(url: string): Promise<string> {
  const response = await fetch(url).catch(() => null)
  if (response?.ok) return response.text()
  throw new Error(
    `${url} ${response ? `answers with ${response.status}` : 'does not answer'}.\n  Check that the site is running there, with the same content as here.`,
  )
}
