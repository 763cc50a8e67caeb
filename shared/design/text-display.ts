import type { TextDefinition } from '../clocks/text/define'
import type { TextPanel, TextDisplay } from '../clocks/text/panel'
import type { TextDesign } from '../clocks/text/schema'
import { displayOf } from './displays'

export const textDisplayOf = (design: TextDesign): TextDisplay =>
  (displayOf(design) as unknown as TextDefinition).text

export const panelOf = (design: TextDesign): TextPanel =>
  textDisplayOf(design).variants[design.display.variant]!
