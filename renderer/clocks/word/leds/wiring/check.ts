import { computed, onScopeDispose, ref, shallowRef } from 'vue'
import { toFailure, type Failure } from '@shared/base/errors'
import {
  allWirings,
  narrowWirings,
  type PanelWiring,
  type LedLocation,
  type LedObservation,
} from '@shared/clocks/word/leds/wiring-check'
import type { GridSize } from '@shared/clocks/word/letters/grid'
import type { Probe } from './probes'

/** The wiring check: lights an LED, asks where it is, and repeats until one wiring is left. */
export function useWiringCheck(size: () => GridSize) {
  const courses = shallowRef<PanelWiring[]>([])
  const sightings = shallowRef<LedObservation[]>([])
  const stage = ref<'ready' | 'lighting' | 'asking' | 'done'>('ready')
  const led = ref(-1)
  const instruction = ref('')
  const failure = shallowRef<Failure>()
  let probe: Probe | undefined

  /** Errors are ignored: the board may be unplugged, and its firmware returns to the time anyway. */
  function release(): void {
    probe?.end().catch(() => {})
    probe = undefined
  }
  onScopeDispose(release)

  async function lightNext(using: Probe): Promise<void> {
    const before = led.value
    stage.value = 'lighting'
    led.value = using.choose(courses.value, size(), before)
    try {
      instruction.value = await using.light(led.value, before)
      stage.value = 'asking'
    } catch (error) {
      failure.value = toFailure(error)
      stage.value = 'ready'
    }
  }

  function start(using: Probe): Promise<void> {
    probe = using
    courses.value = allWirings()
    sightings.value = []
    failure.value = undefined
    led.value = -1
    return lightNext(using)
  }

  async function answer(place: LedLocation): Promise<void> {
    if (stage.value !== 'asking' || !probe) return
    const sighting = { led: led.value, place }
    sightings.value = [...sightings.value, sighting]
    courses.value = narrowWirings(courses.value, size(), sighting)
    if (courses.value.length > 1) return lightNext(probe)
    stage.value = 'done'
    release()
  }

  const found = computed(() => (stage.value === 'done' ? courses.value[0] : undefined))
  return { stage, led, instruction, failure, sightings, found, start, answer }
}
