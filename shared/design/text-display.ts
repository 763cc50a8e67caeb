import type { TextDefinition } from '../clocks/text/define'
import type { Panel, TextDisplay } from '../clocks/text/panel'
import type { TextDesign } from '../clocks/text/schema'
import { displayOf } from './displays'

export const textDisplayOf = (design: TextDesign): TextDisplay =>
  (displayOf(design) as unknown as TextDefinition).text

export const panelOf = (design: TextDesign): Panel =>
  textDisplayOf(design).variants[design.display.variant]!
