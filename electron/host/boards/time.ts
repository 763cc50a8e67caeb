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
import { waitForArduinoIsp } from '@shared/core/flashing/protocols/arduino-isp'
import type { Via } from '@shared/core/flashing/route'
import { SIMULATED_PORT, type Connection, type SetTimeResult } from '@shared/tasks/api/boards'
import { resolveConnection, type ResolvedConnection } from './resolve-connection'
import type { PortRegistry } from './port-registry'
import { withPortSession, type BoardContext, type PortSession } from './port-session'

type SetTimeRequest = Connection & { aging?: number | 'suggested' }

const ARDUINO_ISP_TIMEOUT_MS = 1000

async function setTimeBySerial(
  registry: PortRegistry,
  { port }: ResolvedConnection,
  { link }: PortSession,
  aging: SetTimeRequest['aging'],
) {
  const offsetMs = await measureOffsetMs(link)
  const { timeSetMs } = await registry.history(port)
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
  await registry.updateHistory(port, { timeSetMs: utcMs })
  return { time: 'serial' as const, utc: new Date(utcMs).toISOString(), drift, notes }
}

function setTimeByStamp(
  { withChip, report }: PortSession,
  aging: SetTimeRequest['aging'],
  via?: Via,
): Promise<SetTimeResult> {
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

/** Sets the time over the clock's serial port if it has one, and else by a stamp in its EEPROM. */
export async function setClock(
  registry: PortRegistry,
  request: SetTimeRequest,
  context: BoardContext,
): Promise<SetTimeResult> {
  const resolved = await resolveConnection(request)
  if (request.port === SIMULATED_PORT) resolved.via ??= (await registry.simulated()).via
  const via = resolved.via ?? (await registry.history(resolved.port)).route?.via
  const usesStamp = via !== undefined && !isBootloaderVia(via)
  // Skip probing only if the route is known now: one from the history may be out of date.
  if (usesStamp && resolved.via)
    return withPortSession(registry, resolved, context, (session) =>
      setTimeByStamp(session, request.aging),
    )

  return withPortSession(registry, resolved, context, async (session) => {
    const { link, report } = session
    const restore = link.cancelOn(context.signal)
    try {
      report('connect')
      const isArduinoIsp = () => waitForArduinoIsp(link, ARDUINO_ISP_TIMEOUT_MS)
      if (!(usesStamp && (await isArduinoIsp()))) {
        if (await greet(link)) {
          report('time')
          return await setTimeBySerial(registry, resolved, session, request.aging)
        }
        if (!usesStamp && (resolved.via || !(await isArduinoIsp()))) throw noClock(link)
      }
    } finally {
      restore()
    }
    return setTimeByStamp(session, request.aging, usesStamp ? via : 'arduino-isp')
  })
}
