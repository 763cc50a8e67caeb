import { describe, expect, it, vi } from 'vitest'
import { startDesktop } from '../support/desktop'
import { attempt } from '../support/electron'

describe('the desktop window', () => {
  it('is isolated and sandboxed, and its page gets two functions', async () => {
    const { window, exposed } = await startDesktop()
    expect(window.options.webPreferences).toMatchObject({
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
    })
    expect(Object.keys(exposed)).toEqual(['clockwright'])
    expect(Object.keys(exposed.clockwright!)).toEqual(['send', 'onReply'])
  })

  it('hands the page a reply, and never the IPC event', async () => {
    const { exposed, connect } = await startDesktop()
    const listener = vi.fn()
    exposed.clockwright!.onReply(listener)
    expect(await connect().call('shell.info', {})).toEqual({ kind: 'desktop' })
    expect(listener.mock.calls).toEqual([[expect.any(String)]])
  })

  it('denies navigation, new windows and permissions', async () => {
    const { webContents } = (await startDesktop()).window
    const { setPermissionCheckHandler, setPermissionRequestHandler } = webContents.session
    expect(attempt(webContents, 'will-navigate', 'file:///dropped.html')).toBe(false)
    expect(webContents.setWindowOpenHandler.mock.calls[0]![0]({})).toEqual({ action: 'deny' })
    for (const permission of ['media', 'serial', 'clipboard-read', 'clipboard-sanitized-write']) {
      const allowed = permission === 'clipboard-sanitized-write'
      const answer = vi.fn()
      setPermissionRequestHandler.mock.calls[0]![0](webContents, permission, answer)
      expect(answer).toHaveBeenCalledWith(allowed)
      expect(setPermissionCheckHandler.mock.calls[0]![0](webContents, permission)).toBe(allowed)
    }
  })

  it('serves the renderer under a policy, and nothing beside it', async () => {
    const { fetch, url } = await startDesktop()
    const page = await fetch(url)
    expect(await page.text()).toContain('<div id="app">')
    expect(page.headers.get('content-security-policy')).toContain("default-src 'self'")
    for (const outside of ['..%2Fnode%2Fmain.js', '../node/main.js', '%00', '%', 'assets/'])
      expect((await fetch(url + outside)).status, outside).toBe(404)
    expect((await fetch('app://other/')).status).toBe(404)
  })

  it('answers only its own top frame', async () => {
    const { electron, window, sender, ipcRenderer, connect, url } = await startDesktop()
    const host = connect()
    await host.call('shell.info', {})
    const [channel, request] = ipcRenderer.send.mock.calls[0]!
    const strangers = [
      { ...sender, sender: {} },
      { ...sender, senderFrame: null },
      { ...sender, senderFrame: { parent: {}, url } },
      { ...sender, senderFrame: { parent: null, url: 'app://clockwright.other/' } },
      { ...sender, senderFrame: { parent: null, url: 'file:///dropped.html' } },
    ]
    for (const stranger of strangers) electron.ipcMain.emit(channel, stranger, request)
    for (const junk of [null, {}, '{', '[]']) electron.ipcMain.emit(channel, sender, junk)
    await host.call('shell.info', {})
    expect(window.webContents.send).toHaveBeenCalledTimes(2)
  })
})
