/** An approximation of the Capello Big Time. Its sizes are estimates. */
import type { Face, FaceWindow, FacePart } from '../../core/geometry/model'
import { segmentPolygons } from '../../core/geometry/segments'
import { circle, rect } from '../../core/geometry/shapes'
import { LEDS, type CapelloLed } from './digits'

const [WIDTH_MM, HEIGHT_MM, DEPTH_MM] = [150, 72, 44]
const FRONT_MM = 3
const DIGIT = { widthMm: 22, heightMm: 42, strokeMm: 4.4, slantDegrees: 0 }
const DIGITS_X_MM = [-54, -25, 15, 44]
const DOTS = {
  upper: { xMm: -5, yMm: 8.5 },
  lower: { xMm: -5, yMm: -8.5 },
  pm: { xMm: -59, yMm: 18 },
}
const SEGMENTS = segmentPolygons(7, DIGIT)
const CASE_COLOUR = '#2b2a29'

function windowOf(led: CapelloLed, emitter: number): FaceWindow {
  const emitters = [emitter]
  if ('dot' in led) return { shape: circle(DIGIT.strokeMm), ...DOTS[led.dot], emitters }
  const shape = { kind: 'polygon', points: SEGMENTS[led.segment]! } as const
  return { shape, xMm: DIGITS_X_MM[led.digit], emitters, pick: led.digit }
}

const outline = rect(WIDTH_MM, HEIGHT_MM, 9)

const button = (xMm: number, widthMm: number): FacePart => ({
  form: 'slab',
  shape: rect(widthMm, 3, 1),
  depthMm: 14,
  xMm,
  yMm: HEIGHT_MM / 2,
  zMm: -14,
  material: 'plastic',
  colour: '#55524f',
})

export const DIMMER_FACE: Face = {
  widthMm: WIDTH_MM,
  heightMm: HEIGHT_MM,
  parts: [
    { form: 'slab', shape: outline, depthMm: FRONT_MM, material: 'wood', colour: '#8a5f3c' },
    {
      form: 'slab',
      shape: outline,
      zMm: -FRONT_MM,
      depthMm: DEPTH_MM - FRONT_MM,
      material: 'plastic',
      colour: CASE_COLOUR,
    },
    button(0, 56),
    button(-46, 14),
    button(46, 14),
  ],
  windows: LEDS.map(windowOf),
  optics: { haloMm: DIGIT.strokeMm / 2, transmission: 0.12, veneer: true },
}
