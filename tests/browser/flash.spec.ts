import { afterAll, afterEach, beforeAll, expect, it, onTestFinished } from 'vitest'
import { programmerBoard } from '@shared/core/flashing/models/boards'
import { plugIn, plugInModel } from '../support/board/board'
import { createSandbox } from '../support/cli'
import { writeProgram } from '../support/images'
import { modelChip } from '../support/model-bench'
import { openWorkbench, type Workbench } from '../support/workbench'

const sandbox = createSandbox()
const [unoPort, ispPort] = [sandbox.path('ttyUno'), sandbox.path('ttyIsp')]
sandbox.env.CLOCKWRIGHT_PORTS = `${unoPort}:${ispPort}`
let workbench: Workbench

const button = (name: string) => workbench.page.getByRole('button', { name, exact: true })
const shown = (text: string | RegExp) => workbench.page.getByText(text).first().waitFor()

async function openPage(name: string): Promise<void> {
  await workbench.page.getByRole('button', { name: 'Hardware' }).click()
  await workbench.page.getByRole('tab', { name }).click()
}

beforeAll(async () => {
  workbench = await openWorkbench({ starter: 'word-de', sandbox, webgl: false })
})
afterEach(() => expect(workbench.errors).toEqual([]))
afterAll(async () => {
  await workbench.close()
  await sandbox.remove()
})

it('flashes the simulated board with one click, and brings it out of the dark room', async () => {
  const scene = (name: string) => workbench.page.getByRole('radio', { name })
  const light = () =>
    workbench.page.getByLabel('Room light', { exact: true }).getAttribute('aria-valuetext')
  await scene('Dark room').check()
  await expect.poll(light).toBe('0.03 lx')
  await button('Flash').click()
  await shown(/Wrote and verified \d+ bytes on the ATtiny85/)
  await button('Done').click()
  expect(await scene('Workbench').isChecked()).toBe(true)
  expect(await light()).toBe('50 lx')
})

it('edits fuses and EEPROM, asks before a dangerous fuse, and flashes a HEX file', async () => {
  const { page } = workbench
  const chip = modelChip('attiny85')
  onTestFinished((await plugInModel(programmerBoard('arduino-isp', chip), 19_200, ispPort)).unplug)
  await button('Port: Serial port on ttyIsp').click()
  await page.getByLabel('Programmer').selectOption('Arduino as ISP')
  await page.keyboard.press('Escape')
  await openPage('Chip')
  await button('Read the chip').click()
  await page.getByLabel('Reset pin').selectOption('An I/O pin: no more ISP')
  await button('Write the fuses').click()
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click()
  await button('Discard').first().click()
  await page.getByLabel('Divide the clock by 8').selectOption('No')
  await button('Write the fuses').click()
  await shown('The fuses are written')
  await page.getByLabel('0x0004').fill('90')
  await page.keyboard.press('ArrowRight')
  await page.keyboard.type('4\n')
  await button('Write the EEPROM').click()
  await shown('The EEPROM is written')
  expect(chip.settings).toMatchObject({ low: 0xe2, high: 0xdf })
  expect([...chip.eeprom.subarray(3, 7)]).toEqual([0xff, 0x90, 4, 0xff])

  const program = writeProgram(sandbox.path('a.hex'), 200)
  await workbench.chooseFile(sandbox.path('a.hex'), () => button('Flash a HEX file').click())
  await button('Done').click()
  expect(chip.flash.subarray(0, 200)).toEqual(program)
})

it('moves the design to an Uno that is plugged in, and then talks to the clock', async () => {
  const { page } = workbench
  const board = await plugIn('uno', unoPort)
  onTestFinished(board.unplug)
  await button('Port: Serial port on ttyUno').waitFor()
  await openPage('Serial')
  await button('Connect').click()
  await button('Flash').click()
  await shown('Unplug the LED panel first')
  await button('Continue').click()
  expect(await page.getByRole('dialog').getByRole('alert').innerText()).toContain('Optiboot')
  await button('Flash as Arduino Uno').click()
  await button('Done').click()
  expect(Math.abs((await board.state()).rtcUtcMs! - Date.now())).toBeLessThan(20_000)

  await page.getByLabel('Line to send').fill('WHO')
  await button('Send').click()
  await page.getByRole('log').getByText('CLOCKWRIGHT word-clock').waitFor()
  await openPage('Time')
  await button('Set time now').click()
  await shown(/It was .* after it was last set/)
  await openPage('Serial')
  await board.unplug()
  await shown('was unplugged')
})
