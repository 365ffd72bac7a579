import { expect, test } from '@playwright/test'
import { axeViolations, scrollsSideways, sitemapPaths } from './support/pages'

for (const colorScheme of ['light', 'dark'] as const) {
  test(`every page meets WCAG 2.2 AA in the ${colorScheme} theme, and logs no error`, async ({
    page,
    baseURL,
  }) => {
    test.setTimeout(400_000)
    const errors: string[] = []
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    page.on('pageerror', ({ message }) => errors.push(message))
    await page.emulateMedia({ colorScheme })
    for (const path of await sitemapPaths(baseURL!)) {
      await page.goto(path)
      expect.soft(await axeViolations(page), path).toEqual([])
    }
    expect(errors).toEqual([])
    await page.goto('/no-such-page')
    expect(await axeViolations(page)).toEqual([])
  })
}

test('no page scrolls sideways at 320 px', async ({ page, baseURL }) => {
  await page.setViewportSize({ width: 320, height: 640 })
  for (const path of await sitemapPaths(baseURL!)) {
    await page.goto(path)
    expect.soft(await scrollsSideways(page), path).toBe(false)
  }
})

test('the keyboard skips to the content, and scrolls a wide code block', async ({ page }) => {
  await page.goto('/posts/code-that-reads-well')
  await page.keyboard.press('Tab')
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeInViewport()
  await page.keyboard.press('Enter')
  await page.keyboard.press('Tab')
  await expect(page.locator('main :focus')).toHaveCSS('outline-style', 'solid')

  const wide = page.locator('pre').last()
  for (
    let presses = 0;
    presses < 15 && !(await wide.evaluate((pre) => pre === document.activeElement));
    presses++
  )
    await page.keyboard.press('Tab')
  await page.keyboard.press('ArrowRight')
  await expect.poll(() => wide.evaluate((pre) => pre.scrollLeft)).toBeGreaterThan(0)
})

test('nothing moves for a reader who asks for reduced motion', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  for (const path of ['/', '/posts/a-tour-of-the-markdown', '/research']) {
    await page.goto(path)
    const moving = await page.evaluate(() =>
      [...document.querySelectorAll('*')]
        .filter((element) => {
          const { animationName, transitionDuration, scrollBehavior } = getComputedStyle(element)
          return animationName !== 'none' || transitionDuration !== '0s' || scrollBehavior === 'smooth'
        })
        .map(({ tagName }) => tagName),
    )
    expect(moving, path).toEqual([])
  }
})
