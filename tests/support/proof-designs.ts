/** Designs with the options that the starters leave off, for measuring the proof. */
import { isWordClock } from '@shared/clocks/word/schema'
import type { Design } from '@shared/design/schema'
import { starterOn } from './build'

export function wordClockOf(design: Design) {
  if (!isWordClock(design)) throw new Error('Expected a word clock.')
  return design.display
}

export async function dithered(starter: string): Promise<Design> {
  const design = await starterOn(starter)
  wordClockOf(design).dithering = true
  return design
}

/** The German 11×10 with its minute dots, in the top left corner of the largest face. */
export async function largestWordClock(): Promise<Design> {
  const design = await starterOn('word-de-11x10')
  const display = wordClockOf(design)
  const [side, width] = [24, display.rows[0]!.length]
  display.rows = Array.from({ length: side }, (_, y) =>
    Array.from({ length: side }, (_, x) => display.rows[y]?.[x] ?? 'X'),
  )
  for (const word of display.words) {
    word.cells = word.cells.map((cell) => Math.floor(cell / width) * side + (cell % width))
  }
  display.currentLimitMa = 3000
  return design
}

/** On a Nano, with a sensor, dithering, minute dots and a word in a colour of its own. */
export async function wordClockWithEverything(): Promise<Design> {
  const design = await dithered('word-de-11x10')
  design.dimming!.source = 'sensor'
  wordClockOf(design).words[0]!.colour = '#2060ff'
  return design
}

/** With a sensor, a date button, and turns for the date and the message. */
export async function textClockWithEverything(starter: string): Promise<Design> {
  const design = await starterOn(starter)
  design.dimming!.source = 'sensor'
  Object.assign(design.display, {
    time: { format: '%l:%M %p', blinks: true },
    date: { format: '%a %A %-d %b %B %Y', everyMinutes: 2 },
    message: { text: 'GOOD MORNING', everyMinutes: 5 },
  })
  return design
}
