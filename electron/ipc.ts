import { ipcMain, type WebContents } from 'electron'
import type { Host } from '@shared/tasks/api/contract'
import { serveHost, type Session } from '@shared/tasks/api/wire'
import { REPLY_CHANNEL, REQUEST_CHANNEL } from './channels'
import { APP_URL } from './protocol'

/** Answers the workbench's own top frame, and nothing else. Each page gets a new session. */
export function serveOverIpc(host: Host, contents: WebContents): void {
  let session: Session | undefined

  ipcMain.on(REQUEST_CHANNEL, ({ sender, senderFrame }, request: unknown) => {
    const isTrustedSender =
      sender === contents && senderFrame?.parent === null && senderFrame.url.startsWith(APP_URL)
    if (!isTrustedSender || typeof request !== 'string') return
    session ??= serveHost(host, (reply) => contents.send(REPLY_CHANNEL, reply))
    session.receive(request)
  })

  function endSession(): void {
    session?.end()
    session = undefined
  }
  contents.on('did-navigate', endSession)
  contents.on('render-process-gone', endSession)
  contents.on('destroyed', endSession)
}
