import { LIT_DOT } from '../../../core/fonts/schema'
import { inRow, centredOffsets } from '../../../core/geometry/shapes'
import { deepRed, lime, red, yellow, yellowGreen } from '../../../core/photometry/emitter-colours'
import { GROUND, VCC } from '../../../core/schematic/model'
import { defineTextDisplay } from '../define'
import { dotFace, type DotGrid } from '../faces/dots'
import { dotLettering } from '../lettering'
import { FORMATS_OF_4, FORMATS_OF_8, output, type TextPanel } from '../panel'

/** Bits 7-5 name the row, and bit 4 is the left dot. */
const rowBytes = (rows: readonly string[]): number[] =>
  rows.map((row, at) => [...row].reduce((byte, dot) => 2 * byte + Number(dot === LIT_DOT), at))

interface ScdPart {
  name: string
  characters: number
  firstCharacter: number
  maxDots: number
  timeFormats: string[]
  bodyMm: [number, number, number]
  characterMm: [number, number]
  pitchMm: number
  isUpright?: boolean
}

function panelOf(part: ScdPart): TextPanel {
  const { name, characters, maxDots, bodyMm, pitchMm, isUpright } = part
  const [widthMm, heightMm] = part.characterMm
  const grid: DotGrid = { columns: 5, rows: 5, widthMm, heightMm, dotMm: 0.28 }
  const places = isUpright
    ? centredOffsets(characters, -pitchMm).map((yMm) => ({ yMm }))
    : inRow(characters, pitchMm)
  const board = {
    widthMm: bodyMm[0] + 11,
    heightMm: bodyMm[1] + 9.5,
    colour: '#2b1a45',
    padCount: 5,
  }
  return {
    title: `${name}, ${characters} characters${isUpright ? ', upright' : ''}`,
    characters,
    timeFormats: part.timeFormats,
    lettering: dotLettering(5, 5, rowBytes),
    colours: {
      red: deepRed(90e-6),
      yellow: yellow(213e-6),
      'super-red': red(265e-6, 'Super-red'),
      green: yellowGreen(221e-6),
      'bright-green': lime(505e-6),
    },
    steps: [0.066, 0.13, 0.2, 0.27, 0.4, 0.53, 1],
    maxLitAtFull: maxDots,
    emitterMa: 1.56,
    idleMa: 0.05,
    pulsing: { hz: 768, scanned: true },
    minVolts: 4.5,
    roles: [
      output('load', 'Display /LOAD'),
      output('data', 'Display DATA'),
      output('clock', 'Display SDCLK'),
      { ...output('reset', 'Display /RST'), optional: true },
    ],
    pins: {
      load: 'D4',
      data: 'D5',
      clock: 'D3',
      hourButton: 'D8',
      minuteButton: 'D9',
      sensor: 'A0',
    },
    defines: { FIRST_CHARACTER: part.firstCharacter, MAX_LIT_DOTS: maxDots },
    face: () => dotFace({ ...board, label: name }, bodyMm, grid, places, '#cfc9bf'),
    components: [
      {
        title: `${name} display`,
        terminals: [
          { label: '/LOAD', role: 'load' },
          { label: 'DATA', role: 'data' },
          { label: 'SDCLK', role: 'clock' },
          { label: '/RST', role: 'reset' },
          { label: 'CLKSEL', rail: 'vcc' },
          VCC,
          GROUND,
        ],
        extras: [{ name: "22 µF capacitor, across the display's supply", count: 1 }],
      },
    ],
    withoutPin: {
      reset: {
        label: '/RST',
        rail: 'vcc',
        series: '100 kΩ resistor',
        shunt: { part: '0.1 µF capacitor', rail: 'ground' },
      },
    },
  }
}

const FOUR_CHARACTERS = {
  characters: 4,
  firstCharacter: 0xa0,
  maxDots: 100,
  timeFormats: FORMATS_OF_4,
}

export const scd5583 = defineTextDisplay({
  kind: 'scd5583',
  title: 'SCD5583 clock',
  model: () => import('../models/scd5583'),
  variants: {
    scd558x: panelOf({
      name: 'SCD558x',
      characters: 8,
      firstCharacter: 0xa0,
      maxDots: 128,
      bodyMm: [38.1, 10, 5.08],
      characterMm: [2.54, 3.68],
      pitchMm: 4.75,
      timeFormats: FORMATS_OF_8,
    }),
    scd5510x: panelOf({
      name: 'SCD5510x',
      characters: 10,
      firstCharacter: 0xb0,
      maxDots: 160,
      bodyMm: [38.1, 10, 5.08],
      characterMm: [2.03, 3.68],
      pitchMm: 3.81,
      timeFormats: [...FORMATS_OF_8, '%l:%M:%S%p', '%a %H:%M'],
    }),
    scdq554x: panelOf({
      ...FOUR_CHARACTERS,
      name: 'SCDQ554x',
      bodyMm: [20.3, 10, 5.08],
      characterMm: [3.4, 3.4],
      pitchMm: 5,
    }),
    scdv554x: panelOf({
      ...FOUR_CHARACTERS,
      name: 'SCDV554x',
      isUpright: true,
      bodyMm: [10, 20, 5.08],
      characterMm: [2.8, 3.12],
      pitchMm: 4.5,
    }),
  },
})
