import { InvalidArgumentError } from 'commander'
import { UserError } from '@shared/base/errors'
import { estimateCurrentMa, type Moment } from '@shared/base/frame'
import { formatTimeOfDay, MINUTES_PER_DAY, parseTimeOfDay } from '@shared/base/time/time-of-day'
import { instantOfMinute } from '@shared/base/time/zones'
import { wholeDay } from '@shared/clocks/word/lit-words'
import { isWordClock } from '@shared/clocks/word/schema'
import { displayOf } from '@shared/design/displays'
import type { Design } from '@shared/design/schema'
import { parseNonNegative } from '../arguments'
import { printResult, type RegisterCommand } from '../output'

const LIVING_ROOM_LUX = 50

function parseTime(text: string): number {
  const minute = parseTimeOfDay(text)
  if (minute !== undefined) return minute
  throw new InvalidArgumentError('Give a time from 00:00 to 23:59.')
}

const momentAt = (design: Design, minute: number, roomLux: number): Moment => ({
  utcMs: instantOfMinute(design.timezone, minute, Date.now()),
  roomLux,
})

function showMinute(design: Design, minute: number, roomLux: number): [unknown, string] {
  const display = displayOf(design)
  const moment = momentAt(design, minute, roomLux)
  const [reading, face] = [display.reading(design, moment), display.drawText(design, moment)]
  const emitters = display.emitters(design)
  const frame = display
    .frame(design, moment)
    .subarray(0, emitters.count * emitters.primaries.length)
  const currentMa = Math.round(estimateCurrentMa(emitters, frame))
  const percent = Number((100 * frame.reduce((a, b) => Math.max(a, b), 0)).toPrecision(3))
  const time = formatTimeOfDay(minute)
  const light = frame.length > 0 ? `\n${percent} % of full brightness, about ${currentMa} mA` : ''
  const text = `${face}\n\n${time}  ${reading}${light}`
  return [{ time, reading, face: face.split('\n'), percent, currentMa }, text]
}

function showDay(design: Design): [unknown, string] {
  if (!isWordClock(design)) throw new UserError('--day is for word clocks.')
  const times = wholeDay(design.display)
  const changes = Array.from({ length: MINUTES_PER_DAY }, (_, minute) => formatTimeOfDay(minute))
    .map((time) => ({ time, phrase: times[time]!.map(({ word }) => word).join(' ') }))
    .filter(({ phrase }, index, all) => phrase !== all[index - 1]?.phrase)
  const rows = design.display.rows.map((row) => row.map((letter) => letter || '.'))
  return [{ rows, times }, changes.map(({ time, phrase }) => `${time}  ${phrase}`).join('\n')]
}

export const register: RegisterCommand = (program, host) => {
  const command = program.command('show').description('draw the face as text')
  command
    .argument('<design>')
    .argument('[time]', 'local time, as HH:MM', parseTime)
    .option(
      '--lux <lux>',
      'the room light, for a clock with a sensor',
      parseNonNegative,
      LIVING_ROOM_LUX,
    )
    .option('--day', "a word clock's phrases for the whole day")
    .action(
      async (path: string, minute: number | undefined, options: { lux: number; day?: true }) => {
        if ((minute === undefined) === !options.day)
          command.error('error: give either a time or --day')
        const { design } = await host.call('design.open', { path })
        printResult(
          command,
          ...(minute === undefined ? showDay(design) : showMinute(design, minute, options.lux)),
        )
      },
    )
}
