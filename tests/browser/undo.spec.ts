// Real key presses in the desktop's page, where Chromium's own undo would otherwise take them.
import { readFileSync } from 'node:fs'
import type { Locator } from 'playwright-core'
import { expect, it } from 'vitest'
import { startDesktop } from '../support/desktop'
import { showWindow } from '../support/desktop-page'
import { firstCell } from '../support/face-editor'
import { sandboxForTest } from '../support/scratch'

async function openDesktop(starter: string) {
  const sandbox = sandboxForTest()
  const path = sandbox.path('a.clock.json')
  await sandbox.json('new', starter, path)
  const desktop = await startDesktop({ sandbox, args: [path] })
  const page = await showWindow(desktop)
  const press = (keys: string) => page.keyboard.press(`ControlOrMeta+${keys}`)
  const isEdited = async () => (await page.title()).startsWith('•')

  async function overtype(field: Locator, text: string): Promise<void> {
    await field.focus()
    await press('a')
    await page.keyboard.type(text)
  }

  /** What was typed is undone and redone both before and after the design has taken it. */
  async function checkField(field: Locator, text: string, commitKey?: string): Promise<void> {
    const before = await field.inputValue()
    const state = async () => [await field.inputValue(), await isEdited()]
    await overtype(field, text)
    if (commitKey) {
      await press('z')
      expect(await state()).toEqual([before, false])
      await press('Shift+z')
      expect(await state()).toEqual([text, false])
      await page.keyboard.press(commitKey)
    }
    expect(await state()).toEqual([text, true])
    await press('z')
    expect(await state()).toEqual([before, false])
    await press('z')
    expect(await state()).toEqual([before, false])
    await press('y')
    expect(await state()).toEqual([text, true])
    await press('z')
  }

  return {
    ...{ page, desktop, press, isEdited, overtype, checkField },
    field: (label: string | RegExp) => page.getByLabel(label).first(),
    async goTo(tab: string, name: string): Promise<void> {
      await page.getByRole('button', { name: tab, exact: true }).click()
      await page.getByRole('tab', { name }).click()
    },
    async saved() {
      await press('s')
      await expect.poll(isEdited).toBe(false)
      return readFileSync(path, 'utf8')
    },
  }
}

it('keeps a number, a name, a phrase and a time in step with the design', async () => {
  const { goTo, field, checkField } = await openDesktop('word-de')
  await goTo('Face', 'Colour')
  await checkField(field('Cross-fade'), '350', 'Enter')
  await checkField(field('Cross-fade'), '150', 'Tab')
  await goTo('Face', 'Phrases')
  await checkField(field(/^Phrase at/), 'EINS', 'Enter')
  await goTo('Hardware', 'Board')
  await checkField(field(/^Name/), 'Hall', 'Enter')
  await goTo('Dimming', 'Schedule')
  await checkField(field('Time of point 1'), '05:55', 'Enter')
})

it('undoes a field that edits the design at each key, and a search box by itself', async () => {
  const { page, goTo, field, checkField, overtype, press, isEdited } = await openDesktop('scd5583')
  await goTo('Text', 'Time')
  await checkField(page.getByRole('textbox', { name: 'Time format' }), '%H')
  await press('y')
  await goTo('Font', 'Glyphs')
  await overtype(field('Add a character'), 'é')
  await press('z')
  expect([await field('Add a character').inputValue(), await isEdited()]).toEqual(['', true])
})

it('undoes from a letter, a switch, a radio button and a list', async () => {
  const { page, goTo, field, press, isEdited } = await openDesktop('word-de')
  async function check(control: Locator, key: string): Promise<void> {
    await control.press(key)
    expect(await isEdited()).toBe(true)
    await press('z')
    expect(await isEdited()).toBe(false)
  }
  await check(firstCell(page), 'X')
  await firstCell(page, 'F').waitFor()
  await goTo('Face', 'Colour')
  await check(page.getByRole('switch', { name: 'Dithering' }), 'Space')
  await check(field(/^Colour 3/), 'Space')
  await goTo('Hardware', 'Board')
  await check(page.getByRole('main').getByRole('combobox').first(), 'ArrowDown')
})

it('undoes typing in a dialog step by step, and never a field behind it', async () => {
  const { page, goTo, field, overtype, press, saved } = await openDesktop('word-de')
  await goTo('Face', 'Colour')
  const limit = field('Current limit')
  await overtype(limit, '750')
  await page.getByRole('button', { name: /^Port:/ }).click()
  const port = field('Another port')
  await overtype(port, 'COM77')
  await page.keyboard.press('Backspace')
  const texts = []
  for (const keys of ['z', 'z', 'z', 'y']) {
    await press(keys)
    texts.push(await port.inputValue())
  }
  expect(texts).toEqual(['COM77', '', '', 'COM77'])
  expect(await limit.inputValue()).toBe('750')
  expect(await saved()).toContain('"currentLimitMa": 750')

  await page.keyboard.press('Escape')
  await goTo('Face', 'Letters')
  await page.getByRole('button', { name: 'Paste a grid' }).first().click()
  const grid = page.getByRole('textbox', { name: 'Grid' })
  const before = await grid.inputValue()
  await overtype(grid, 'ABCD')
  await press('z')
  expect(await grid.inputValue()).toBe(before)
  await press('y')
  expect(await grid.inputValue()).toBe('ABCD')
})

it("does the same for the menu, for a browser's own Undo, and on a Russian keyboard", async () => {
  const { page, desktop, goTo, field, overtype, isEdited } = await openDesktop('word-de')
  await goTo('Face', 'Colour')
  const fade = field('Cross-fade')
  const before = await fade.inputValue()
  const keys = await page.context().newCDPSession(page)
  const send = (key: object) => keys.send('Input.dispatchKeyEvent', { type: 'keyDown', ...key })
  const ways = [
    async () => desktop.choose('&Undo'),
    () => send({ commands: ['undo'] }),
    () => send({ key: 'я', code: 'KeyZ', modifiers: 2 }),
  ]
  for (const undo of ways) {
    await overtype(fade, '350')
    await page.keyboard.press('Enter')
    expect(await isEdited()).toBe(true)
    await undo()
    await expect.poll(isEdited).toBe(false)
    expect(await fade.inputValue()).toBe(before)
  }
})
