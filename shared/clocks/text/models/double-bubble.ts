/** Two QDSP-6064 on a MAX7219. The right one has the chip's first four digits. */
import { chainMax72xx } from '../../../core/emulator/parts/max72xx'
import type { TextDisplayModel } from '../panel'
import { segmentDriver } from './segments'

const FROM_BIT_7 = ['dp', 'a', 'b', 'c', 'd', 'e', 'f', 'g']
const FULL_DUTY = (1 / 8) * (31 / 32)

export const wire: TextDisplayModel['wire'] = (circuit, { display }) => {
  const light = segmentDriver(circuit, 7, display.wiring ?? FROM_BIT_7.toReversed())
  chainMax72xx(circuit, 'MAX7219', 1, ([chip]) => {
    for (let digit = 0; digit < 8; digit++) {
      light((digit + 4) % 8, chip!.segmentsOf(digit), chip!.duty / FULL_DUTY)
    }
  })
}
