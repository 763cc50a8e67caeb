import { readdirSync } from 'node:fs'
import { expect, it } from 'vitest'
import { startDesktop } from '../support/desktop'
import { showWindow } from '../support/desktop-page'
import { sandboxForTest } from '../support/scratch'
import { firstCell, savedFirstLetter, typeFirstLetter } from '../support/face-editor'

it.each([
  ['Save', 'X'],
  ["Don't save", 'F'],
])('closes an edited desktop window with %s', async (button, saved) => {
  const sandbox = sandboxForTest()
  const path = sandbox.path('a.clock.json')
  await sandbox.json('new', 'word-de', path)
  const desktop = await startDesktop({ sandbox, args: [path] })
  const { electron, window, choose } = desktop
  const page = await showWindow(desktop)
  const drafts = () => readdirSync(sandbox.path('.data/drafts'))

  await typeFirstLetter(page, 'X')
  choose('CmdOrCtrl+Z')
  await firstCell(page, 'F').waitFor()
  await typeFirstLetter(page, 'X')
  await expect.poll(drafts).toEqual([expect.stringMatching(/\.json$/)])

  electron.dialog.showMessageBox.mockImplementation(async (_, { buttons }) => ({
    response: buttons.indexOf(button),
  }))
  window.close()
  await expect.poll(() => electron.state.hasQuit).toBe(true)
  expect(electron.dialog.showMessageBox).toHaveBeenCalledTimes(1)
  expect(await savedFirstLetter(sandbox, path)).toBe(saved)
  expect(drafts()).toEqual([])
})
