import { fittedButtons } from '../../core/emulator/parts/buttons'
import { Ws2812Chain } from '../../core/emulator/parts/ws2812'
import { rtcClockEmulation } from '../timekeeping/emulation'
import { WORD_CLOCK_ROLES } from './pins'
import { START_MS, wordClockProof } from './proof'
import type { WordClockDesign } from './schema'

export const wordClockEmulation = () =>
  rtcClockEmulation<WordClockDesign>({
    startMs: START_MS,
    buttons: (design) => fittedButtons(design, WORD_CLOCK_ROLES),
    wire(circuit, design) {
      const data = circuit.pin('data')
      if (data) new Ws2812Chain(circuit, data, design.display.panel.channels)
    },
    proof: wordClockProof,
  })
