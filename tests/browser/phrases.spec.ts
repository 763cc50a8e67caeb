import { readFileSync, writeFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { openWorkbench, type Workbench } from '../support/workbench'

let workbench: Workbench
beforeAll(async () => {
  workbench = await openWorkbench({ starter: 'word-de', webgl: false })
})
afterEach(() => expect(workbench.errors).toEqual([]))
afterAll(() => workbench.close())

const button = (name: string) => workbench.page.getByRole('button', { name, exact: true })
const field = (label: string) => workbench.page.getByLabel(label, { exact: true })
const see = (text: string) => workbench.page.getByText(text).first().waitFor()
const openPage = (name: string) => workbench.page.getByRole('tab', { name }).click()

async function enter(label: string, text: string): Promise<void> {
  await field(label).fill(text)
  await field(label).press('Enter')
}

async function exported(name: string, trigger: string): Promise<string> {
  const path = workbench.sandbox.path(name)
  await workbench.chooseFile(path, () => button(trigger).click())
  await see(`Wrote ${path}`)
  return readFileSync(path, 'utf8')
}

it('changes the wording, the rounding and the language', async () => {
  await openPage('Phrases')
  await workbench.page.getByLabel('Fifteen minutes').selectOption('VIERTEL')
  expect(await field('Phrase at 00:15').inputValue()).toBe('VIERTEL NACH ZWÖLF')
  await workbench.page.getByText('To the nearest').click()
  await field('Language').selectOption('es')
  expect(await field('Phrase at 01:03').inputValue()).toBe('ES LA UNA Y CINCO')
  await see('Not on the face: ')
  for (let step = 0; step < 3; step++) await workbench.shortcut('Z')
  await see('Every word is on the face.')
})

it('offers the wording that a new grid spells', async () => {
  await openPage('Letters')
  const grid = await exported('starter.txt', 'Export the grid')
  await button('Paste a grid').click()
  await field('Grid').fill(`ES.IST..\n${grid}`)
  await see('Take its German wording')
  await button('Use this grid').click()
  await openPage('Phrases')
  expect(await field('Phrase at 00:30').inputValue()).toBe('ES IST HALB EINS')
})

it('edits a phrase, and keeps a mistake in its field', async () => {
  await enter('Phrase at 00:05', 'kurz nach zwölf')
  await see('Not on the face: KURZ.')
  await field('Word to replace').selectOption('KURZ')
  await enter('New word', 'fünf')
  await see('Every word is on the face.')
  await enter('Time 00:05', '0:65')
  await see('"0:65" is not a time.')
  expect(await field('Time 00:05').inputValue()).toBe('0:65')
  await enter('Time 00:05', '0:04')
  expect(await field('Phrase at 00:04').inputValue()).toBe('FÜNF NACH ZWÖLF')
})

it('imports and exports a table in another script', async () => {
  const path = workbench.sandbox.path('own.csv')
  writeFileSync(path, '0:00;час\n0:30;=два')
  await workbench.chooseFile(path, () => button('Import').click())
  await see('Imported 2 phrases.')
  expect(await exported('out.csv', 'Export')).toBe("\ufefftime,phrase\n00:00,ЧАС\n00:30,'=ДВА\n")
})

it('previews a pasted or dropped grid before it is used', async () => {
  await openPage('Letters')
  await button('Find words').waitFor()
  await workbench.page.evaluate(`{
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', 'час.\\n=дв\\n....\\n....')
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  }`)
  await see('Row 2, "=дв", has 3 cells')
  expect(await button('Use this grid').isDisabled()).toBe(true)
  await workbench.page.evaluate(`{
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(new File(['час.\\n=два\\n....\\n....'], 'grid.txt'))
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
  }`)
  await see('4 × 4. Every word is on the face.')
  await button('Use this grid').click()
  expect(await exported('out.txt', 'Export the grid')).toBe('ЧАС.\n=ДВА\n....\n....\n')
})

it('finds the words again after the letters have moved', async () => {
  await field('Row 1, column 1: Ч').focus()
  await workbench.page.keyboard.insertText('.час')
  await see('ЧАС reads _ЧА')
  await button('Find words').click()
  await see('Every phrase reads cleanly.')
})
