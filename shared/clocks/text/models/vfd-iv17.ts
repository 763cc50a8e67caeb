/** Four IV-17 on an HV5812, as on Akafugu's board. */
import {
  isPulledLow,
  onAnyChange,
  onRise,
  wiresOf,
} from '../../../core/emulator/parts/serial-lines'
import type { TextDisplayModel } from '../panel'
import { segmentDriver } from './segments'

const [TUBES, OUTPUTS] = [4, 20]
/**
 * The segments on outputs 5 to 20. The bottom's right half comes first, and the lower diagonals run
 * from the right.
 */
const SEGMENTS = 'a1 a2 b c d2 d1 e f g1 g2 h j k n m l'.split(' ')
/** The voltage is meant for pulses, and overdrives a tube that stays on. */
const STALL_US = 50_000

export const wire: TextDisplayModel['wire'] = (circuit, { display }) => {
  const wires = wiresOf(circuit, ['data', 'clock', 'strobe', 'blank'])
  if (!wires) return
  const { data, clock, strobe, blank } = wires
  const light = segmentDriver(circuit, 16, display.wiring ?? SEGMENTS)
  const onSinceUs = Array<number>(TUBES).fill(Infinity)
  let [shifted, latched] = [0x9d5a5, 0x9d5a5]

  function show(): void {
    const outputs = isPulledLow(blank) ? latched : 0
    for (let tube = 0; tube < TUBES; tube++) {
      const isOn = ((outputs >> tube) & 1) === 1
      const wasOn = onSinceUs[tube] !== Infinity
      if (!isOn && !wasOn) continue
      if (isOn !== wasOn) onSinceUs[tube] = isOn ? circuit.nowUs : Infinity
      // Full light is a quarter of the time.
      light(tube, isOn ? outputs >> TUBES : 0, TUBES)
    }
  }
  function latch(): void {
    latched = shifted
    show()
  }
  function checkForStall(): void {
    const tube = onSinceUs.findIndex((sinceUs) => circuit.nowUs - sinceUs > STALL_US)
    if (tube >= 0)
      circuit.fail('signal', `The scan has stalled with tube ${tube + 1} on, which overdrives it.`)
    circuit.after(STALL_US, checkForStall)
  }

  onRise(clock, () => {
    shifted = ((shifted << 1) | Number(data.isHigh)) & (2 ** OUTPUTS - 1)
    if (strobe.isHigh) latch()
  })
  onRise(strobe, latch)
  onAnyChange([blank], show)
  checkForStall()
}
