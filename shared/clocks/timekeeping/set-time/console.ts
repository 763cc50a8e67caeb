/** The serial commands of Clockwright's own firmware: each line sent gets one line in reply. */
import { UserError } from '../../../base/errors'
import { formatHz } from '../../../core/flashing/chips/fuses'
import type { Link } from '../../../core/flashing/link/link'

export const CLOCK_BAUD = 9600

const REPLY_MS = 500
/** Opening the port restarts the board, and its bootloader waits before the clock starts. */
const START_UP_MS = 5000
const WHO_REPLY_MS = 250
const MAX_TRIES = 3
const WHO_REPLY = /CLOCKWRIGHT [\w-]+/
/** Some Nano clones have an LGT8F328P, which runs at this speed once the firmware clears CLKPR. */
const LGT8F_HZ = 32_000_000
const BOARD_SPEEDS_HZ = [8_000_000, 16_000_000, LGT8F_HZ]

const toBytes = (text: string): Uint8Array => new TextEncoder().encode(text)

/** The first line that is not empty. Undefined if none comes. */
async function readLine(link: Link, limitMs: number): Promise<string | undefined> {
  const deadlineMs = link.nowMs() + limitMs
  let text = ''
  while (link.nowMs() < deadlineMs) {
    text += String.fromCharCode(...(await link.readAny(Math.max(1, deadlineMs - link.nowMs()))))
    const line = /([^\r\n]+)\r?\n/.exec(text)?.[1]
    if (line) return line
  }
  return undefined
}

/** Gives the reply, or undefined if none comes in time. */
export function sendLine(link: Link, line: string, limitMs = REPLY_MS) {
  link.discard()
  link.write(toBytes(`${line}\n`))
  return readLine(link, limitMs)
}

/** Sends WHO until a clock answers, such as `CLOCKWRIGHT word-clock`. Undefined if none does. */
export async function greet(link: Link, baud = CLOCK_BAUD, limitMs = START_UP_MS) {
  await link.openAt(baud)
  const deadlineMs = link.nowMs() + limitMs
  while (link.nowMs() < deadlineMs) {
    const identity = WHO_REPLY.exec((await sendLine(link, 'WHO', WHO_REPLY_MS)) ?? '')?.[0]
    if (!identity) continue
    // The reply to an earlier WHO may still be on its way.
    await link.drain(40, REPLY_MS)
    return identity
  }
  return undefined
}

export function noClock(link: Link): UserError {
  return new UserError(`No Clockwright clock answers on ${link.port.path}.`, {
    fix: 'Flash a design to the board first. A chip without a serial port takes its time over ISP.',
    code: 'no-clock',
  })
}

async function requireClock(link: Link): Promise<void> {
  if (!(await greet(link))) throw noClock(link)
}

function wrongSpeed(realHz: number, builtForHz: number): UserError {
  const speeds = `The board runs at ${formatHz(realHz)}, and the design is for ${formatHz(builtForHz)}.`
  if (realHz === LGT8F_HZ) {
    const chip = 'Its chip is most likely an LGT8F328P, which reports itself as an ATmega328P.'
    return new UserError(`${speeds} ${chip}`, {
      fix: 'The clock cannot work on it, since all its timing is too fast. Use a board whose chip is marked MEGA328P.',
      code: 'unsupported-chip',
    })
  }
  return new UserError(speeds, {
    fix: 'Choose the board that you have, and flash again.',
    code: 'wrong-speed',
  })
}

/** Throws unless a newly flashed clock answers. An answer at another rate tells the board's real speed. */
export async function requireNewClock(link: Link, builtForHz: number): Promise<void> {
  if (await greet(link)) return
  for (const realHz of BOARD_SPEEDS_HZ.filter((hz) => hz !== builtForHz)) {
    const baud = (CLOCK_BAUD * realHz) / builtForHz
    if (await greet(link, baud, 6 * WHO_REPLY_MS)) throw wrongSpeed(realHz, builtForHz)
  }
  throw new UserError('The clock does not answer.', {
    fix: 'Check that nothing is wired to RX and TX, and that the supply is strong enough for the display.',
    code: 'no-clock',
  })
}

/** The reply to one command, which may be `ERR` and a reason. It first waits for a clock that is starting. */
export async function ask(link: Link, line: string): Promise<string> {
  const isReady = link.isOpen && link.baud === CLOCK_BAUD
  for (let attempt = 0; attempt < MAX_TRIES; attempt++) {
    if (attempt > 0 || !isReady) await requireClock(link)
    const reply = await sendLine(link, line)
    if (reply !== undefined) return reply
  }
  throw noClock(link)
}
