/** What the firmware of version 0.1.0 left in the EEPROM, read out on simavr, is still understood. */
import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import type { WordClockDesign } from '@shared/clocks/word/schema'
import type { BoardId } from '@shared/core/hardware/boards'
import { designSchema } from '@shared/design/schema'
import { withBoard } from '@shared/design/starters'
import { buildDesign } from '../support/build'
import { startTextClock } from '../support/text-clock'
import type { AnyTextDesign } from '../support/text-designs'
import { expectedBytes, newBoard, WINTER_NOON } from './word-clock-board'

function savedDesign(starter: string, board: BoardId) {
  const file = new URL(`../fixtures/format-1/${starter}.clock.json`, import.meta.url)
  return withBoard(designSchema.parse(JSON.parse(readFileSync(file, 'utf8'))), board)
}

/** All other bytes were blank. */
const eepromWith = (from32: string) => Buffer.from('ff'.repeat(32) + from32, 'hex')

it("keeps a word clock's colour, after three presses of the button", async () => {
  const design = savedDesign('word-de', 'attiny85') as WordClockDesign
  const board = await newBoard(design)
  board.setEeprom(0, eepromWith('396f03'))
  board.setUtc(WINTER_NOON)
  expect((await board.run(600)).eepromWrites).toBe(0)
  const inColour3 = { ...design, display: { ...design.display, colour: 3 } }
  expect(board.leds).toEqual(expectedBytes(inColour3, WINTER_NOON))
})

it("keeps a text clock's message, after SET MESSAGE=Tea at 5", async () => {
  const design = savedDesign('scd5583', 'uno') as AnyTextDesign
  const eeprom = eepromWith('c6d21246420142550107' + '00'.repeat(73))
  const program = { ...(await buildDesign(design)), eeprom }
  const { watch } = await startTextClock(design, '2027-01-15T13:00:29', program)
  expect(watch(4000)).toContain('Tea at 5')
})
