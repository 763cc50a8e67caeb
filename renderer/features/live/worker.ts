import { toFailure, type Failure } from '@shared/base/errors'
import {
  LiveClock,
  STEP_MS,
  type LiveCommand,
  type LiveControls,
  type LiveNews,
  type LiveSetup,
} from '@shared/tasks/live-clock'

export type ToWorker =
  | LiveCommand
  | { type: 'start'; run: number; setup: LiveSetup }
  | { type: 'stop' }
  | { type: 'rest'; isResting: boolean }

/** `run` tells which start it belongs to. */
export type FromWorker = LiveNews & { run: number; controls?: LiveControls; failure?: Failure }

let live: LiveClock | undefined
let run = 0
let isResting = false
let steppedAtMs = 0
let timer: ReturnType<typeof setTimeout> | undefined
/** Starting waits for an import, and what comes meanwhile must keep its order. */
let queue = Promise.resolve()

const tell = (news: Omit<FromWorker, 'run'>): void => postMessage({ run, ...news })

function step(): void {
  clearTimeout(timer)
  if (!live || isResting) return
  const nowMs = Date.now()
  timer = setTimeout(() => enqueue(step), STEP_MS)
  const news = live.advance(nowMs - steppedAtMs)
  steppedAtMs = nowMs
  if (Object.keys(news).length > 0) tell(news)
}

async function obey(message: ToWorker): Promise<void> {
  if (message.type === 'start') {
    run = message.run
    steppedAtMs = message.setup.isHeld ? Date.now() : message.setup.utcMs
    live = await LiveClock.start(message.setup)
    tell({ controls: live.controls })
    step()
  } else if (message.type === 'rest') {
    isResting = message.isResting
    step()
  } else if (message.type === 'stop') {
    live = undefined
  } else {
    // The command belongs to this instant, not to the start of the step.
    if (message.type === 'time') steppedAtMs = Date.now()
    live?.obey(message)
  }
}

function enqueue(work: () => void | Promise<void>): void {
  queue = queue.then(work).catch((error: unknown) => {
    live = undefined
    tell({ failure: toFailure(error) })
  })
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => enqueue(() => obey(data)))
