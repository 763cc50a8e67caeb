import { readFileSync, writeFileSync } from 'node:fs'
import { expect, it, onTestFinished } from 'vitest'
import { faceEditor } from '../support/face-editor'
import { openWorkbench } from '../support/workbench'

async function withUnsavedLetter() {
  const workbench = await openWorkbench({ starter: 'word-de', webgl: false })
  onTestFinished(() => workbench.close())
  const face = faceEditor(workbench.page)
  await face.type(11, 'q')
  return { ...workbench, face }
}

it('names what is wrong with a file, and leaves it and the open work alone', async () => {
  const { page, face, sandbox, design, chooseFile } = await withUnsavedLetter()
  const good = readFileSync(design, 'utf8')
  const files = [
    [good.replace('"attiny85"', '"z80"'), 'Line 4: the field "board"'],
    [good.replace('"format": 1', '"format": 7'), 'a newer Clockwright'],
    ['{"name": "<b>other</b>"}', 'not a Clockwright design'],
  ]
  for (const [text, cause] of files) {
    const path = sandbox.path('bad.clock.json')
    writeFileSync(path, text)
    await chooseFile(path, () => page.getByRole('button', { name: 'Open', exact: true }).click())
    await page.getByRole('alert').filter({ hasText: cause }).waitFor()
    expect(readFileSync(path, 'utf8')).toBe(text)
    expect(await face.letter(11)).toBe('Q')
  }
})

it('brings unsaved work back after a reload, still unsaved and still for its file', async () => {
  const { page, face, design, shortcut } = await withUnsavedLetter()
  page.on('dialog', (dialog) => dialog.accept())
  await page.reload()
  expect(await face.letter(11)).toBe('Q')
  expect(await page.title()).toContain('•')
  await shortcut('S')
  await expect.poll(() => readFileSync(design, 'utf8')).toContain('"R", "Q", "N"')
})

it('asks before unsaved work gives way to another clock', async () => {
  const { page, face } = await withUnsavedLetter()
  const startAnother = () => page.getByRole('button', { name: /^German word clock/ }).click()
  await page.getByRole('button', { name: 'Clocks' }).click()
  await startAnother()
  await page.getByRole('button', { name: 'Cancel' }).click()
  await page.getByRole('button', { name: /^Back to/ }).click()
  expect(await face.letter(11)).toBe('Q')
  await page.getByRole('button', { name: 'Clocks' }).click()
  await startAnother()
  await page.getByRole('button', { name: "Don't save" }).click()
  expect(await face.letter(11)).toBe('G')
})
