import { fittedButtons } from '../../core/emulator/parts/buttons'
import type { Emulation } from '../emulation'
import { wireRtcClock } from '../timekeeping/emulation'
import type { TextDisplayModel, TextPanel } from './panel'
import { rolesOf } from './pins'
import { START_MS, textProof } from './proof'
import { SHOW_BUTTON } from './proof-single'
import type { TextDesign } from './schema'

const DARK_HINT = 'The digit rests. Press Show to read the time.'

export function textEmulation(
  panelOf: (design: TextDesign) => TextPanel,
  model: TextDisplayModel,
): Emulation<TextDesign> {
  const buttons = (design: TextDesign) =>
    fittedButtons(design, rolesOf(panelOf(design))).map((button) =>
      button.id === SHOW_BUTTON ? { ...button, darkHint: DARK_HINT } : button,
    )
  return {
    startMs: START_MS,
    buttons,
    wire: (circuit, design) =>
      model.wire(circuit, design, wireRtcClock(circuit, design, buttons(design))),
    proof: (clock, design, nowMs) => textProof(clock, panelOf(design), design, nowMs),
  }
}
