import { readFileSync, writeFileSync } from 'node:fs'
import { expect, it, onTestFinished } from 'vitest'
import { createSandbox } from '../support/cli'
import { fontEditor } from '../support/font-editor'
import { takePicture } from '../support/picture'
import { openWorkbench } from '../support/workbench'

type Picture = Awaited<ReturnType<typeof takePicture>>

const BRIGHTER = 70

/** What has lit up in the leftmost character, and which quarters of it hold light. */
function firstCharacter(before: Picture, after: Picture) {
  const dark = before.pixels()
  const lit = after.pixels().filter(({ grey }, at) => grey > dark[at]!.grey + BRIGHTER)
  const ends = (values: number[]) => [Math.min(...values), Math.max(...values)] as const
  const [left, right] = ends(lit.map(({ x }) => x))
  const own = lit.filter(({ x }) => x < left + (right - left) / 6)
  const [top, bottom] = ends(own.map(({ y }) => y))
  const middle = left + (right - left) / 12
  const holds = (isRight: boolean, isLow: boolean): string =>
    own.some(({ x, y }) => x > middle === isRight && y > (top + bottom) / 2 === isLow) ? '#' : '.'
  return {
    pixel: own[own.length >> 1]!,
    quarters: [false, true].map((isLow) => holds(false, isLow) + holds(true, isLow)),
  }
}

/** Seconds would go on ticking in the firmware, and the picture would never rest. */
async function openWithoutSeconds(starter: string) {
  const sandbox = createSandbox()
  onTestFinished(() => sandbox.remove())
  const path = sandbox.path('clock.clock.json')
  await sandbox.json('new', starter, path)
  writeFileSync(path, readFileSync(path, 'utf8').replace(':%S', ''))
  const workbench = await openWorkbench({ sandbox, design: path })
  onTestFinished(() => workbench.close())
  return workbench
}

it.each([
  ['alnum-ht16k33', ['Segment f', 'Segment e'], 'Segment d', '0x0038'],
  [
    'scd5583',
    ['row 1, column 1', 'row 5, column 1', 'row 5, column 4'],
    'row 5, column 5',
    '0x10, 0x30, 0x50, 0x70, 0x9F',
  ],
])(
  'shows an L that is drawn for %s in 3D, from the running firmware',
  async (starter, stroke, last, numbers) => {
    const workbench = await openWithoutSeconds(starter)
    const { page } = workbench
    const editor = fontEditor(page)

    async function fromFirmware(): Promise<Picture> {
      await page.getByTestId('source').getByText('Live firmware').waitFor()
      return takePicture(page)
    }

    await page.getByLabel('Time of day').fill(String(11 * 60 + 11))
    await editor.open()
    await editor.cell('1').click()
    await editor.press('Clear')
    const before = await fromFirmware()
    await editor.drag(...stroke)
    await editor.part(last).click()
    expect(await editor.numbers()).toBe(numbers)
    const { pixel, quarters } = firstCharacter(before, await fromFirmware())
    expect(quarters).toEqual(['#.', '##'])

    await editor.cell('Z').click()
    await editor.open('Hardware')
    await page.mouse.click(pixel.x, pixel.y)
    await expect.poll(editor.character).toBe('1')
    expect(workbench.errors).toEqual([])
  },
)
