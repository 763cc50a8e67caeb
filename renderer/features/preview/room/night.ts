import { useIntervalFn } from '@vueuse/core'
import { onUnmounted, watch } from 'vue'
import { NIGHT, NIGHT_SECONDS, nightAt, type TimeAndLight } from '@shared/core/photometry/night'
import { useMomentStore } from '../../../state/moment'

const STEP_MS = 50

/** Moves the workbench's time and room light through a night. */
export function useNight() {
  const moments = useMomentStore()
  let startMs = 0
  let shown: TimeAndLight | undefined

  function goTo(wanted: TimeAndLight): void {
    moments.minute = wanted.minute
    moments.roomLux = wanted.roomLux
  }

  const isAt = ({ minute, roomLux }: TimeAndLight): boolean =>
    moments.minute === minute && moments.roomLux === roomLux

  // The room opens at night, unless the builder has chosen a time or a light to see it in.
  if (moments.isUntouched) {
    goTo(NIGHT)
    onUnmounted(() => isAt(NIGHT) && moments.reset())
  }

  function step(): void {
    const share = (performance.now() - startMs) / 1000 / NIGHT_SECONDS
    goTo(nightAt(share))
    // Read back, because the hour that summer time skips does not exist.
    shown = { minute: moments.minute, roomLux: moments.roomLux }
    if (share >= 1) pause()
  }

  const { isActive: playing, pause, resume } = useIntervalFn(step, STEP_MS, { immediate: false })

  function toggle(): void {
    if (playing.value) return pause()
    startMs = performance.now()
    resume()
    step()
  }

  // Playing stops when the builder moves the time or the light.
  watch([() => moments.minute, () => moments.roomLux], ([minute, roomLux]) => {
    if (minute !== shown?.minute || roomLux !== shown.roomLux) pause()
  })

  return { playing, toggle, goTo, isAt }
}
