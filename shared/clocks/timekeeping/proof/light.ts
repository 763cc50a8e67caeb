/** The cases of a clock with a light sensor. */
import { formatPercent } from '../../../core/dimming/number-format'
import { lightChanges } from '../../../core/proof/light-changes'
import type { ProofGroup } from '../../../core/proof/plan'
import { scripted } from '../../../core/proof/script'
import type { ClockTester } from './tester'

const LIGHT_LEVELS_LUX = [0.01, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 10_000]
const SAMPLE_LUX = 1
/** Widens the tolerance, because a change of level cuts a scan or a dithering cycle short. */
const CHANGING_TOLERANCE_FACTOR = 3

/** Smoothing may take minutes, but a clock must start at the right level. */
export function lightLevels(tester: ClockTester): ProofGroup {
  const cases = LIGHT_LEVELS_LUX.map((roomLux) => ({
    ...scripted(`${roomLux} lx`, () => {
      tester.start({ roomLux })
      tester.expectFaceAt(tester.day.at('10:20'))
    }),
    isInSample: roomLux === SAMPLE_LUX,
  }))
  return { noun: 'light levels', cases }
}

export function changingLight(tester: ClockTester): ProofGroup {
  const { clock, design, rules } = tester
  const { frameAt = (moment) => clock.display.frame(design, moment), tolerance } = rules
  const utcMs = tester.day.at('10:20')
  return lightChanges(clock, design.dimming, {
    powerUp(roomLux) {
      tester.start({ roomLux })
      tester.syncOnce()
    },
    look() {
      clock.setTime(utcMs)
      clock.run(rules.settleMs ?? 0)
      rules.wake?.(clock)
      const shown = clock.look()
      return (roomsLux) => {
        const frames = roomsLux.map((roomLux) => frameAt({ utcMs, roomLux }))
        shown.forEach((share, at) => {
          const shares = frames.map((frame) => frame[at]!)
          const [min, max] = [Math.min(...shares), Math.max(...shares)]
          const slack = CHANGING_TOLERANCE_FACTOR * tolerance.floor + tolerance.share * max
          if (share >= min - slack && share <= max + slack) return
          const [given, wanted] = [share, share < min ? min : max].map((each) =>
            formatPercent(100 * each),
          )
          tester.fail(
            `The face does not follow the room: one light gives ${given}, where it should have ${wanted} by now.`,
            {
              faces: {
                design: frames[shares.indexOf(share < min ? min : max)]!,
                firmware: shown,
              },
            },
          )
        })
      }
    },
  })
}
