import { defineStore } from 'pinia'
import { computed, reactive, shallowRef, watch } from 'vue'
import type { Failure } from '@shared/base/errors'
import { withWording } from '@shared/clocks/word/phrases/fitting/fit'
import { phraseTableOf } from '@shared/clocks/word/phrases/table'
import { isWordClock } from '@shared/clocks/word/schema'
import type { SolvedFace } from '@shared/clocks/word/solver/faces'
import { nameLetters, phrasesOfClock } from '@shared/clocks/word/solver/phrases'
import type { Relaxation } from '@shared/clocks/word/solver/relax'
import type { Job, Outcome, Update } from '@shared/clocks/word/solver/solve'
import { DEFAULT_ALLOWANCES, DEFAULT_SECONDS } from '@shared/clocks/word/solver/task'
import { useDesignStore } from '../../../state/design'
import { useFaceStore } from '../store'
import { facesOnOffer, hasSameLetters } from './offer'
import { usePinStore } from './pins'
import type { Report } from './worker'

/** What the builder asks of the solver, and its search. That goes on while another page is open. */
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
  const job = shallowRef<Job>()
  /** Set for as long as the search runs. */
  const update = shallowRef<Update>()
  const outcome = shallowRef<Outcome>()
  const failure = shallowRef<Failure>()
  const faces = shallowRef<SolvedFace[]>([])
  let worker: Worker | undefined
  let choosing = Symbol()

  const clock = computed(() => (isWordClock(designs.design) ? designs.design.display : undefined))
  const inUse = computed(() =>
    faces.value.find((found) => clock.value && hasSameLetters(found, clock.value)),
  )

  /** The faces found so far stay on offer. */
  function cancel(): void {
    worker?.terminate()
    worker = update.value = undefined
  }

  function forget(): void {
    cancel()
    job.value = outcome.value = failure.value = undefined
    faces.value = []
  }

  function take(report: Report): void {
    if ('update' in report) {
      update.value = report.update
      faces.value = facesOnOffer(report.update.faces, inUse.value)
      return
    }
    cancel()
    if ('failure' in report) failure.value = report.failure
    else {
      outcome.value = report.outcome
      failure.value = report.outcome.failure
      faces.value = facesOnOffer(report.outcome.faces, inUse.value)
    }
  }

  function start(): void {
    forget()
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
    choosing = Symbol()
    const own = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
    const takeOwn = (report: Report): unknown => own === worker && take(report)
    own.onmessage = ({ data }: MessageEvent<Report>) => takeOwn(data)
    own.onerror = () =>
      takeOwn({
        failure: { message: 'The solver stopped.', fix: 'Save, and start Clockwright again.' },
      })
    own.postMessage(job.value)
    worker = own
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
    designs.replace({ ...designs.design, display }, choosing)
  }

  // A face for other phrases would bring those phrases back.
  watch(
    () => clock.value && JSON.stringify([designs.generation, phraseTableOf(clock.value)]),
    forget,
  )
  watch(
    () => clock.value && `${designs.generation} ${face.size.width} ${face.size.height}`,
    (key) => key && Object.assign(rules, face.size),
  )

  return { rules, job, update, outcome, failure, faces, inUse, start, cancel, relax, use }
})
