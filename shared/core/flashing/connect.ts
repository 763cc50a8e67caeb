/** Probes a port for a bootloader or a programmer. */
import { UserError } from '../../base/errors'
import type { FlashableBoard } from '../hardware/boards'
import { LineFault, type Link } from './link/link'
import {
  ARDUINO_ISP_BAUD,
  ArduinoIsp,
  waitForArduinoIsp,
  ARDUINO_ISP_START_MS,
} from './protocols/arduino-isp'
import { MegaBootloader } from './protocols/mega-bootloader'
import type { Programmer } from './protocols/programmer'
import { identifyDevice } from './protocols/stk500v1'
import { answersSync, resetAndSync, V1Bootloader } from './protocols/v1-bootloader'
import { V2Programmer } from './protocols/v2-programmer'
import type { Route, Via } from './route'

export interface ProbeOptions {
  /**
   * The protocol to try first. The others are tried too, so that a wrong choice can be reported.
   */
  via?: Via
  target?: FlashableBoard
  /** The protocol and baud rate that last worked on this port. */
  remembered?: Pick<Route, 'via' | 'baud'>
  /** Keeps probing for 30 s, for a board whose reset button has to be pressed. */
  waitForReset?: boolean
  signal?: AbortSignal
}

type Probe = (link: Link, round: number) => Promise<Programmer | undefined>

const RESET_WAIT_MS = 30_000
const COMMON_BAUDS = [115_200, 57_600]

/**
 * Picks the driver for an STK500v1 device. An ATmega168's bootloader has ArduinoISP's baud rate.
 */
async function identifyV1(link: Link): Promise<Programmer> {
  const kind = await identifyDevice(link)
  return kind === 'arduino-isp' ? new ArduinoIsp(link) : new V1Bootloader(link, kind)
}

/** ATmegaBOOT keeps listening after a sync at twice its rate, so it may need no second reset. */
async function syncsWithoutReset(link: Link, baud: number): Promise<boolean> {
  if (!link.isOpen || link.baud !== 2 * baud) return false
  await link.openAt(baud)
  return answersSync(link, 60)
}

const probeV1Bootloader =
  (baud: number): Probe =>
  async (link, round) =>
    (await syncsWithoutReset(link, baud)) || (await resetAndSync(link, baud, round))
      ? identifyV1(link)
      : undefined

const probeMegaBootloader: Probe = async (link) =>
  (await new MegaBootloader(link).resetAndSync()) ? identifyV2(link) : undefined

const probeArduinoIsp: Probe = async (link) =>
  (await waitForArduinoIsp(link, ARDUINO_ISP_START_MS)) ? identifyV1(link) : undefined

const probeV2Programmer: Probe = async (link) =>
  (await new V2Programmer(link).signsOn()) ? identifyV2(link) : undefined

async function identifyV2(link: Link): Promise<Programmer> {
  const programmer = new V2Programmer(link)
  return (await programmer.isBootloader()) ? new MegaBootloader(link) : programmer
}

/** Each probe with its round, likeliest first. Bootloaders get several, as a sync can be lost. */
function orderProbes({ via, target, remembered }: ProbeOptions): [Probe, number][] {
  const isMega = target?.protocol === 'stk500v2'
  const known = remembered?.via === 'bootloader' && remembered.baud ? [remembered.baud] : []
  const bauds = [...new Set([...known, ...(target?.bootloaderBauds ?? []), ...COMMON_BAUDS])]
  const v1 = bauds.map(probeV1Bootloader)
  const bootloaders = isMega ? [probeMegaBootloader, ...v1] : [...v1, probeMegaBootloader]
  const round = (probes: Probe[], number = 0) =>
    probes.map((probe): [Probe, number] => [probe, number])
  const groups = {
    bootloader: [
      ...round(bootloaders),
      ...round(bootloaders.slice(0, 2), 1),
      ...round(bootloaders.slice(0, 1), 2),
    ],
    'arduino-isp': round([probeArduinoIsp]),
    stk500v2: round([probeV2Programmer]),
  }
  const first = (via ?? remembered?.via ?? 'bootloader') as keyof typeof groups
  const ordered = new Set([groups[first] ?? [], ...Object.values(groups)])
  return [...[...ordered].flat(), [probeV1Bootloader(ARDUINO_ISP_BAUD), 0]]
}

/** Retries after a line fault, which means that a device began to answer. */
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

function noAnswerError(path: string, via?: Via): UserError {
  const fixes: Record<string, string> = {
    'arduino-isp':
      'Upload the ArduinoISP sketch (in the Arduino IDE, under Examples) to the board.',
    stk500v2: "Choose the programmer's other port: a Pololu shows two, and the first one programs.",
  }
  const bootloader =
    'Take any wires off RX and TX, and any capacitor off RESET. If the adapter has no DTR wire, ' +
    'have Clockwright wait for the reset button (--wait-for-reset). A chip without a bootloader ' +
    'needs a programmer.'
  return new UserError(`Nothing on ${path} answers: no bootloader, and no programmer.`, {
    fix: `Check that it is the board's port. ${fixes[via ?? ''] ?? bootloader}`,
    code: 'no-answer',
  })
}

export async function connect(link: Link, options: ProbeOptions): Promise<Programmer> {
  const deadlineMs = link.nowMs() + RESET_WAIT_MS
  const probes = options.waitForReset ? orderProbes(options).slice(0, 1) : orderProbes(options)
  const restore = link.cancelOn(options.signal)
  try {
    do {
      for (const [probe, round] of probes) {
        const programmer = await tryProbe(link, probe, round)
        if (programmer) return programmer
      }
    } while (options.waitForReset && link.nowMs() < deadlineMs)
  } finally {
    restore()
  }
  throw noAnswerError(link.port.path, options.via)
}

/** Connects to the ArduinoISP sketch on a board whose bootloader answered first. */
export async function connectToArduinoIsp(link: Link): Promise<Programmer | undefined> {
  return tryProbe(link, probeArduinoIsp, 0)
}
