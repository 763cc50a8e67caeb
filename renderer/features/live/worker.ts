import type { CallContext } from '@shared/tasks/api/call'
import {
  LiveClock,
  STEP_MS,
  type LiveCommand,
  type LiveControls,
  type LiveUpdate,
  type LiveSetup,
} from '@shared/tasks/live-clock'
import { serveCalls } from '../../state/workers'

export type LiveProgress = LiveUpdate & { controls?: LiveControls }

/** Emulated time passes only within a step, so commands can wait for the next one. */
let current: { commands: LiveCommand[]; steppedAtMs: number } | undefined
let resumed = Promise.resolve()
let resume = (): void => {}

/** Runs a program in step with real time, until it is cancelled. */
async function run(setup: LiveSetup, { signal, report }: CallContext<LiveProgress>): Promise<void> {
  const own = (current = { commands: [], steppedAtMs: setup.isHeld ? Date.now() : setup.utcMs })
  try {
    const live = await LiveClock.start(setup)
    report({ controls: live.controls })
    await resumed
    while (!signal.aborted) {
      const nextStep = new Promise((resolve) => setTimeout(resolve, STEP_MS))
      for (const command of own.commands.splice(0)) live.execute(command)
      const nowMs = Date.now()
      const changes = live.advance(nowMs - own.steppedAtMs)
      own.steppedAtMs = nowMs
      if (Object.keys(changes).length > 0) report(changes)
      await nextStep
      await resumed
    }
  } finally {
    if (current === own) current = undefined
  }
}

function send(command: LiveCommand): void {
  if (!current) return
  // A new time holds from this instant, not from the start of the step.
  if (command.type === 'time') current.steppedAtMs = Date.now()
  current.commands.push(command)
}

function setPaused(isPaused: boolean): void {
  resume()
  if (isPaused) resumed = new Promise((resolve) => (resume = resolve))
}

const CALLS = { run, send, setPaused }
export type LiveCalls = typeof CALLS
serveCalls(CALLS)
