/** The serial commands that every clock with a UART has. */
import { formatTimeOfDay } from '../../../base/time/time-of-day'
import { MS_PER_MINUTE } from '../../../base/time/units'
import { localMinute } from '../../../base/time/zones'
import { luxToCounts } from '../../../core/dimming/sensor'
import type { ProofCase } from '../../../core/proof/plan'
import { inSample, scripted } from '../../../core/proof/script'
import { repeatedMinutes } from './buttons'
import { instantOn } from './instants'
import { ROOM_LUX, type ClockTester } from './tester'

export const ERROR_REPLY = /^ERR ./
/** Longer than the 5 s after which the firmware drops an unfinished line. */
const SILENCE_MS = 7500

export const utcText = (utcMs: number): string => new Date(utcMs).toISOString().slice(0, 19)

/** A case whose steps begin on a newly started clock. */
export const commandCase = (tester: ClockTester, label: string, steps: () => void): ProofCase =>
  scripted(label, () => {
    tester.start()
    steps()
  })

function timeCases(tester: ClockTester): ProofCase[] {
  const { day, design } = tester
  const leapDayMs = instantOn(design.timezone, [day.leapYear, 2, 29], '12:34') + 5000
  const sets = (text: string, utcMs: number): void => {
    tester.send(text, 'OK')
    tester.expectTime(utcMs)
  }
  const refuses = (label: string, lines: string[]): ProofCase =>
    commandCase(tester, label, () => {
      for (const line of lines) tester.send(line, ERROR_REPLY)
      tester.expectRtc(day.at('10:20'))
    })
  return [
    inSample(
      commandCase(tester, 'SET TIME', () => {
        sets('SET TIME=13:25:40', day.at('13:25', 40))
        sets('SET TIME=7:05', day.at('07:05'))
      }),
    ),
    ...repeatedMinutes(tester).map(({ label, utcMs }) =>
      scripted(`SET TIME, ${label}`, () => {
        tester.start({ utcMs })
        const laterMs = utcMs + 5 * MS_PER_MINUTE
        sets(`SET TIME=${formatTimeOfDay(localMinute(design.timezone, laterMs))}`, laterMs)
      }),
    ),
    refuses(
      'SET TIME, with no possible time',
      ['24:00', '12:60', '12:30:60', '12', '12:3', '12:30X', ''].map((time) => `SET TIME=${time}`),
    ),
    inSample(
      commandCase(tester, 'SET UTC', () => {
        sets(`SET UTC=${utcText(leapDayMs)}`, leapDayMs)
        sets(`SET UTC=${utcText(day.at('18:45'))}Z`, day.at('18:45'))
      }),
    ),
    refuses(
      'SET UTC, with no possible date',
      ['2031-02-29', '2031-04-31', '2031-13-01', '2031-00-10', '2031-01-00', '1999-01-01'].map(
        (date) => `SET UTC=${date}T12:00:00`,
      ),
    ),
    scripted('GET UTC', () => {
      tester.start({ utcMs: leapDayMs })
      tester.send('GET UTC', new RegExp(`^UTC=${utcText(leapDayMs).slice(0, -1)}[5-7]$`))
    }),
  ]
}

function agingCase(tester: ClockTester): ProofCase {
  return commandCase(tester, 'SET AGING and GET AGING', () => {
    if (tester.design.rtc.chip !== 'ds3231') {
      for (const line of ['SET AGING=5', 'GET AGING']) tester.send(line, ERROR_REPLY)
      return
    }
    for (const text of ['-128', '+127', '0', '-7']) {
      tester.send(`SET AGING=${text}`, 'OK')
      tester.send('SET AGING=128', ERROR_REPLY)
      const { aging } = tester.clock.rtc
      if (aging !== Number(text)) tester.fail(`The RTC's trim is ${aging}, and should be ${text}.`)
      tester.send('GET AGING', `AGING=${aging}`)
    }
  })
}

function lineCases(tester: ClockTester): ProofCase[] {
  const { clock, day, rules } = tester
  const name = `CLOCKWRIGHT ${rules.template}`
  const setsTime = (label: string, text: string): ProofCase =>
    commandCase(tester, label, () => {
      tester.send(text, 'OK')
      tester.expectRtc(day.at('13:25'))
    })
  return [
    commandCase(tester, 'WHO', () => ['WHO', '?'].forEach((line) => tester.send(line, name))),
    commandCase(tester, 'an unknown command', () => tester.send('SET FIRE=1', ERROR_REPLY)),
    setsTime('a command in small letters, among spaces', '  set time=13:25  \r'),
    setsTime('a command after noise', '\u0001ÿGET UTSET TIME=13:25'),
    setsTime('a command after a very long line', `${'X'.repeat(300)}SET TIME=13:25`),
    commandCase(tester, 'a line that was never finished', () => {
      clock.sendSerial('WH')
      clock.run(1000)
      tester.send('O', name)
      clock.sendSerial('WH')
      clock.run(SILENCE_MS)
      tester.send('WHO', name)
    }),
    commandCase(tester, "a GPS module's line", () => {
      tester.send(`$GPGSV,${'1,'.repeat(150)}*00\r`)
      tester.send('WHO', name)
    }),
  ]
}

export function serialCases(tester: ClockTester): ProofCase[] {
  const { design } = tester
  if (!tester.hasUart) return []
  const light = tester.has('sensor')
    ? `LIGHT=${luxToCounts(design.dimming.sensor, ROOM_LUX)}`
    : ERROR_REPLY
  return [
    ...timeCases(tester),
    commandCase(tester, 'GET LIGHT', () => tester.send('GET LIGHT', light)),
    agingCase(tester),
    ...lineCases(tester),
  ]
}
