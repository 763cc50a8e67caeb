import { UserError } from '@shared/base/errors'
import { greet, noClock } from '@shared/clocks/timekeeping/set-time/console'
import { assessDrift } from '@shared/clocks/timekeeping/set-time/drift'
import {
  measureOffsetMs,
  readAging,
  setAging,
  setTime,
} from '@shared/clocks/timekeeping/set-time/serial-time'
import { stampSegment, STAMP_NOTE } from '@shared/clocks/timekeeping/set-time/stamp'
import { isBootloaderVia } from '@shared/core/flashing/avrdude-programmers'
import { awaitSketch } from '@shared/core/flashing/protocols/arduino-isp'
import type { Via } from '@shared/core/flashing/route'
import { SIMULATED_PORT, type Connection, type TimeSet } from '@shared/tasks/api/boards'
import { expectationOf, type Expectation } from './expectation'
import type { Bench } from './port-registry'
import { visit, type Context, type Visit } from './port-session'

type Request = Connection & { aging?: number | 'suggested' }

const SKETCH_MS = 1000

async function bySerial(
  bench: Bench,
  { port }: Expectation,
  { link }: Visit,
  aging: Request['aging'],
) {
  const offsetMs = await measureOffsetMs(link)
  const { timeSetMs } = await bench.history(port)
  const spanMs = timeSetMs && link.nowMs() - timeSetMs
  const drift =
    offsetMs === undefined ? undefined : assessDrift(offsetMs, spanMs, await readAging(link))
  const steps = aging === 'suggested' ? drift?.aging?.suggested : aging
  const notes: string[] = []
  if (steps !== undefined) {
    await setAging(link, steps)
    notes.push(`The DS3231's aging offset is now ${steps}.`)
    delete drift?.aging
  } else if (aging) notes.push('The aging offset stays as it is: this drift calls for no other.')
  const utcMs = await setTime(link)
  await bench.remember(port, { timeSetMs: utcMs })
  return { time: 'serial' as const, utc: new Date(utcMs).toISOString(), drift, notes }
}

function byStamp(
  { withChip, report }: Visit,
  aging: Request['aging'],
  via?: Via,
): Promise<TimeSet> {
  if (aging !== undefined) {
    throw new UserError('The aging offset cannot be reached over ISP.', {
      fix: 'It takes a clock with a serial port.',
    })
  }
  return withChip(async (access) => {
    await access.apply({ stamp: () => stampSegment(true) }, report)
    return { time: 'stamp', utc: new Date().toISOString(), notes: [STAMP_NOTE] }
  }, via)
}

/** Over the serial port of a clock that has one, and else by a stamp in its EEPROM. */
export async function setClock(bench: Bench, request: Request, context: Context): Promise<TimeSet> {
  const expected = await expectationOf(request)
  if (request.port === SIMULATED_PORT) expected.via ??= (await bench.simulated()).via
  const via = expected.via ?? (await bench.history(expected.port)).route?.via
  const isStamped = via !== undefined && !isBootloaderVia(via)
  // What is merely remembered may have changed since.
  if (isStamped && expected.via)
    return visit(bench, expected, context, (turn) => byStamp(turn, request.aging))

  return visit(bench, expected, context, async (turn) => {
    const { link, report } = turn
    const restore = link.cancelOn(context.signal)
    try {
      report('connect')
      const isSketch = () => awaitSketch(link, SKETCH_MS)
      if (!(isStamped && (await isSketch()))) {
        if (await greet(link)) {
          report('time')
          return await bySerial(bench, expected, turn, request.aging)
        }
        if (!isStamped && (expected.via || !(await isSketch()))) throw noClock(link)
      }
    } finally {
      restore()
    }
    return byStamp(turn, request.aging, isStamped ? via : 'arduino-isp')
  })
}
