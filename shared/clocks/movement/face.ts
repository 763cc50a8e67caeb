import type { Face, Hand, FacePart, Point, Print } from '../../core/geometry/model'
import { circle, rect } from '../../core/geometry/shapes'
import type { MovementDesign } from './schema'
import { STYLES, type StyleId } from './styles'

const DIAMETER_MM = 220
const DIAL_MM = 200
const DIAL_Z_MM = -9

interface Dial {
  paper: string
  ink: string
  accent: string
  rim: Pick<FacePart, 'material' | 'colour'>
  /** Labels that replace the hour numerals, evenly spaced from the top. */
  words?: string[]
}

const LIGHT_DIAL: Dial = {
  paper: '#f6f2e9',
  ink: '#17181b',
  accent: '#c8321e',
  rim: { material: 'plastic' },
}

const DARK_DIAL: Dial = {
  paper: '#14213f',
  ink: '#efe8d4',
  accent: '#e9b04f',
  rim: { material: 'steel', colour: '#c2a265' },
}

/** Styles that do not keep solar time get a distinct dial. */
const DIALS: Partial<Record<StyleId, Dial>> = {
  sidereal: DARK_DIAL,
  martian: { ...DARK_DIAL, paper: '#8a3a20', rim: { material: 'steel' } },
  tidal: {
    ...LIGHT_DIAL,
    ink: '#12384f',
    rim: { material: 'wood' },
    words: ['HIGH', 'EBB', 'LOW', 'FLOOD'],
  },
  lunar: { ...DARK_DIAL, paper: '#15161a', words: ['NEW', 'FIRST', 'FULL', 'LAST'] },
}

const HOURS = Array.from({ length: 12 }, (_, hour) => String(hour || 12))

const pointAt = (turns: number, radiusMm: number): Point => [
  radiusMm * Math.sin(2 * Math.PI * turns),
  radiusMm * Math.cos(2 * Math.PI * turns),
]

function printsOf({ ink, accent, words }: Dial, caption: string): Print[] {
  const marks = Array.from({ length: 60 }, (_, minute): Print => {
    const [innerMm, widthMm] = minute % 5 === 0 ? [87, 2.2] : [91, 0.8]
    const [from, to] = [pointAt(minute / 60, innerMm), pointAt(minute / 60, 95)]
    return { shape: { kind: 'line', from, to, widthMm }, colour: ink }
  })
  const labels = (words ?? HOURS).map((text, index, all): Print => {
    const [xMm, yMm] = pointAt(index / all.length, words ? 66 : 72)
    return { shape: { kind: 'text', text, heightMm: words ? 7.5 : 14 }, xMm, yMm, colour: ink }
  })
  const name: Print = {
    shape: { kind: 'text', text: caption, heightMm: 4.5 },
    yMm: 34,
    colour: accent,
  }
  return [...marks, ...labels, name].map((print) => ({ ...print, zMm: DIAL_Z_MM }))
}

function handsOf({ ink, accent }: Dial): Hand[] {
  const blades = [
    { lengthMm: 54, tailMm: 13, widthMm: 8, colour: ink },
    { lengthMm: 84, tailMm: 16, widthMm: 6, colour: ink },
    { lengthMm: 89, tailMm: 25, widthMm: 2, colour: accent },
  ]
  return blades.map(({ lengthMm, tailMm, widthMm, colour }, channel) => {
    const right: Point[] = [
      [widthMm / 2, -tailMm],
      [widthMm / 4, lengthMm - widthMm / 2],
    ]
    const left = right.map(([x, y]): Point => [-x, y]).reverse()
    return {
      shape: { kind: 'polygon', points: [...right, [0, lengthMm], ...left] },
      zMm: DIAL_Z_MM + 3 + 2 * channel,
      depthMm: 0.6,
      material: 'paper',
      colour,
      channel,
    }
  })
}

export function movementFace({ display }: MovementDesign): Face {
  const dial = DIALS[display.style] ?? LIGHT_DIAL
  const slab = { form: 'slab', material: 'plastic' } as const
  const mechanism = rect(56, 56, 4)
  const paper = { material: 'paper', colour: dial.paper } as const
  const ring = { shape: circle(DIAMETER_MM), holes: [{ shape: circle(DIAL_MM) }] }
  return {
    widthMm: DIAMETER_MM,
    heightMm: DIAMETER_MM,
    parts: [
      { ...slab, ...ring, ...dial.rim, depthMm: 30 },
      { ...slab, ...paper, shape: circle(DIAL_MM), zMm: DIAL_Z_MM, depthMm: 2 },
      { ...slab, shape: mechanism, zMm: DIAL_Z_MM - 2, depthMm: 16 },
      { ...slab, colour: dial.accent, shape: circle(7), zMm: DIAL_Z_MM + 8, depthMm: 8 },
    ],
    windows: [],
    optics: { haloMm: 0, transmission: 1 },
    prints: printsOf(dial, STYLES[display.style].title.toUpperCase()),
    hands: handsOf(dial),
  }
}
