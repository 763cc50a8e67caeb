/** Two MAX7221 on the same six cathodes. */
import { chainMax72xx } from '../../../core/emulator/parts/max72xx'
import type { TextDisplayModel } from '../panel'
import { segmentDriver } from './segments'

const CHARACTERS = 6
/** The shield's segment on each register bit, from bit 0. */
const CHIP_1 = ['g1', 'f', 'e', 'd', 'c', 'b', 'a', null]
const CHIP_2 = ['l', 'g2', 'j', 'h', 'k', 'm', 'n', 'dp']
/** The duty at full light: awake half of the time, one of six digits, at the top intensity. */
const FULL_DUTY = (1 / 2) * (1 / CHARACTERS) * (15 / 16)
/** The time to wake, and one scan. A shorter turn would leave digits out. */
const MIN_TURN_US = 250 + (CHARACTERS * 1e6) / 6400

export const wire: TextDisplayModel['wire'] = (circuit, { display }) => {
  const light = segmentDriver(circuit, 14, display.wiring ?? [...CHIP_1, ...CHIP_2])
  let [awake, wokeAtUs] = [-1, 0]
  chainMax72xx(circuit, 'MAX7221', 2, (chips) => {
    if (chips.every(({ isScanning }) => isScanning)) {
      circuit.fail('signal', "Both MAX7221 are awake, so each lights the other's characters.")
    }
    const index = chips.findIndex(({ isScanning }) => isScanning)
    if (index !== awake) {
      if (awake >= 0 && circuit.nowUs - wokeAtUs < MIN_TURN_US) {
        circuit.fail(
          'signal',
          `MAX7221 number ${awake + 1} was shut down before it had scanned every digit.`,
        )
      }
      awake = index
      wokeAtUs = circuit.nowUs
    }
    const chip = chips[index]
    const share = (chip?.duty ?? 0) / FULL_DUTY
    for (let digit = 0; digit < CHARACTERS; digit++) {
      light(digit, chip ? chip.segmentsOf(digit) << (8 * index) : 0, share)
    }
  })
}
