import { fittedButtons } from '../../core/emulator/parts/buttons'
import { Ws2812Chain } from '../../core/emulator/parts/ws2812'
import type { Emulation } from '../emulation'
import { wireRtcClock } from '../timekeeping/emulation'
import { WORD_CLOCK_ROLES } from './pins'
import { START_MS, wordClockProof } from './proof'
import type { WordClockDesign } from './schema'

const buttons = (design: WordClockDesign) => fittedButtons(design, WORD_CLOCK_ROLES)

export const wordClockEmulation: Emulation<WordClockDesign> = {
  startMs: START_MS,
  buttons,
  wire(circuit, design) {
    wireRtcClock(circuit, design, buttons(design))
    const data = circuit.pin('data')
    if (data) new Ws2812Chain(circuit, data, design.display.panel.channels)
  },
  proof: wordClockProof,
}
