/** Reads and sets a clock's time, to a small part of a second. */
import { UserError } from '../../../base/errors'
import type { Link } from '../../../core/flashing/link/link'
import { ask, CLOCK_BAUD, sendLine } from './console'

const MAX_TRIES = 4
/** On average the firmware looks at a line half a tick after it has come. */
const HANDLING_MS = 8
/** The longest wait for the clock's second to change. */
const SECOND_LIMIT_MS = 1500
const TOLERANCE_MS = 2500
const BOOTLOADER_MS = 2000

function parseUtc(reply: string): number | undefined {
  const utcMs = Date.parse(`${/^UTC=(\S{19})$/.exec(reply)?.[1]}Z`)
  return Number.isNaN(utcMs) ? undefined : utcMs
}

const readUtc = async (link: Link) => parseUtc(await ask(link, 'GET UTC'))

/** How far the clock is ahead of the computer, measured as its second changes. Undefined if unset. */
export async function measureOffsetMs(link: Link): Promise<number | undefined> {
  const sample = async () => {
    const atMs = link.nowMs() + link.transferMs('GET UTC\n'.length) + HANDLING_MS
    return { atMs, utcMs: await readUtc(link) }
  }
  await readUtc(link)
  const deadlineMs = link.nowMs() + SECOND_LIMIT_MS
  let last = await sample()
  while (link.nowMs() < deadlineMs) {
    const next = await sample()
    if (next.utcMs === undefined && last.utcMs === undefined) return undefined
    if (next.utcMs! - last.utcMs! === 1000)
      return Math.round(next.utcMs! - (last.atMs + next.atMs) / 2)
    last = next
  }
  return last.utcMs && Math.round(last.utcMs + 500 - last.atMs)
}

function noRtc(): UserError {
  return new UserError('The clock cannot reach its RTC.', {
    fix: "Check the RTC module's power and its SDA and SCL wires, then set the time.",
    code: 'no-rtc',
  })
}

/** Writing the seconds restarts an RTC's second, so the line is timed to end as one begins. */
async function sendTime(link: Link): Promise<{ utcMs: number; reply?: string }> {
  const leadMs = link.transferMs('SET UTC=YYYY-MM-DDThh:mm:ss\n'.length) + HANDLING_MS
  const utcMs = Math.ceil((link.nowMs() + leadMs) / 1000) * 1000
  await link.pause(utcMs - leadMs - link.nowMs())
  const line = `SET UTC=${new Date(utcMs).toISOString().slice(0, 19)}`
  return { utcMs, reply: await sendLine(link, line) }
}

export const UNANSWERED_NOTE =
  'This clock cannot reply, so the time was sent without a check. See that the display shows it.'

/** For a clock that cannot reply. The time goes out several times, once any bootloader has left. */
export async function announceTime(link: Link): Promise<number> {
  await link.openAt(CLOCK_BAUD)
  await link.pause(BOOTLOADER_MS)
  for (let attempt = 1; attempt < MAX_TRIES; attempt++) await sendTime(link)
  return (await sendTime(link)).utcMs
}

export async function setTime(link: Link): Promise<number> {
  for (let attempt = 0; attempt < MAX_TRIES; attempt++) {
    const { utcMs, reply } = await sendTime(link)
    if (reply === 'ERR no RTC') throw noRtc()
    const shownMs = reply === 'OK' ? await readUtc(link) : undefined
    const isRight = shownMs !== undefined && shownMs >= utcMs && shownMs <= link.nowMs()
    if (isRight && link.nowMs() - shownMs < TOLERANCE_MS) return utcMs
  }
  throw new UserError('The clock does not keep the time that it is given.', {
    fix: "Check the computer's date, the RTC module and the cable.",
    code: 'time-not-set',
  })
}

/** A DS3231's aging offset. Undefined for a clock that has none. */
export async function readAging(link: Link): Promise<number | undefined> {
  const steps = /^AGING=(-?\d+)$/.exec(await ask(link, 'GET AGING'))?.[1]
  return steps === undefined ? undefined : Number(steps)
}

export async function setAging(link: Link, steps: number): Promise<void> {
  let reply = ''
  for (let attempt = 0; attempt < MAX_TRIES; attempt++) {
    reply = await ask(link, `SET AGING=${steps}`)
    if ((await readAging(link)) === steps) return
  }
  throw new UserError(`The clock did not take the aging offset: "${reply}".`, {
    fix: 'Only a DS3231 has one.',
    code: 'no-aging',
  })
}
