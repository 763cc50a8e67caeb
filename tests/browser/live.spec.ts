import { createHash } from 'node:crypto'
import { afterAll, afterEach, expect, test } from 'vitest'
import { fromBase64, toBase64 } from '@shared/base/base64'
import { starterOn } from '../support/build'
import { INSTRUCTIONS, withShiftedWord, withSleepReplaced } from '../support/corrupt'
import { faceEditor } from '../support/face-editor'
import { livePreview } from '../support/live'
import { openWorkbench } from '../support/workbench'

const workbench = await openWorkbench({ starter: 'word-de', webgl: false, browserOnly: true })
const { page } = workbench
const live = livePreview(page)
const preview = page.getByRole('region', { name: 'Preview' })
afterAll(() => workbench.close())
afterEach(() => expect(workbench.errors).toEqual([]))

type Damage = 'none' | 'no-compiler' | ((flash: Uint8Array) => Uint8Array)
let damage: Damage = 'none'

// Each build is damaged on its way from the host.
await page.routeWebSocket(/token/, (socket) =>
  socket.connectToServer().onMessage((text) => {
    const reply = JSON.parse(String(text))
    if (damage === 'none' || !reply.value?.image) return socket.send(text)
    const change =
      damage === 'no-compiler'
        ? { type: 'failure', failure: { code: damage, message: 'There is no compiler.' } }
        : { value: { ...reply.value, image: toBase64(damage(fromBase64(reply.value.image))) } }
    socket.send(JSON.stringify({ ...reply, ...change }))
  }),
)

async function reopen(newDamage: Damage): Promise<void> {
  damage = newDamage
  await page.reload()
  await live.holdAt(13, 25)
}

async function picture(within = preview): Promise<string> {
  const canvas = within.locator('canvas[data-drawn]:not([data-drawn="0"])')
  const pixels = await canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL())
  return createHash('sha1').update(pixels).digest('hex')
}
const expectPicture = () => expect.poll(picture, { timeout: 30_000 })

async function chooseColour(index: number): Promise<void> {
  await faceEditor(page).openPage('Colour')
  await page.getByRole('radio', { name: `Colour ${index},` }).check()
}

/** As the design draws them. */
const wanted: Record<string, string> = {}

test("without a compiler, the design's own frames show", async () => {
  await reopen('no-compiler')
  await page.getByRole('button', { name: 'Install the compiler…' }).waitFor()
  await live.shows('Design')
  wanted.at1325 = await picture()
  await live.holdAt(14, 25)
  wanted.at1425 = await picture()
  await chooseColour(2)
  wanted.recoloured = await picture()
  await live.press('Undo')
  expect(new Set(Object.values(wanted)).size).toBe(3)
  expect(await live.proof.count()).toBe(0)
})

test('the firmware takes over, follows the slider and its buttons, and is proven', async () => {
  await reopen('none')
  await live.shows('Live firmware')
  await live.holdAt(14, 25)
  await expectPicture().toBe(wanted.at1425)
  await live.holdAt(13, 25)
  await expectPicture().toBe(wanted.at1325)

  await live.press('Hour button')
  await page.getByTestId('time').getByText('14:25').waitFor()
  await expectPicture().toBe(wanted.at1425)
  await page.getByRole('button', { name: 'Colour button' }).press('Space')
  await expectPicture().toBe(wanted.recoloured)
  await live.proof.getByText('1440 of 1440 minutes proven').waitFor()
})

test('a power cut keeps the time, and a flat battery loses it', async () => {
  await live.press('Cut the power')
  await live.shows('Live firmware · off')
  await expectPicture().not.toBe(wanted.recoloured)
  await live.press('Power on')
  await expectPicture().toBe(wanted.recoloured)

  await live.press('Flat battery')
  await preview.getByText('The RTC has lost the time.').waitFor()
  await live.shows('Live firmware')
  await expectPicture().not.toBe(wanted.recoloured)
})

test('the blinking stops while the window is hidden', async () => {
  await live.setHidden(true)
  // Once the worker has answered, it has also heard that it may rest.
  await Promise.all(
    page
      .workers()
      .map((worker) => worker.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)))),
  )
  const drawn = () => preview.locator('canvas').getAttribute('data-drawn')
  const before = await drawn()
  await page.waitForTimeout(1200)
  expect(await drawn()).toBe(before)
  await live.setHidden(false)
  await expect.poll(drawn, { timeout: 30_000 }).not.toBe(before)
})

test('a mismatch shows its time and both faces', async () => {
  const design = await starterOn('word-de')
  await reopen((flash) => withShiftedWord(flash, design))
  await live.shows('Live firmware')
  await expectPicture().not.toBe(wanted.at1325)
  await live.proof.getByText('The proof fails at 00:05').click()
  const dialog = page.getByRole('dialog', { name: 'The proof' })
  await dialog.getByText('The firmware gets FÜNF wrong.').waitFor()
  const face = (name: string) => picture(dialog.getByRole('figure', { name }))
  expect(await face('The firmware')).not.toBe(await face('The design'))
  await live.press('Show in the preview')
  expect(await page.getByTestId('time').innerText()).toBe('00:05')
})

test.each([
  ['hung', INSTRUCTIONS.jumpToItself],
  ['crashed', INSTRUCTIONS.erased],
  ['overflowed', INSTRUCTIONS.callItself],
])(
  'firmware that has %s ends in a message, and the next edit is built',
  async (word, instruction) => {
    await reopen((flash) => withSleepReplaced(flash, instruction))
    await preview.getByRole('alert').getByText(word).waitFor()
    await live.proof.getByText('The proof fails').waitFor()

    damage = 'none'
    await live.holdAt(14, 25)
    await chooseColour(2)
    await live.shows('Live firmware')
    await expectPicture().toBe(wanted.recoloured)
    expect(await preview.getByRole('alert').count()).toBe(0)
    await live.press('Undo')
  },
)
