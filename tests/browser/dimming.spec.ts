import { readFileSync, writeFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'
import { openWorkbench, type Workbench } from '../support/workbench'

let workbench: Workbench
afterEach(() => expect(workbench.errors).toEqual([]))

const button = (name: string | RegExp) => workbench.page.getByRole('button', { name, exact: true })
const field = (label: string) => workbench.page.getByLabel(label, { exact: true })
const see = (text: string | RegExp) => workbench.page.getByText(text).first().waitFor()
const openTab = (name: string) => workbench.page.getByText(name, { exact: true }).first().click()
const openPage = (name: string) => workbench.page.getByRole('tab', { name }).click()
const choose = (name: string) =>
  workbench.page.getByRole('radio', { name, exact: true }).first().check()
const handle = (number: number) => button(new RegExp(`^Point ${number}:`))
const textOf = (id: string) => workbench.page.getByTestId(id).innerText()

async function enter(label: string, text: string): Promise<void> {
  await field(label).fill(text)
  await field(label).press('Enter')
}

/** The fields beside the plot, such as `0.1 2`. */
const rows = (): Promise<string[]> =>
  workbench.page
    .locator('main li')
    .evaluateAll((all) =>
      all.map((row) => Array.from(row.querySelectorAll('input'), ({ value }) => value).join(' ')),
    )

/** The place at these shares of the first plot's width and height, from its bottom left. */
async function onPlot(across: number, up: number): Promise<[number, number]> {
  const { x, y, width, height } = (await workbench.page
    .locator('main figure svg')
    .first()
    .boundingBox())!
  return [x + across * width, y + (1 - up) * height]
}

describe('a word clock', () => {
  const STARTER = ['0.1 2', '3 6', '50 30', '500 100']
  beforeAll(async () => {
    workbench = await openWorkbench({ starter: 'word-de', webgl: false })
    await openTab('Dimming')
  })
  afterAll(() => workbench.close())

  it('has its points dragged, in one step to undo, but not past a neighbour', async () => {
    const { mouse } = workbench.page
    await choose('Duty')
    await handle(2).hover()
    await mouse.down()
    await mouse.move(...(await onPlot(0.5, 0.5)), { steps: 3 })
    const [lux, percent] = (await rows())[1]!.split(' ').map(Number)
    expect(Math.log10(lux!)).toBeCloseTo(1, 1)
    expect(percent! / 100).toBeCloseTo(0.5, 1)
    await mouse.move(...(await onPlot(0.95, 1.05)))
    await mouse.up()
    expect((await rows())[1]).toBe(`${lux} 100`)
    await workbench.shortcut('Z')
    expect(await rows()).toEqual(STARTER)
  })

  it('has them added, moved, typed and removed', async () => {
    await workbench.page.mouse.dblclick(...(await onPlot(0.95, 0.2)))
    await handle(5).press('Delete')
    expect(await rows()).toEqual(STARTER)
    await workbench.page.keyboard.press('Shift+ArrowDown')
    await workbench.page.keyboard.press('ArrowRight')
    expect((await rows())[3]).toBe('580 93.8')
    await enter('Room light of point 4', '0,02')
    expect(await rows()).toEqual(['0.02 93.8', ...STARTER.slice(0, 3)])
    await enter('Room light of point 1', '3')
    await see('There is a point at 3 lx already.')
    await button('Add a point').click()
    expect((await rows()).at(-1)).toBe('710 30')
  })

  it('keeps the focus on a point that typing moves to another row', async () => {
    const { keyboard } = workbench.page
    await field('Room light of point 5').fill('1')
    await keyboard.press('Tab')
    await field('Duty of point 3').and(workbench.page.locator(':focus')).waitFor()
    await keyboard.type('4')
    await keyboard.press('Enter')
    expect((await rows()).slice(2)).toEqual(['1 4', '3 6', '50 30'])
  })

  it('shows where its steps fall short of a preset', async () => {
    await workbench.page.getByLabel('Preset').selectOption('Bedroom')
    // The starter's warm white needs 2 steps of 255 to keep its hue.
    expect(await textOf('steps')).toContain('bottoms out at 0.784 % below 1.7 lx')
    expect(await workbench.page.getByTestId('jump').count()).toBe(3)
  })

  it('imports and exports the curve', async () => {
    const [from, to] = [workbench.sandbox.path('in.csv'), workbench.sandbox.path('out.csv')]
    writeFileSync(from, 'lux;percent\n1;2\n5;200')
    await workbench.chooseFile(from, () => button('Import a curve').click())
    await see('Line 3: 200 % is over 100 %.')
    writeFileSync(from, 'lux;percent\n300;40\n0,5;2,5')
    await workbench.chooseFile(from, () => button('Import a curve').click())
    await see('Imported a curve of 2 points.')
    await workbench.chooseFile(to, () => button('Export the curve').click())
    await see(`Wrote ${to}`)
    expect(readFileSync(to, 'utf8')).toBe('lux,percent\n0.5,2.5\n300,40\n')
  })

  it('has its schedule edited, and the preview follows', async () => {
    await openPage('Schedule')
    await enter('Time of point 5', '2:30 am')
    await enter('Room light of point 1', '300')
    expect(await rows()).toEqual(['02:30 300', '06:00 1', '08:00 300', '18:00 300', '21:00 50'])
    expect(await textOf('time')).toBe('02:30')
    expect(await textOf('now')).toBe('At 02:30 it assumes 300 lx, and gives 40 %.')
  })

  it('has its sensor calibrated from a board that it has flashed', async () => {
    await choose('Light sensor')
    await button(/Light sensor has no pin/).click()
    await workbench.page.locator('[data-field=board] select').selectOption('Arduino Uno')
    await button('Flash').click()
    await see(/The time is set/)
    await workbench.page.keyboard.press('Escape')
    await openTab('Dimming')
    await openPage('Sensor')
    await button('Read live').click()
    // The simulated board stands in 50 lx.
    await see('667 ≈ 50 lx')
    await button('Take the bright reading').click()
    await openPage('Curve')
    await openPage('Sensor')
    await enter('Bright light', '100')
    await button('Calibrate').click()
    // 21.2 kΩ at 5 lx, and 5.34 kΩ at 100 lx.
    await see('The sensor has 15400 Ω at 10 lx, and a gamma of 0.46.')
  })

  it('answers a lamp more slowly with more smoothing', async () => {
    await openPage('Response')
    const secondsToBrighten = async () => Number(/in ([\d.]+) s/.exec(await textOf('response'))![1])
    const before = await secondsToBrighten()
    await workbench.page.getByLabel('Getting brighter').fill('5')
    await workbench.page.keyboard.press('Enter')
    expect((await secondsToBrighten()) / before).toBeCloseTo(5, 0)
  })
})

describe('the dimmer', () => {
  beforeAll(async () => void (workbench = await openWorkbench({ starter: 'dimmer', webgl: false })))
  afterAll(() => workbench.close())

  it('offers no schedule and no RTC', async () => {
    await see('Real steps')
    expect(await workbench.page.getByText('Dim by').count()).toBe(0)
    await openTab('Hardware')
    await see('Pulses in, pair 1')
    expect(await workbench.page.locator('main').innerText()).not.toMatch(/RTC|zone|battery/)
  })

  it("shows the firmware's pulses on the scope", async () => {
    await openTab('Dimming')
    await handle(3).focus()
    await openTab('Scope')
    await see("Measured on the emulated chip's pins.")
    await choose('Dim')
    await expect.poll(() => textOf('scope-Out'), { timeout: 30_000 }).toBe('22 µs')
    expect(await textOf('scope-In')).toBe('550 µs')
  })
})
