import { promiseTimeout } from '@vueuse/core'
import { onUnmounted, ref, shallowRef } from 'vue'
import { toFailure, type Failure } from '@shared/base/errors'
import { parseLightReply } from '@shared/core/dimming/calibration'
import { host } from '../../state/host'

const PAUSE_MS = 400
/** How long the host keeps the port open: longer than a pause, but soon over after the last reading. */
const HOLD_MS = 5000

/** Asks a board for its light sensor's ADC value, again and again, until stopped or unmounted. */
export function useLiveReading() {
  const counts = ref<number>()
  const failure = shallowRef<Failure>()
  const run = shallowRef<symbol>()

  function stop(): void {
    run.value = counts.value = undefined
  }

  async function start(port: string): Promise<void> {
    const own = (run.value = Symbol())
    failure.value = undefined
    try {
      while (run.value === own) {
        const reply = await host.call('board.ask', { port, line: 'GET LIGHT', holdMs: HOLD_MS })
        if (run.value === own) counts.value = parseLightReply(reply)
        await promiseTimeout(PAUSE_MS)
      }
    } catch (error) {
      if (run.value !== own) return
      failure.value = toFailure(error)
      stop()
    }
  }

  onUnmounted(stop)
  return { counts, failure, run, start, stop }
}
