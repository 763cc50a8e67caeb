/** Finds out what answers on a port. */
import { UserError } from '../../base/errors'
import type { FlashableBoard } from '../hardware/boards'
import { LineFault, type Link } from './link/link'
import { ARDUINO_ISP_BAUD, ArduinoIsp, awaitSketch, START_UP_MS } from './protocols/arduino-isp'
import { MegaBootloader } from './protocols/mega-bootloader'
import type { Programmer } from './protocols/programmer'
import { identifySpeaker } from './protocols/stk500v1'
import { answersSync, knock, V1Bootloader } from './protocols/v1-bootloader'
import { V2Programmer } from './protocols/v2-programmer'
import type { Route, Via } from './route'

export interface Search {
  /** What to try first. The rest is tried too, so that a wrong choice can be named. */
  via?: Via
  target?: FlashableBoard
  /** What answered here last time. */
  remembered?: Pick<Route, 'via' | 'baud'>
  /** Keeps knocking, for a board whose reset button has to be pressed. */
  waitForReset?: boolean
  signal?: AbortSignal
}

type Probe = (link: Link, round: number) => Promise<Programmer | undefined>

const RESET_WAIT_MS = 30_000
const COMMON_BAUDS = [115_200, 57_600]

/** Whatever speaks STK500v1 at the link's rate. An ATmega168's bootloader shares ArduinoISP's. */
async function v1Speaker(link: Link): Promise<Programmer> {
  const speaker = await identifySpeaker(link)
  return speaker === 'arduino-isp' ? new ArduinoIsp(link) : new V1Bootloader(link, speaker)
}

/** The old bootloader sits out a knock at twice its rate, so it may need no second reset. */
async function stillListens(link: Link, baud: number): Promise<boolean> {
  if (!link.isOpen || link.baud !== 2 * baud) return false
  await link.use(baud)
  return answersSync(link, 60)
}

const v1Bootloader =
  (baud: number): Probe =>
  async (link, round) =>
    (await stillListens(link, baud)) || (await knock(link, baud, round))
      ? v1Speaker(link)
      : undefined

const megaBootloader: Probe = async (link) =>
  (await new MegaBootloader(link).knock()) ? v2Speaker(link) : undefined

const arduinoIsp: Probe = async (link) =>
  (await awaitSketch(link, START_UP_MS)) ? v1Speaker(link) : undefined

const v2Programmer: Probe = async (link) =>
  (await new V2Programmer(link).answers()) ? v2Speaker(link) : undefined

async function v2Speaker(link: Link): Promise<Programmer> {
  const programmer = new V2Programmer(link)
  return (await programmer.isBootloader()) ? new MegaBootloader(link) : programmer
}

/** Each probe with its round, likeliest first. A bootloader gets several, since one knock can be lost. */
function plan({ via, target, remembered }: Search): [Probe, number][] {
  const isMega = target?.protocol === 'stk500v2'
  const known = remembered?.via === 'bootloader' && remembered.baud ? [remembered.baud] : []
  const bauds = [...new Set([...known, ...(target?.bootloaderBauds ?? []), ...COMMON_BAUDS])]
  const v1 = bauds.map(v1Bootloader)
  const bootloaders = isMega ? [megaBootloader, ...v1] : [...v1, megaBootloader]
  const round = (probes: Probe[], number = 0) =>
    probes.map((probe): [Probe, number] => [probe, number])
  const groups = {
    bootloader: [
      ...round(bootloaders),
      ...round(bootloaders.slice(0, 2), 1),
      ...round(bootloaders.slice(0, 1), 2),
    ],
    'arduino-isp': round([arduinoIsp]),
    stk500v2: round([v2Programmer]),
  }
  const first = (via ?? remembered?.via ?? 'bootloader') as keyof typeof groups
  const ordered = new Set([groups[first] ?? [], ...Object.values(groups)])
  return [...[...ordered].flat(), [v1Bootloader(ARDUINO_ISP_BAUD), 0]]
}

/** Something that began to answer is worth asking again. */
async function tryProbe(link: Link, probe: Probe, round: number): Promise<Programmer | undefined> {
  for (let attempt = 0; attempt < 3; attempt++) {
    try {
      return await probe(link, round)
    } catch (error) {
      if (!(error instanceof LineFault)) throw error
    }
  }
  return undefined
}

function silence(path: string, via?: Via): UserError {
  const cures: Record<string, string> = {
    'arduino-isp':
      'Upload the ArduinoISP sketch (in the Arduino IDE, under Examples) to the board.',
    stk500v2: "Choose the programmer's other port: a Pololu shows two, and the first one programs.",
  }
  const bootloader =
    'Take any wires off RX and TX, and any capacitor off RESET. If the adapter has no DTR wire, ' +
    'have Clockwright wait for the reset button (--wait-for-reset). A chip without a bootloader ' +
    'needs a programmer.'
  return new UserError(`Nothing on ${path} answers: no bootloader, and no programmer.`, {
    fix: `Check that it is the board's port. ${cures[via ?? ''] ?? bootloader}`,
    code: 'no-answer',
  })
}

export async function connect(link: Link, search: Search): Promise<Programmer> {
  const deadlineMs = link.nowMs() + RESET_WAIT_MS
  const probes = search.waitForReset ? plan(search).slice(0, 1) : plan(search)
  const restore = link.cancelOn(search.signal)
  try {
    do {
      for (const [probe, round] of probes) {
        const programmer = await tryProbe(link, probe, round)
        if (programmer) return programmer
      }
    } while (search.waitForReset && link.nowMs() < deadlineMs)
  } finally {
    restore()
  }
  throw silence(link.port.path, search.via)
}

/** The ArduinoISP sketch, on a board whose bootloader has answered in its place. */
export async function connectToSketch(link: Link): Promise<Programmer | undefined> {
  return tryProbe(link, arduinoIsp, 0)
}
