/** Faults that leave every face of today right, and that the proof must find all the same. */
import { expect, test } from 'vitest'
import { prove } from '@shared/tasks/proof/prove'
import { starterOn } from '../support/build'
import { make, sourceOf, turnedConditions, withChange } from '../support/mutants'

const nowMs = Date.UTC(2031, 0, 15, 12)
const design = await starterOn('word-de', 'uno')
design.dimming!.source = 'sensor'

test.each([
  ['no leap day', 'year % 4 == 0 ? 29 : 28', '28', /^At the end of 2032-02-29|^At 0.:.. on 2032-/],
  ['a wrong weekday in leap years', '(year + 3) / 4', '(year + 4) / 4', /^At 0.:.. on 2032-03-2/],
  [
    'a sensor read only at power-up',
    '!due && last_input',
    '(due || !due) && last_input',
    /^At a lamp that is switched on: The face does not follow the room/,
  ],
  [
    'a flat battery ignored',
    'registers[0] & STATUS_STOPPED',
    'false',
    /^At a flat battery: The face does not show that the clock must be set/,
  ],
  [
    'settings not loaded',
    'settings_load(DISPLAY_SETTINGS_ADDRESS, DISPLAY_SETTINGS_TAG, settings, sizeof settings);',
    '',
    /^At a power cut, after a change of colour: The face does not show colour 3/,
  ],
  ['a dead hour button', 'step_hour();', '', /^At a press of the hour button: The RTC has 10:20:3/],
  ['a dead minute button', 'step_minute();', '', /The RTC has 23:50:0. on 2032-01-31, and should/],
  [
    'the stamp ignored',
    'stamp_apply(state == RTC_INVALID);',
    '',
    /^At the flasher's stamp, on a new RTC: The RTC is not set/,
  ],
  [
    'a wrong reply',
    '"UTC=20"',
    '"UTC=19"',
    /^At GET UTC: To "GET UTC" the clock answers "UTC=1932/,
  ],
])('%s', async (_, text, replacement, message) => {
  const program = await make(withChange(sourceOf(design), text, replacement))
  const { tallies, failure } = await prove(design, program, { nowMs, stopsAtFailure: true })
  expect(tallies[0]).toMatchObject({ proven: 1440 })
  expect(`At ${failure?.label}: ${failure?.cause}`).toMatch(message)
})

test('the mutants of the benchmark turn round each condition of the code, and nothing else', () => {
  const text = `#if (A)\n// if (b)\nif (c == ')' && f(d)) put("if (e)");\nelse if (g) {}\n#endif\n`
  const mutants = turnedConditions({ 'a.c': text, Makefile: 'if (h)' })
  expect(mutants.map(({ place }) => place)).toEqual(["a.c:3 if (c == ')' && f(d))", 'a.c:4 if (g)'])
  expect(mutants[0]!.files['a.c']).toBe(text.replace("(c == ')' && f(d))", "(!(c == ')' && f(d)))"))
})
