import { defineStore } from 'pinia'
import { computed, reactive, shallowRef, watch } from 'vue'
import { toFailure, type Failure } from '@shared/base/errors'
import { withWording } from '@shared/clocks/word/phrases/fitting/fit'
import { phraseTableOf } from '@shared/clocks/word/phrases/table'
import { isWordClock } from '@shared/clocks/word/schema'
import type { SolvedFace } from '@shared/clocks/word/solver/faces'
import { nameLetters, phrasesOfClock } from '@shared/clocks/word/solver/phrases'
import type { Relaxation } from '@shared/clocks/word/solver/relax'
import type { SolverJob, SolverOutcome, SolverUpdate } from '@shared/clocks/word/solver/solve'
import { DEFAULT_ALLOWANCES, DEFAULT_SECONDS } from '@shared/clocks/word/solver/task'
import { useDesignStore } from '../../../state/design'
import { connectWorker } from '../../../state/workers'
import { useFaceStore } from '../store'
import { facesToList, hasSameLetters } from './face-list'
import { usePinStore } from './pins'
import type { SolverCalls } from './worker'

/** The solver's rules and its search, which goes on while another page is open. */
export const useSolverStore = defineStore('solver', () => {
  const designs = useDesignStore()
  const face = useFaceStore()
  const pins = usePinStore()
  const rules = reactive({
    ...face.size,
    smallest: false,
    allow: [...DEFAULT_ALLOWANCES],
    fill: true,
    name: '',
    seed: 1,
    seconds: DEFAULT_SECONDS,
  })
  const job = shallowRef<SolverJob>()
  /** Set for as long as the search runs. */
  const update = shallowRef<SolverUpdate>()
  const outcome = shallowRef<SolverOutcome>()
  const failure = shallowRef<Failure>()
  const faces = shallowRef<SolvedFace[]>([])
  const worker = connectWorker<SolverCalls>(
    () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
    { message: 'The solver stopped.', fix: 'Save, and start Clockwright again.' },
  )
  let undoGesture = Symbol()

  const clock = computed(() => (isWordClock(designs.design) ? designs.design.display : undefined))
  const inUse = computed(() =>
    faces.value.find((found) => clock.value && hasSameLetters(found, clock.value)),
  )

  /** Stops the search, and keeps the faces found so far. */
  function cancel(): void {
    worker.terminate()
    update.value = undefined
  }

  function reset(): void {
    cancel()
    job.value = outcome.value = failure.value = undefined
    faces.value = []
  }

  function report(latest: SolverUpdate): void {
    update.value = latest
    faces.value = facesToList(latest.faces, inUse.value)
  }

  async function search(input: SolverJob): Promise<void> {
    try {
      outcome.value = await worker.call('search', input, { report })
      failure.value = outcome.value.failure
      faces.value = facesToList(outcome.value.faces, inUse.value)
    } catch (error) {
      const failed = toFailure(error)
      if (failed.code === 'cancelled') return
      failure.value = failed
    }
    cancel()
  }

  function start(): void {
    reset()
    const { width, height, seed, seconds } = rules
    job.value = {
      phrases: phrasesOfClock(face.clock, pins.isPinned),
      size: { width, height },
      allow: [...rules.allow],
      pinnedLetters: [...pins.letters.values()].map((pin) => ({ ...pin })),
      name: nameLetters(rules.name),
      blank: !rules.fill,
      goal: rules.smallest ? 'smallest' : 'best',
      seed,
      seconds,
    }
    update.value = { stage: 'searching', fraction: 0, faces: [] }
    undoGesture = Symbol()
    void search(job.value)
  }

  function relax({ allow, size, unpin }: Relaxation): void {
    Object.assign(rules, size, allow && { allow })
    if (unpin) pins.clear()
    start()
  }

  /** Trying one face after another is one step to undo. */
  function use(chosen: SolvedFace): void {
    if (chosen === inUse.value) return
    const display = withWording({ ...face.clock, rows: chosen.rows }, chosen)
    designs.replace({ ...designs.design, display }, undoGesture)
  }

  // Results are dropped when the phrases change: choosing one would restore the old phrases.
  watch(
    () => clock.value && JSON.stringify([designs.generation, phraseTableOf(clock.value)]),
    reset,
  )
  watch(
    () => clock.value && `${designs.generation} ${face.size.width} ${face.size.height}`,
    (key) => key && Object.assign(rules, face.size),
  )

  return { rules, job, update, outcome, failure, faces, inUse, start, cancel, relax, use }
})
