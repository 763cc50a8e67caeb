import { readFileSync } from 'node:fs'
import { afterAll, afterEach, expect, test } from 'vitest'
import { createSandbox } from '../support/cli'
import { livePreview } from '../support/live'
import { openStarter } from '../support/tour'
import { openWorkbench } from '../support/workbench'

const sandbox = createSandbox()
const workbench = await openWorkbench({ starter: 'scd5583', sandbox, webgl: false })
const { page } = workbench
const live = livePreview(page)
afterEach(() => expect(workbench.errors).toEqual([]))
afterAll(async () => {
  await workbench.close()
  await sandbox.remove()
})

const field = (name: string) => page.getByRole('textbox', { name, exact: true })
const openPage = (name: string) => page.getByRole('tab', { name }).click()
const choose = (name: string, label: string) =>
  page.getByRole('combobox', { name, exact: true }).first().selectOption({ label })

test('a time that does not fit is named, and typing it is one step to undo', async () => {
  await field('Time format').press('End')
  await field('Time format').pressSequentially(' %p')
  await openPage('Date')
  await page.getByText('The time takes up to 11 characters, and there is room for 8.').click()
  await field('Time format').and(page.locator(':focus')).waitFor()
  await field('Time format').blur()
  await workbench.shortcut('Z')
  await expect.poll(() => field('Time format').inputValue()).toBe('%H:%M:%S')
})

test('a date in German and a message reach the file, and their firmware is proven', async () => {
  await choose('Model', 'SCD5510x, 10 characters')
  await page.getByRole('radio', { name: 'Yellow' }).check()
  await live.press('1:25 PM %l:%M %p')
  await openPage('Date')
  await choose('Language', 'German')
  await live.press('19 MÄR %-d %b')
  await choose('Show the date', 'Every 5 minutes')
  await page.getByText('From second 10 of the minute, it stands for 4 s.').waitFor()
  await openPage('Names')
  await field('Short month names, 3').fill('Mrz')
  await openPage('Message')
  await field('Message').fill('Grüße aus Köln')
  await page.getByText('From second 30 of the minute, it scrolls by in 6 s.').waitFor()
  await workbench.shortcut('S')
  const saved = () => JSON.parse(readFileSync(sandbox.path('clock.clock.json'), 'utf8')).display
  await expect.poll(saved).toMatchObject({
    variant: 'scd5510x',
    colour: 'yellow',
    time: { format: '%l:%M %p' },
    date: { format: '%-d %b', everyMinutes: 5 },
    message: { text: 'Grüße aus Köln' },
  })
  expect(saved().names.shortMonths.slice(2, 5)).toEqual(['Mrz', 'APR', 'MAI'])

  await live.shows('Live firmware')
  await live.proof.getByText('1440 of 1440 minutes proven').click()
  await page.getByText('12 of 12 dates proven').waitFor()
  await page.getByText('23 of 23 steps of the message proven').waitFor()
  await page.keyboard.press('Escape')
})

test('one click flashes the simulated board and sets its time', async () => {
  await live.press('Flash')
  await page
    .getByText(/Wrote and verified \d+ bytes on the ATmega328P.*The time is set/)
    .first()
    .waitFor()
})

test('a resting numitron says which button wakes it', async () => {
  await live.press('Done')
  await openStarter(page, 'numitron')
  const hint = page.getByText('Press Show')
  await hint.waitFor()
  await live.press('Show button')
  await hint.waitFor({ state: 'hidden' })
})
