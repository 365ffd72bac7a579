import { expect, test, type Page } from '@playwright/test'

const light = 'rgb(253, 252, 248)'
const dark = 'rgb(22, 21, 19)'
const choose = (page: Page, name: string) => page.getByRole('button', { name }).click()

test('the theme follows the system until the reader chooses, and then lasts', async ({ page }) => {
  const body = page.locator('body')
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.goto('/')
  await expect(body).toHaveCSS('background-color', dark)
  await expect(page.getByRole('button', { pressed: true })).toHaveAccessibleName('System')

  await choose(page, 'Light')
  await page.goto('/about')
  await expect(body).toHaveCSS('background-color', light)
  await expect(page.getByRole('button', { pressed: true })).toHaveAccessibleName('Light')

  await choose(page, 'System')
  await expect(body).toHaveCSS('background-color', dark)
})

test('a chosen theme is set before there is a body to paint', async ({ page }) => {
  await page.goto('/')
  await choose(page, 'Dark')
  await page.addInitScript(() => {
    new MutationObserver((_changes, observer) => {
      if (!document.body) return
      sessionStorage.themeAtFirstSight = document.documentElement.dataset.theme
      observer.disconnect()
    }).observe(document, { childList: true, subtree: true })
  })
  await page.reload()
  expect(await page.evaluate(() => sessionStorage.themeAtFirstSight)).toBe('dark')
})

test('print is black on white without the navigation, in the dark theme too', async ({ page }) => {
  await page.goto('/posts/start-here')
  await choose(page, 'Dark')
  await page.emulateMedia({ media: 'print' })
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)')
  await expect(page.getByRole('heading', { level: 1 })).toHaveCSS('color', 'rgb(0, 0, 0)')
  await expect(page.getByRole('navigation', { name: 'Main' })).toBeHidden()
})
