import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { readDxf, readPdf } from '../support/read-back'
import { readSolids } from '../support/solids'
import { openWorkbench, type Workbench } from '../support/workbench'

let workbench: Workbench
beforeAll(async () => {
  workbench = await openWorkbench({ starter: 'word-de', webgl: false })
  await button('Make').click()
})
afterEach(() => expect(workbench.errors).toEqual([]))
afterAll(() => workbench.close())

const editor = () => workbench.page.getByRole('main')
const button = (name: string) => workbench.page.getByRole('button', { name, exact: true })
const list = (name: string) => editor().getByRole('combobox', { name })
const see = (text: string) => workbench.page.getByText(text).first().waitFor()
const openPage = (name: string) => workbench.page.getByRole('tab', { name }).click()
const choose = (name: string) => editor().getByText(name, { exact: true }).click()

async function enter(name: string, text: string): Promise<void> {
  await editor().getByRole('spinbutton', { name }).fill(text)
  await workbench.page.keyboard.press('Enter')
}

async function save(name: string, trigger: string): Promise<string> {
  const path = workbench.sandbox.path(name)
  await workbench.chooseFile(path, () => button(trigger).click())
  await see(`Wrote ${path}`)
  return path
}

const previewPicture = () =>
  workbench.page.evaluate<string>(`document.querySelector('.flat-face canvas').toDataURL()`)

it('sizes the plate from presets, and refuses a frame that is too small', async () => {
  await list('LEDs').selectOption('strip-60')
  await list('Frame').selectOption('frame-10x15')
  await see('which a 10 × 15 cm frame cannot hold')
  expect(await list('Frame').inputValue()).toBe('')
  await list('Frame').selectOption('frame-23x23')
  await see('230 × 230 mm')
})

it("names a damaged typeface, and keeps the builder's own in the design", async () => {
  const torn = workbench.sandbox.path('Torn.ttf')
  writeFileSync(torn, 'no font')
  await workbench.chooseFile(torn, () => button('Your own…').click())
  await see('"Torn.ttf" is damaged')

  const before = await previewPicture()
  const font = readFileSync('node_modules/@expo-google-fonts/jost/700Bold/Jost_700Bold.ttf')
  writeFileSync(workbench.sandbox.path('Mine.ttf'), font)
  await workbench.chooseFile(workbench.sandbox.path('Mine.ttf'), () => button('Your own…').click())
  await editor().getByRole('option', { name: 'Mine.ttf' }).waitFor({ state: 'attached' })
  await expect.poll(previewPicture, { timeout: 30_000 }).not.toBe(before)
  await workbench.shortcut('S')
  await expect
    .poll(() => JSON.parse(readFileSync(workbench.design!, 'utf8')).display.front.typeface, {
      timeout: 30_000,
    })
    .toEqual({ name: 'Mine.ttf', base64: font.toString('base64') })
})

it('marks thin material, and saves the plate to cut and to print', async () => {
  await openPage('Plate')
  await enter('Bridges', '0.2')
  await see('The material is narrower than 0.4 mm at')
  await button('4 warnings').waitFor()
  expect(await editor().locator('.marks rect').count()).toBeGreaterThan(4)
  const dxf = readDxf(readFileSync(await save('plate.dxf', 'Save DXF'), 'utf8'))
  expect(dxf).toMatchObject({ widthMm: 230, heightMm: 230 })

  await choose('Print')
  await list('Paper').selectOption('letter')
  await see('It takes 2 pages')
  const { pages } = await readPdf(readFileSync(await save('plate.pdf', 'Save PDF')))
  expect(pages.map(({ widthMm }) => Math.round(widthMm))).toEqual([216, 216])
})

it("makes the plate's solid in a worker", async () => {
  const loaded = `performance.getEntriesByType('resource').map(({ name }) => name).join()`
  await choose('3D print')
  expect(readSolids(readFileSync(await save('plate.stl', 'Save STL')))).toHaveLength(1)
  const scripts = await workbench.page.evaluate<string>(loaded)
  expect(scripts).toMatch(/\/MakeTab-/)
  expect(scripts).not.toMatch(/\/(extrude|drawing-pdf|drawing-dxf)-/)
})

it('splits the baffle for a small bed', async () => {
  await openPage('Baffle')
  await enter('Bed width', '100')
  await see('in 2 pieces')
  const folder = await save('pieces', 'A file for each piece')
  expect(readSolids(readFileSync(`${folder}/piece-2.stl`))).toMatchObject([{ genus: 32 }])
})

it('saves the wiring sheet and the source', async () => {
  await openPage('Wiring sheet')
  await see('From the back, as you solder')
  expect(readFileSync(await save('wiring.svg', 'Save SVG'), 'utf8')).toContain('LED panel')
  await openPage('Source')
  await see('#define TEMPLATE_NAME')
  expect(existsSync(`${await save('source', 'Save the folder')}/Makefile`)).toBe(true)
})

it("marks a clash in the Hardware tab's diagram, which leads to its field", async () => {
  await button('Hardware').click()
  await list('Colour button').selectOption({ label: 'PB1' })
  await editor().getByRole('textbox', { name: 'Name' }).focus()
  await editor().getByRole('img', { name: 'Wiring diagram' }).getByText('clash: PB1').click()
  expect(await editor().locator('[data-field="pins.colourButton"] :focus').count()).toBe(1)
})
