import { existsSync, writeFileSync } from 'node:fs'
import { describe, expect, it, vi } from 'vitest'
import { loadStarter } from '@shared/design/starters'
import type { MenuCommand } from '@shared/tasks/api/shell'
import { runMain, startDesktop, type DesktopOptions } from '../support/desktop'
import { attempt } from '../support/electron'
import { writeProgram } from '../support/images'

const PATIENCE = { timeout: 30_000 }
const SAVE = { mode: 'save' as const, title: 'Save', extensions: ['.clock.json'] }

/** With a page that listens for commands and holds a design. */
async function startEditing(unsaved: boolean, options?: DesktopOptions) {
  const desktop = await startDesktop(options)
  const host = desktop.connect()
  const commands: MenuCommand[] = []
  void host.call('shell.commands', {}, { report: (command) => commands.push(command) })
  await host.call('shell.document', { title: 'Kitchen', unsaved })
  return { ...desktop, host, commands }
}

describe('the menu', () => {
  it.each(['linux', 'darwin'] as const)(
    'sends each shortcut to the page on %s',
    async (platform) => {
      const { choose, commands, menuItems } = await startEditing(false, { platform })
      for (const keys of ['N', 'O', 'S', 'Shift+S', 'Z', 'Shift+Z', 'Y', 'U'])
        choose(`CmdOrCtrl+${keys}`)
      expect(commands.map(({ name }) => name).join(' ')).toBe(
        'new open save save-as undo redo redo flash',
      )
      expect(menuItems()[0]!.role === 'appMenu').toBe(platform === 'darwin')
    },
  )

  it('offers only Open until there is a design', async () => {
    const { menuItems } = await startDesktop()
    const offered = menuItems().filter((item) => item.accelerator && item.enabled)
    expect(offered.map((item) => item.accelerator)).toEqual(['CmdOrCtrl+O'])
  })

  it('lists, opens and forgets recent files', async () => {
    const { host, sandbox, choose, commands, menuItems, electron } = await startEditing(false)
    const path = sandbox.path('Küche & Bad.clock.json')
    const label = sandbox.path('Küche && Bad.clock.json')
    await host.call('design.save', { path, design: await loadStarter('word-de'), remember: true })
    await host.call('shell.document', { title: 'Küche', path, unsaved: false })
    expect(electron.app.addRecentDocument).toHaveBeenCalledWith(path)
    choose(label)
    expect(commands).toEqual([{ name: 'open-path', path }])
    choose('Clear the List')
    await expect.poll(() => menuItems().map((item) => item.label), PATIENCE).not.toContain(label)
    expect(await host.call('design.recent', {})).toEqual([])
  })
})

describe('file dialogs', () => {
  it('start in the folder used last, and give null when cancelled', async () => {
    const { host, sandbox, electron } = await startEditing(false)
    await host.call('files.write', { path: sandbox.path('a.txt'), base64: '', remember: true })
    electron.dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] })
    expect(await host.call('shell.pick', { ...SAVE, mode: 'open' })).toBeNull()
    expect(electron.dialog.showOpenDialog.mock.calls[0]![1]).toMatchObject({
      defaultPath: sandbox.folder,
      filters: [{ extensions: ['json'] }, { extensions: ['*'] }],
    })
  })

  it('complete a name, and ask before the completed one replaces a file', async () => {
    const { host, sandbox, electron } = await startEditing(false)
    electron.dialog.showSaveDialog.mockResolvedValue({ filePath: sandbox.path('hall') })
    expect(await host.call('shell.pick', SAVE)).toBe(sandbox.path('hall.clock.json'))
    writeFileSync(sandbox.path('hall.clock.json'), '')
    electron.dialog.showMessageBox.mockResolvedValue({ response: 1 })
    expect(await host.call('shell.pick', SAVE)).toBeNull()
  })
})

describe('closing', () => {
  it.each([
    ['Save', [{ name: 'save-and-close' }]],
    ["Don't save", [{ name: 'discard-and-close' }]],
    ['Cancel', []],
  ])('with unsaved work asks once, and passes on %s', async (button, expected) => {
    const { window, electron, commands } = await startEditing(true)
    electron.dialog.showMessageBox.mockImplementation(async (_, { buttons }) => ({
      response: buttons.indexOf(button),
    }))
    window.close()
    electron.app.quit()
    await new Promise(setImmediate)
    expect(electron.dialog.showMessageBox).toHaveBeenCalledTimes(1)
    expect(commands).toEqual(expected)
    expect(window.destroyed).toBe(false)
  })

  it('does not wait for a page that hangs', async () => {
    const { window, electron } = await startEditing(true)
    window.emit('unresponsive')
    window.close()
    await expect.poll(() => electron.state.hasQuit, PATIENCE).toBe(true)
  })

  it('in the middle of a flash waits until the chip is let go', async () => {
    const { window, electron, host, sandbox } = await startEditing(false)
    const source = { path: sandbox.path('a.hex') }
    writeProgram(source.path, 8000)
    // The simulated board is saved at the very end of a visit.
    const saved = sandbox.path('.data/settings/simulated-board.json')
    let wasLetGo = false
    electron.app.on('will-quit', () => (wasLetGo = existsSync(saved)))
    void host.call(
      'board.flash',
      { port: 'simulated', board: 'attiny85', source },
      { report: ({ stage, fraction }) => stage === 'write' && fraction! > 0 && window.close() },
    )
    await expect.poll(() => electron.state.hasQuit, PATIENCE).toBe(true)
    expect(wasLetGo).toBe(true)
  })

  it('offers to start a crashed page again', async () => {
    const { window, electron } = await startEditing(true)
    electron.dialog.showMessageBox.mockResolvedValue({ response: 0 })
    window.webContents.emit('render-process-gone', {}, { reason: 'crashed' })
    await vi.waitFor(() => expect(window.webContents.reload).toHaveBeenCalled(), PATIENCE)
  })

  it.each([
    ['puts the window back where it was', 200, 200],
    ['forgets a place on a screen that has gone', 4000, undefined],
  ])('%s', async (_, x, expectedX) => {
    const { window, electron, sandbox } = await startEditing(false)
    Object.assign(window, { bounds: { x, y: 50, width: 1300, height: 800 }, maximized: true })
    window.close()
    await expect.poll(() => electron.state.hasQuit, PATIENCE).toBe(true)
    const next = (await startDesktop({ sandbox })).window
    expect([next.options.x, next.maximized]).toEqual([expectedX, true])
  })
})

describe('starting', () => {
  it('opens the design that is named, whatever switches come with it', async () => {
    const { connect } = await startDesktop({ args: ['--no-sandbox', '/clocks/a.clock.json'] })
    expect((await connect().call('shell.info', {})).launchPath).toBe('/clocks/a.clock.json')
  })

  it('a second time hands the design to the first window', async () => {
    const second = runMain({ args: ['/clocks/b.clock.json'], isFirstInstance: false }).electron
    expect([second.state.hasQuit, second.windows]).toEqual([true, []])
    const { electron, commands, window } = await startEditing(false)
    const data = second.app.requestSingleInstanceLock.mock.calls.flat()[0]
    attempt(electron.app, 'second-instance', [], '/', data)
    attempt(electron.app, 'open-file', '/clocks/c.clock.json')
    expect(commands).toEqual(
      ['b', 'c'].map((name) => ({ name: 'open-path', path: `/clocks/${name}.clock.json` })),
    )
    expect(window.focus).toHaveBeenCalled()
  })
})
