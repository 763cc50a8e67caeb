import { contextBridge, ipcRenderer } from 'electron'
import type { Channel } from '@shared/tasks/api/wire'
import { REPLY_CHANNEL, REQUEST_CHANNEL } from './channels'

const channel: Channel = {
  send: (request) => ipcRenderer.send(REQUEST_CHANNEL, request),
  onReply(listener) {
    // The event stays here: it would hand the page all of ipcRenderer.
    ipcRenderer.on(REPLY_CHANNEL, (_event, reply: string) => listener(reply))
  },
}

contextBridge.exposeInMainWorld('clockwright', channel)
