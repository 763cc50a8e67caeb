import { connectWorker } from '../../state/workers'
import type { MakeCalls } from './worker'

/** Draws plates and makes exports, off the window's thread. */
export const makeWorker = connectWorker<MakeCalls>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  { message: 'The work on the plate has stopped.', fix: 'Try again.' },
)
