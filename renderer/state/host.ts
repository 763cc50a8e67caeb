import { ref } from 'vue'
import type { Host } from '@shared/tasks/api/contract'
import { connectHost, type Channel } from '@shared/tasks/api/wire'
import { connectSocket } from './socket'

declare global {
  interface Window {
    /** Set by the preload script, on the desktop only. */
    clockwright?: Channel
  }
}

/**
 * False while the host is unreachable. Calls then fail with `disconnected`; subscribe again
 * afterwards.
 */
export const connected = ref(true)

export const host: Host = window.clockwright
  ? connectHost(window.clockwright)
  : connectSocket(connected)
