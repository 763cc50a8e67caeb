import type { Frame, Moment } from '../../base/frame'
import { listOf } from '../../base/text/prose'
import { localMinute } from '../../base/time/zones'
import type { EmulatedClock } from '../../core/emulator/clock'
import type { Difference } from '../../core/proof/compare'
import type { ProofCase, ProofPlan } from '../../core/proof/plan'
import { onlyIf, scripted } from '../../core/proof/script'
import { MINUTE_BUTTON } from '../timekeeping/proof/buttons'
import { rtcClockProof, type DisplayCases } from '../timekeeping/proof/plan'
import { SETTINGS_ADDRESS, SETTINGS_TAG_ADDRESS } from '../timekeeping/proof/power'
import { DATE_FIELDS, type RtcProofRules } from '../timekeeping/proof/rules'
import { commandCase, ERROR_REPLY } from '../timekeeping/proof/serial'
import { ClockTester, ROOM_LUX, type OptionEmulation } from '../timekeeping/proof/tester'
import { TEMPLATE } from './firmware'
import { colourSetting } from './leds/firmware-colours'
import { FacePainter, wordClockEmitters } from './leds/light'
import { ledMapOf } from './leds/panel'
import { frameMicroseconds } from './leds/timing'
import { sizeOf } from './letters/grid'
import { dateCells, setMeCells } from './letters/patterns'
import { wordsAt } from './phrases/lookup'
import { COLOUR_COUNT, type WordClockDesign } from './schema'

export const START_MS = 300

/** Less than half of the finest step, which dithering makes a quarter of 1/255. */
const TOLERANCE = { share: 0, floor: 0.1 / 255 }
const MAX_NAMED = 4
/** A button counts at its third reading, and in a fade each reading waits for a frame. */
const BUSY_FRAMES = 4
const COLOUR_BUTTON = 'colourButton'
/** The light of each channel of the LED that the wiring check turns on. */
const CHECK_SHARE = 64 / 255
/** `SET LED` lasts a minute. */
const [STILL_LIT_MS, OVER_MS] = [55_000, 15_000]
/** The random mode begins by running through the colours. */
const COLOUR_CYCLE_MS = 2000

function explainWords(
  design: WordClockDesign,
  { dark, stray }: Difference,
  moment: Moment,
): string {
  const { display } = design
  const size = sizeOf(display.rows)
  const { ledsOfCell } = ledMapOf(display.panel, size)
  const letters = display.rows.flat()
  function nameOf(led: number): string {
    const cell = ledsOfCell.findIndex((leds) => leds.includes(led))
    if (cell < 0) return `LED ${led}`
    const place = `row ${Math.floor(cell / size.width) + 1}, column ${(cell % size.width) + 1}`
    return `${letters[cell] || 'the free cell'} (${place})`
  }
  const namesOf = (leds: number[]): string => listOf([...new Set(leds.map(nameOf))], MAX_NAMED)
  const broken = wordsAt(display, localMinute(design.timezone, moment.utcMs))
    .filter(({ cells }) =>
      cells.some((cell) => ledsOfCell[cell]!.some((led) => dark.includes(led))),
    )
    .map(({ text }) => text)
  return [
    broken.length > 0 && `The firmware gets ${listOf(broken, MAX_NAMED)} wrong.`,
    dark.length > 0 && `Dark, but should be lit: ${namesOf(dark)}.`,
    stray.length > 0 && `Lit, but should be dark: ${namesOf(stray)}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

function colourCases(tester: ClockTester, design: WordClockDesign): DisplayCases {
  const { clock, day, busyMs } = tester
  if (!tester.has(COLOUR_BUTTON)) return {}

  function expectColour(steps: number, time = '10:20'): void {
    const setting = (colourSetting(design.display) + steps) % (COLOUR_COUNT + 1)
    const colour = setting === COLOUR_COUNT ? 'random' : setting
    const painter = new FacePainter({ ...design, display: { ...design.display, colour } })
    const frame = painter.frameAt({ utcMs: day.at(time), roomLux: ROOM_LUX })
    // An RTC that is always set back to the same second would seem to have stopped.
    clock.setTime(day.at(time, steps))
    if (colour === 'random') clock.run(COLOUR_CYCLE_MS + COLOUR_COUNT * busyMs)
    tester.expectFrames(colour === 'random' ? 'the random colour' : `colour ${colour + 1}`, [frame])
  }

  const afterPowerCut = (label: string, steps: number, damage?: () => void): ProofCase =>
    scripted(label, () => {
      tester.start()
      tester.press(COLOUR_BUTTON, 2)
      damage?.()
      tester.cutPower()
      expectColour(steps)
    })

  const toRandom = COLOUR_COUNT - colourSetting(design.display)
  return {
    buttons: [
      commandCase(tester, 'the colour button, through all the colours', () => {
        for (let steps = 1; steps <= COLOUR_COUNT + 1; steps++) {
          tester.press(COLOUR_BUTTON)
          expectColour(steps)
        }
      }),
      commandCase(tester, 'the colour button, as far as the random colours', () => {
        tester.press(COLOUR_BUTTON, toRandom)
        for (const time of ['10:20', '13:05', '17:40']) expectColour(toRandom, time)
      }),
    ],
    powerCuts: [
      afterPowerCut('a power cut, after a change of colour', 2),
      afterPowerCut("a colour that another design's firmware kept", 0, () => {
        clock.eeprom[SETTINGS_TAG_ADDRESS + 1]! ^= 1
      }),
      afterPowerCut('a damaged colour in the EEPROM', 0, () => {
        clock.eeprom[SETTINGS_ADDRESS] = 0x7f
      }),
    ],
  }
}

function wiringCheckCases(tester: ClockTester, design: WordClockDesign): DisplayCases {
  const { clock, day } = tester
  const { count, primaries } = wordClockEmitters(design)
  const only = (led: number): Frame =>
    new Float32Array(count * primaries.length).fill(
      CHECK_SHARE,
      led * primaries.length,
      (led + 1) * primaries.length,
    )
  const expectOnly = (led: number): void => tester.expectFrames(`only LED ${led}`, [only(led)])
  const button = tester.has(COLOUR_BUTTON) ? COLOUR_BUTTON : MINUTE_BUTTON
  return {
    buttons: onlyIf(
      !tester.hasUart && tester.has(button),
      scripted('the wiring check, from a button held at power-up', () => {
        tester.start({ holding: button })
        tester.hold(button, 0)
        for (const led of [0, 1, 2]) {
          expectOnly(led)
          tester.press(button)
        }
        tester.cutPower()
        tester.expectTime(day.at('10:20'))
      }),
    ),
    serial: onlyIf(
      tester.hasUart,
      commandCase(tester, 'SET LED', () => {
        for (const led of [0, count - 1, count + 5]) {
          tester.send(`SET LED=${led}`, 'OK')
          expectOnly(led)
        }
        for (const value of ['5000', 'ON', '3X']) tester.send(`SET LED=${value}`, ERROR_REPLY)
        tester.send('SET LED=OFF', 'OK')
        tester.expectTime(day.at('10:20'))
      }),
      commandCase(tester, 'SET LED, left for a minute', () => {
        tester.send('SET LED=3', 'OK')
        clock.run(STILL_LIT_MS)
        expectOnly(3)
        clock.run(OVER_MS)
        tester.expectFaceAt(day.at('10:20'))
      }),
    ),
  }
}

export function wordClockProof(
  clock: EmulatedClock,
  design: WordClockDesign,
  nowMs: number,
  options: OptionEmulation[],
): ProofPlan {
  const painter = new FacePainter(design)
  const size = sizeOf(design.display.rows)
  const { count, primaries } = wordClockEmitters(design)
  const rules: RtcProofRules = {
    template: TEMPLATE,
    startMs: START_MS,
    busyMs: (BUSY_FRAMES * frameMicroseconds(count, primaries.length)) / 1000,
    modeButton: COLOUR_BUTTON,
    tolerance: TOLERANCE,
    frameAt: (moment) => painter.frameAt(moment),
    explain: (difference, moment) => explainWords(design, difference, moment),
    unsetFrames: ({ wall, level }) =>
      setMeCells(size).map((cells) => painter.patternFrame(cells, wall, level)),
    dateFrame: (field, value, { wall, level }) =>
      painter.patternFrame(dateCells(size, DATE_FIELDS.indexOf(field) + 1, value), wall, level),
  }
  const tester = new ClockTester(clock, design, rules, nowMs, options)
  const [colours, wiring] = [colourCases(tester, design), wiringCheckCases(tester, design)]
  const buttons = [...(colours.buttons ?? []), ...(wiring.buttons ?? [])]
  return rtcClockProof(tester, { ...colours, ...wiring, buttons })
}
