import { promiseTimeout } from '@vueuse/core'
import { defineStore } from 'pinia'
import { markRaw, ref, shallowRef, watch } from 'vue'
import { CLOCK_BAUD } from '@shared/clocks/timekeeping/set-time/console'
import type { MonitorEvent, SetTimeResult } from '@shared/tasks/api/boards'
import { useDesignStore } from '../../../state/design'
import { host } from '../../../state/host'
import { usePortStore } from '../ports'
import { useBoardWork } from '../work'

const MAX_CHARACTERS = 50_000
/** Connecting restarts most boards, and a line sent this soon would go to the bootloader. */
const RESTART_MS = 2000

/** The serial monitor, which goes on listening behind other pages, and the setting of the time. */
export const useSerialStore = defineStore('serial', () => {
  const ports = usePortStore()
  const designs = useDesignStore()
  const listening = markRaw(useBoardWork())
  const setting = markRaw(useBoardWork())
  const baud = ref(CLOCK_BAUD)
  const isPaused = ref(false)
  const text = ref('')
  const timeSet = shallowRef<SetTimeResult>()
  let ended: Promise<unknown> = Promise.resolve()
  let restarted = Promise.resolve()

  function append(more: string): void {
    text.value = (text.value + more.replaceAll('\r', '')).slice(-MAX_CHARACTERS)
  }

  function report(event: MonitorEvent): void {
    if ('text' in event) append(event.text)
    else isPaused.value = event.state === 'paused'
  }

  function connect(): void {
    const request = { port: ports.port, baud: baud.value }
    restarted = promiseTimeout(RESTART_MS)
    ended = listening.run(({ signal }) => host.call('board.monitor', request, { signal, report }))
  }

  async function send(line: string): Promise<void> {
    append(`${/(^|\n)$/.test(text.value) ? '' : '\n'}› ${line}\n`)
    await restarted
    await host.call('board.send', { port: ports.port, text: `${line}\n` })
  }

  async function setTime(aging?: number): Promise<void> {
    timeSet.value = undefined
    timeSet.value = await setting.run((context) =>
      host.call('board.setTime', { ...ports.connection, aging }, context),
    )
  }

  watch(baud, async () => {
    if (!listening.isBusy.value) return
    listening.cancel()
    await ended
    connect()
  })
  // Opening a port restarts its board, so another one is not opened unasked.
  watch(() => ports.port, listening.cancel)
  watch([() => ports.port, () => designs.generation], () => {
    timeSet.value = setting.failure.value = undefined
  })

  return { listening, setting, baud, isPaused, text, timeSet, connect, send, setTime }
})
