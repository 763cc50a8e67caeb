import type { Ref } from 'vue'
import type { Failure } from '@shared/base/errors'
import type { Host } from '@shared/tasks/api/contract'
import { connectHost } from '@shared/tasks/api/wire'

const RETRY_MS = 1000
const TOKEN_KEY = 'token'

const DISCONNECTED: Failure = {
  message: 'Clockwright is no longer running behind this page.',
  fix: 'Start it again. This page keeps your work, and reconnects when the new one opens.',
  code: 'disconnected',
}

/**
 * The host behind a WebSocket. Every launch has a new token, and only a page with the right one is
 * served. That page leaves it in the origin's storage, where pages from before a restart find it.
 */
export function connectSocket(connected: Ref<boolean>): Host {
  let socket: WebSocket
  let deliver: (reply: string) => void
  const unsent: string[] = []

  const host = connectHost({
    onReply: (listener) => (deliver = listener),
    send(request) {
      if (!connected.value) host.abandon(DISCONNECTED)
      else if (socket.readyState === WebSocket.OPEN) socket.send(request)
      else unsent.push(request)
    },
  })

  function openSocket(): void {
    const query = `?token=${localStorage.getItem(TOKEN_KEY)}`
    socket = new WebSocket(`ws://${location.host}/${query}`)
    socket.onopen = () => {
      history.replaceState(null, '', query)
      for (const message of unsent.splice(0)) socket.send(message)
      connected.value = true
    }
    socket.onmessage = ({ data }: MessageEvent<string>) => deliver(data)
    socket.onclose = () => {
      connected.value = false
      unsent.length = 0
      host.abandon(DISCONNECTED)
      setTimeout(openSocket, RETRY_MS)
    }
  }

  localStorage.setItem(TOKEN_KEY, new URLSearchParams(location.search).get('token') ?? '')
  openSocket()
  return host
}
