import { afterAll, afterEach, beforeAll, expect, it, onTestFinished } from 'vitest'
import { faceEditor } from '../support/face-editor'
import { pictureAfter, previewCanvas, takePicture } from '../support/picture'
import { openWorkbench } from '../support/workbench'

/** Without a compiler, the picture comes from the design and no firmware fades it. */
const OPTIONS = { starter: 'word-de', env: { PATH: '' } }

let workbench, page, home

const setTime = (minute: number) => page.getByLabel('Time of day').fill(String(minute))
const press = (name: string) => page.getByRole('button', { name }).click()
const glowing = (picture) => picture.pixels().filter(({ grey }) => grey > 200)

beforeAll(async () => {
  workbench = await openWorkbench(OPTIONS)
  page = workbench.page
  await setTime(8 * 60)
  home = await takePicture(page)
})
afterAll(() => workbench.close())
afterEach(() => expect(workbench.errors).toEqual([]))

it('lights ACHT at eight, and a click on its first letter leads to that cell', async () => {
  const lit = glowing(home).sort((a, b) => a.x - b.x)
  expect(lit.length).toBeGreaterThan(100)
  await page.mouse.click(lit[0].x + 4, lit[0].y)
  await expect.poll(() => page.locator(':focus').getAttribute('data-cell')).toBe('56')
  await page.keyboard.press('Escape')
})

it('draws nothing for a change that does not show', async () => {
  const drawn = Number(await previewCanvas(page).getAttribute('data-drawn'))
  await setTime(8 * 60 + 1)
  await faceEditor(page).openPage('Colour')
  await faceEditor(page).openPage('Letters')
  const later = await pictureAfter(page, () => setTime(8 * 60 + 15))
  expect(await previewCanvas(page).getAttribute('data-drawn')).toBe(String(drawn + 1))
  expect(glowing(later).length).toBeGreaterThan(2 * glowing(home).length)
  await pictureAfter(page, () => setTime(8 * 60))
})

it('turns by pointer and by key, comes apart, and returns to the same picture', async () => {
  const moves = [
    async () => {
      await previewCanvas(page).hover()
      await page.mouse.down()
      await page.mouse.move(900, 300)
      await page.mouse.up()
    },
    () => previewCanvas(page).press('ArrowLeft'),
  ]
  for (const move of moves) {
    expect((await pictureAfter(page, move)).data.equals(home.data)).toBe(false)
    expect((await pictureAfter(page, () => press('Reset the view'))).data.equals(home.data)).toBe(
      true,
    )
  }
  const board = ({ rgb: [red, green, blue] }) => green > 1.5 * red && green > 1.2 * blue
  const apart = await pictureAfter(page, () => press('Exploded view'))
  expect(home.pixels().filter(board)).toHaveLength(0)
  expect(apart.pixels().filter(board).length).toBeGreaterThan(2000)
  expect((await pictureAfter(page, () => press('Exploded view'))).data.equals(home.data)).toBe(true)
})

it('gives an umlaut its dots, frees what an edit replaces, and compiles nothing for it', async () => {
  const calls = await page.evaluateHandle(() => {
    const counts = {}
    const gl = WebGL2RenderingContext.prototype
    for (const name of Object.keys(gl).filter((key) => /^(create|delete)/.test(key))) {
      const original = gl[name]
      gl[name] = function (...given) {
        counts[name] = (counts[name] ?? 0) + 1
        return original.apply(this, given)
      }
    }
    return counts
  })
  const top = (picture) =>
    Math.min(
      ...picture
        .pixels([0, 0.6, 0.36, 1])
        .filter(({ grey }) => grey > 170)
        .map(({ y }) => y),
    )
  const dotted = await pictureAfter(page, () => faceEditor(page).type(56, 'ä'))
  expect(top(dotted)).toBeLessThan(top(home) - 2)
  await pictureAfter(page, () => press('Undo'))
  expect((await calls.jsonValue()).createBuffer).toBeUndefined()

  await pictureAfter(page, () => page.getByLabel('Columns').press('ArrowUp'))
  await pictureAfter(page, () => press('Undo'))
  const counts = await calls.jsonValue()
  expect(counts.createBuffer).toBeGreaterThan(0)
  for (const kind of ['Buffer', 'Texture', 'VertexArray']) {
    expect(counts[`delete${kind}`], kind).toBe(counts[`create${kind}`])
  }
  expect(counts.createProgram).toBeUndefined()
})

it('shows the flat face while the context is lost, and recovers', async () => {
  const loss = await previewCanvas(page).evaluateHandle((canvas) =>
    canvas.getContext('webgl2').getExtension('WEBGL_lose_context'),
  )
  const drawn = await previewCanvas(page).getAttribute('data-drawn')
  await loss.evaluate((extension) => extension.loseContext())
  await page.getByText('3D needs WebGL 2').waitFor()
  await loss.evaluate((extension) => extension.restoreContext())
  await page.locator(`canvas[data-settled="true"]:not([data-drawn="${drawn}"])`).waitFor()
  expect((await takePicture(page)).mean()).toBeCloseTo(home.mean(), 0)
})

it('does without WebGL, and still gives the figures', async () => {
  const plain = await openWorkbench({ ...OPTIONS, webgl: false })
  onTestFinished(() => plain.close())
  const preview = plain.page.getByRole('region', { name: 'Preview' })
  await preview
    .locator('canvas[data-drawn]:not([data-drawn="0"])')
    .click({ position: { x: 230, y: 200 } })
  await plain.page.locator('[data-cell]:focus').waitFor()
  await preview.getByRole('radio', { name: 'Dark room' }).click()
  expect(await preview.getByRole('region', { name: 'Estimates' }).innerText()).toContain('cd/m²')
  expect(plain.errors).toEqual([])
})
