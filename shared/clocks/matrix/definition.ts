import { countBits } from '../../base/bits'
import { DIGITS } from '../../core/fonts/characters'
import type { DotFont } from '../../core/fonts/schema'
import type { FontUse } from '../../core/fonts/use'
import { assignPins } from '../../core/hardware/default-pins'
import { GROUND, VCC, type SchematicComponent, type Schematic } from '../../core/schematic/model'
import type { DisplayDefinition } from '../definition'
import { RTC_CLOCK_PINS, RTC_CLOCK_ROLES } from '../timekeeping/pins'
import { rtcClockComponents } from '../timekeeping/schematic'
import { digitRows, rowBytes } from './digits'
import { matrixFace } from './face'
import { matrixFirmware } from './firmware'
import * as picture from './picture'
import { describeOverlap, placementsOf } from './placement'
import { findMatrixProblems } from './problems'
import { layoutOf, matrixSchema, type MatrixDesign } from './schema'

function fontUse(design: MatrixDesign): FontUse<MatrixDesign> {
  const { display } = design
  const placements = placementsOf(display)
  return {
    font: display.font,
    withFont: (font) => ({ ...design, display: { ...display, font: font as DotFont } }),
    bytesOf: rowBytes,
    needed: DIGITS,
    showsOnlyNeeded: true,
    characterAt: (pick, utcMs) =>
      picture.digitsAt(design, utcMs).find(({ dots }) => dots.includes(pick))?.digit,
    colour: picture.LED_COLOURS.red.hex,
    remark: placements && describeOverlap(placements),
  }
}

function matrixSchematic(design: MatrixDesign): Schematic {
  const { backpacks, pairs } = layoutOf(design.display)
  const components = Array.from({ length: backpacks }, (_, index): SchematicComponent => ({
    title: backpacks > 1 ? `${index === 0 ? 'Upper' : 'Lower'} matrix` : 'Matrix',
    detail: `I²C address 0x${70 + index}`,
    listedAs: 'Adafruit bicolour 8×8 matrix with its HT16K33 backpack',
    terminals: [{ label: 'SDA', role: 'sda' }, { label: 'SCL', role: 'scl' }, VCC, GROUND],
  }))
  const dotsOf = (digit: string): number =>
    digitRows(design.display.font, digit).reduce((sum, dots) => sum + countBits(dots), 0)
  const ledsPerDot = pairs.reduce((sum, { colour }) => sum + (colour === 'orange' ? 2 : 1), 0)
  const maxLitLeds = 2 * ledsPerDot * Math.max(...DIGITS.map(dotsOf))
  return {
    components: [...components, ...rtcClockComponents(design, RTC_CLOCK_ROLES)],
    peakMa: Math.ceil(backpacks * picture.BACKPACK_MA + maxLitLeds * picture.LED_MA),
    cautions:
      backpacks > 1 ? ['Bridge A0 on the lower backpack, which makes its address 0x71.'] : [],
  }
}

export const matrixClock: DisplayDefinition<typeof matrixSchema> = {
  schema: matrixSchema,
  title: 'Matrix clock',
  tabs: ['matrix', 'font', 'dimming', 'hardware', 'make'],
  pinRoles: () => RTC_CLOCK_ROLES,
  defaultPins: (board) => assignPins(board, RTC_CLOCK_ROLES, RTC_CLOCK_PINS),
  problems: findMatrixProblems,
  emitters: picture.matrixEmitters,
  frame: picture.matrixFrame,
  lightAtLevel: () => picture.lightAtLevel,
  reading: picture.readTime,
  drawText: picture.drawTime,
  drawFrame: (_, frame) => picture.drawDots(frame),
  face: matrixFace,
  font: fontUse,
  firmware: matrixFirmware,
  emulation: async () => (await import('./emulation')).matrixEmulation(),
  schematic: matrixSchematic,
  ispCautions: () => [],
}
