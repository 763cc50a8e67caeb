import { produce } from 'immer'
import { expect, it } from 'vitest'
import { checkDesign } from './check'
import { loadStarter, withBoard } from './starters'

const starter = await loadStarter('word-de')
const problems = (board, change) =>
  checkDesign(produce(withBoard(starter, board), (design) => void change(design)))
    .filter(({ tab }) => tab === 'hardware')
    .map(({ message }) => message)

it.each(['attiny85', 'uno', 'nano', 'pro-mini-8mhz'])('has sound default pins on %s', (board) => {
  expect(problems(board, () => {})).toEqual([])
})

it.each([
  ['uno', { data: 'D2' }, /both on D2/],
  ['uno', { data: 'D1' }, /D1 belongs to the serial port/],
  ['uno', { sensor: 'D7' }, /D7 has no analog input/],
  ['uno', { sensor: 'A6' }, /no usable pin A6/],
  ['nano', { data: 'A7' }, /A7 is only an analog input/],
  ['attiny85', { data: 'PB5' }, /no usable pin PB5/],
  ['uno', { minuteButton: 'D2' }, /Hour button and Minute button are both on D2/],
  ['uno', { sda: undefined }, /RTC data \(SDA\) has no pin/],
])('on %s refuses %j', (board, pins, message) => {
  const found = problems(board, (design) => Object.assign(design.pins, pins))
  expect(found).toEqual([expect.stringMatching(message)])
})

it('lets the two time buttons share an analog pin, as a ladder', () => {
  const ladder = { hourButton: 'A1', minuteButton: 'A1' }
  expect(problems('uno', (design) => Object.assign(design.pins, ladder))).toEqual([])
})

it('needs a pin for the sensor once the dimming uses it', () => {
  const found = problems('attiny85', ({ dimming }) => (dimming.source = 'sensor'))
  expect(found).toEqual(['Light sensor has no pin.'])
})

it('warns of a DS1307 at 3.3 V, and of a CR2032 that is being charged', () => {
  const ds1307 = ({ rtc }) => (rtc.chip = 'ds1307')
  expect(problems('uno', ds1307)).toEqual([])
  expect(problems('pro-mini-8mhz', ds1307)).toEqual([expect.stringContaining('needs 4.5 V')])
  expect(problems('uno', ({ rtc }) => (rtc.moduleCharges = true))).toEqual([
    expect.stringContaining('must not be charged'),
  ])
})
