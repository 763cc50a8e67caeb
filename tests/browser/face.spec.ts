import { readFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { faceEditor } from '../support/face-editor'
import { openTab } from '../support/tour'
import { openWorkbench } from '../support/workbench'

let workbench, page, face

beforeAll(async () => {
  workbench = await openWorkbench({ starter: 'word-de', webgl: false })
  page = workbench.page
  face = faceEditor(page)
})
afterAll(() => workbench.close())

afterEach(async () => {
  const undo = page.getByRole('button', { name: 'Undo' })
  while (await undo.isEnabled()) await undo.click()
  await face.openPage('Letters')
  expect(workbench.errors).toEqual([])
})

async function saved() {
  await workbench.shortcut('S')
  await expect.poll(() => page.title()).not.toContain('•')
  return JSON.parse(readFileSync(workbench.design, 'utf8')).display
}

it('takes typed letters as capitals, across the end of a row', async () => {
  await face.type(54, 'äßx')
  expect(await Promise.all([54, 55, 56].map(face.letter))).toEqual(['Ä', 'ß', 'X'])
  await expect.poll(face.problems).toMatch(/error:.*NEUN/s)
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.press('Delete')
  expect(await face.letter(56)).toBe('free')
})

it('leads from a problem to its time', async () => {
  await page.getByRole('button', { name: /HALB touches VIER/ }).click()
  expect(await page.getByTestId('time').innerText()).toBe('03:20')
  await page.keyboard.press('Escape')
})

it('leads from a problem on another page to its field', async () => {
  const hasFocus = (name) => page.getByLabel(name).and(page.locator(':focus')).waitFor()
  async function follow(name) {
    await page
      .getByRole('contentinfo')
      .getByRole('button', { name: /warnings/ })
      .click()
    await page.getByRole('dialog').getByRole('button', { name }).click()
  }
  await face.openPage('Colour')
  await page.getByLabel('Current limit').fill('50')
  await openTab(page, 'Hardware')
  await face.openPage('Time')
  await page.getByLabel('The module charges').check()
  await openTab(page, 'Make')
  await follow(/must not be charged/)
  await hasFocus('Its battery')
  await follow(/The limit of 50 mA/)
  await hasFocus('Current limit')
})

it('leads from a refused flash to the error', async () => {
  await face.type(56, 'x')
  await page.getByRole('button', { name: 'Flash', exact: true }).click()
  await page.getByRole('button', { name: 'Show the error' }).click()
  await page.getByRole('button', { name: 'ACHT', exact: true, pressed: true }).waitFor()
  await page.getByRole('button', { name: 'Done' }).click()
})

it('moves a word by a drag, which is one step to undo, and by clicks', async () => {
  const cellsOfVor = async () => (await saved()).words.find(({ id }) => id === 'VOR').cells
  await face.chooseWord('VOR')
  await face.drag(0, 18)
  expect(await cellsOfVor()).toEqual([0, 9, 18])
  await workbench.shortcut('Z')
  expect(await cellsOfVor()).toEqual([8, 9, 10])
  await face.cell(10).click()
  await face.cell(23).click()
  expect(await cellsOfVor()).toEqual([8, 9, 23])
  await expect.poll(face.problems).toContain('VOR is broken apart')
})

it('describes the panel by picture', async () => {
  await face.openPage('Panel')
  await page.getByRole('radio', { name: 'First LED at bottom right' }).click()
  await page.getByText('Columns', { exact: true }).click()
  await page.getByText('Zigzag', { exact: true }).click()
  await page.getByRole('img', { name: 'First LED at bottom right, in columns, zigzag' }).waitFor()
  expect((await saved()).panel).toMatchObject({
    firstLed: 'bottom-right',
    runs: 'columns',
    zigzag: true,
  })
})

it("shows the day's faces at a glance, and goes to the one clicked", async () => {
  await face.openPage('Whole day')
  const faces = page.getByRole('tabpanel').getByRole('button')
  await expect.poll(() => faces.count()).toBe(144)
  await faces.nth(17).click()
  expect(await page.getByTestId('time').innerText()).toMatch(/^(01|13):25$/)
})

it('saves a name that is still being typed', async () => {
  await page.getByRole('button', { name: 'Hardware' }).click()
  await page.getByLabel('Name', { exact: true }).fill('Hall <1>')
  await workbench.shortcut('S')
  await expect.poll(() => readFileSync(workbench.design, 'utf8')).toContain('"Hall <1>"')
  await page.getByRole('button', { name: 'Face', exact: true }).click()
})
