import { fittedButtons } from '../../core/emulator/parts/buttons'
import type { Emulation } from '../emulation'
import { rtcClockEmulation } from '../timekeeping/emulation'
import type { TextDisplayModel, TextPanel } from './panel'
import { rolesOf } from './pins'
import { START_MS, textProof } from './proof'
import { SHOW_BUTTON } from './proof-single'
import type { TextDesign } from './schema'

const DARK_HINT = 'The digit rests. Press Show to read the time.'

export function textEmulation(
  panelOf: (design: TextDesign) => TextPanel,
  model: TextDisplayModel,
): Promise<Emulation<TextDesign>> {
  const buttons = (design: TextDesign) =>
    fittedButtons(design, rolesOf(panelOf(design))).map((button) =>
      button.id === SHOW_BUTTON ? { ...button, darkHint: DARK_HINT } : button,
    )
  return rtcClockEmulation<TextDesign>({
    startMs: START_MS,
    buttons,
    wire: (circuit, design, bus) => model.wire(circuit, design, bus),
    proof: (clock, design, nowMs, options) =>
      textProof(clock, panelOf(design), design, nowMs, options),
  })
}
