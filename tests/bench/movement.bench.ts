import { SOLAR_DAY_MS, STYLE_IDS, STYLES } from '@shared/clocks/movement/styles'
import { report } from '../support/bench'
import { buildDesign } from '../support/build'
import { leadsOf, movementWith, pulsesOnSimavr } from '../support/movement'

const DAYS = 30
const SPAN_MS = DAYS * SOLAR_DAY_MS
/** A seed, and no trim. */
const EEPROM = [0x5e, 0xed, 0x12, 0x34, 0, 0]
/** The longest that any style goes without being exactly on time: a hand of crazy's spells. */
const LONGEST_ROUND_SECONDS = 432

const runs = STYLE_IDS.filter((style) => STYLES[style].bound).map(async (style) => {
  // The shortest pulse, since simavr has to step through every cycle of it.
  const { flash } = await buildDesign(await movementWith({ style, pulseMs: 15 }))
  return { style, ...leadsOf(await pulsesOnSimavr(flash, SPAN_MS, EEPROM)) }
})

for (const { style, least, most, lastOnTimeMs, furthestOffSlotMs } of await Promise.all(runs)) {
  const { lagSeconds, leadSeconds } = STYLES[style].bound!
  const figures = [
    ['furthest behind', Math.abs(least), 's', lagSeconds],
    ['furthest ahead', most, 's', leadSeconds],
    ['since last on time', (SPAN_MS - lastOnTimeMs) / 1000, 's', LONGEST_ROUND_SECONDS],
    ['furthest off its slot', furthestOffSlotMs, 'ms', 10],
  ] as const
  for (const [name, value, unit, atMost] of figures) {
    report({ name: `${style}, ${DAYS} days: ${name}`, value, unit, goal: { atMost } })
  }
}
