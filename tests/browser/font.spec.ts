import { readFileSync, writeFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { PRINTABLE_ASCII } from '@shared/core/fonts/characters'
import { bitsOf, SPARKFUN } from '@shared/core/fonts/wirings'
import { fontEditor } from '../support/font-editor'
import { FOURTEEN, unifontOf } from '../support/fonts'
import { openWorkbench, type Workbench } from '../support/workbench'

let workbench: Workbench, page: Workbench['page'], editor: ReturnType<typeof fontEditor>

const warnings = () => page.getByRole('status', { name: 'Font warnings' }).innerText()
const reported = (text: string) =>
  page.getByRole('status', { name: 'What was read' }).getByText(text).waitFor()
const useButton = () => page.getByRole('button', { name: 'Use this font' })

async function keys(...all: string[]): Promise<void> {
  for (const key of all) await page.keyboard.press(key)
}

function send(type: 'paste' | 'drop', text: string): Promise<void> {
  return page.evaluate(
    ([type, text]) => {
      const data = new DataTransfer()
      if (type === 'drop') data.items.add(new File([text!], 'font.h'))
      else data.setData('text/plain', text!)
      document.body.dispatchEvent(
        type === 'drop'
          ? new DragEvent(type, { dataTransfer: data, bubbles: true })
          : new ClipboardEvent('paste', { clipboardData: data, bubbles: true }),
      )
    },
    [type, text],
  )
}

beforeAll(async () => {
  workbench = await openWorkbench({ starter: 'alnum-max7221', webgl: false, env: { PATH: '' } })
  page = workbench.page
  editor = fontEditor(page)
  await editor.open()
  await page.getByLabel('Bit order').selectOption('adafruit')
})
afterAll(() => workbench.close())
afterEach(() => expect(workbench.errors).toEqual([]))

it('undoes a drag in one step, and draws by keyboard alone', async () => {
  await editor.cell('K').click()
  await editor.drag('Segment b', 'Segment c')
  expect(await editor.numbers()).toBe('0x2476')
  await workbench.shortcut('Z')
  expect(await editor.numbers()).toBe('0x2470')

  await editor.cell('K').focus()
  await keys('ArrowRight', 'Enter', 'Delete', 'a', 'g', 'g', '.')
  expect([await editor.character(), await editor.numbers()]).toEqual(['L', '0x4081'])
  await editor.part('Segment a').focus()
  await keys('ArrowDown', 'Space', 'y', 'PageDown')
  expect(await editor.character()).toBe('M')
  await keys('PageUp')
  expect(await editor.numbers()).toBe('0x5088')
})

it('copies a glyph, and warns of look-alikes and of what the clock lacks', async () => {
  await editor.cell('5').click()
  await editor.press('Copy the glyph')
  await editor.cell('S').click()
  await keys('ControlOrMeta+V')
  await expect.poll(warnings).toContain('5 and S')

  await editor.cell('7').click()
  await editor.press('Take the character out of the font')
  expect(await warnings()).toMatch(/The clock needs\s+7/)
  await page.getByLabel('Add a character').fill('U+20AC')
  await keys('Enter')
  await send('paste', '0x00F9,')
  expect([await editor.character(), await editor.numbers()]).toEqual(['€', '0x00F9'])
})

it('previews a dropped table, names a bad line, and can be overruled', async () => {
  const lines = PRINTABLE_ASCII.map((key) => `${bitsOf(FOURTEEN.glyphs[key]!, SPARKFUN)},\n`)
  await send('drop', `int f[] = {\n${lines.with(2, '0x1O,\n').join('')}};`)
  await reported('Line 4: "0x1O" is no number.')
  expect(await useButton().isDisabled()).toBe(true)
  await editor.press('Cancel')
  expect(await editor.numbers()).toBe('0x00F9')

  await send('paste', `int f[] = {\n${lines.join('')}};`)
  await reported('sparkfun')
  await page.getByRole('dialog').getByLabel('Order').selectOption('adafruit')
  await useButton().click()
  await editor.cell('K').click()
  expect(await editor.numbers()).toBe('0x0C70')
})

it('makes a wiring map by clicking, drives the clock with it, and exports in it', async () => {
  await editor.openPage('Wiring')
  await editor.part('Segment e').click()
  await editor.part('Segment f').click()
  await editor.press('Drive the clock with this map')
  await page.getByText('The clock is driven with this map.').waitFor()
  await editor.openPage('Export')
  const path = workbench.sandbox.path('own.h')
  await workbench.chooseFile(path, () => editor.press('Save as…'))
  await page.getByText(/^Wrote /).waitFor()
  expect(readFileSync(path, 'utf8')).toContain('0x0C43, // U+004B K')
})

it('picks from the whole of Unifont into a spare font of dots', async () => {
  const path = workbench.sandbox.path('unifont.hex')
  writeFileSync(path, unifontOf(60_000))
  await editor.press('Import…')
  await workbench.chooseFile(path, () => editor.press('Open a file…'))
  await reported('the display has 14 segments')
  await page.getByRole('switch', { name: /As the spare font/ }).check()
  await page.getByLabel('Go to').fill('時')
  await page.getByRole('option', { name: '時' }).click()
  await reported('96 glyphs of 16×16 dots')
  await useButton().click()
  await editor.openPage('Glyphs')
  await editor.cell('時').click()
  expect((await editor.numbers()).split(',')).toHaveLength(16)
})
