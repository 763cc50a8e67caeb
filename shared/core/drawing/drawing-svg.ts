import type { Region } from '../geometry/regions'
import { roundedMm, type Drawing, type DrawingLayer } from './drawing'
import { node, writeSvg } from './svg'

/** Laser cutter drivers treat a line as a cut only if it is at most 0.001 inch wide. */
export const HAIRLINE_MM = 0.025

/** SVG's y runs down from the top of a sheet that is `heightMm` tall. */
export function pathData(region: Region, heightMm: number): string {
  const contours = region.map((contour) =>
    contour.map(([x, y]) => `${roundedMm(x)} ${roundedMm(heightMm - y)}`).join('L'),
  )
  return contours.map((points) => `M${points}Z`).join('')
}

function group({ name, regions }: DrawingLayer, heightMm: number) {
  const paint =
    name === 'cut'
      ? { fill: 'none', stroke: '#ff0000', 'stroke-width': HAIRLINE_MM }
      : { fill: '#000000', stroke: 'none' }
  return node(
    'g',
    { id: name, 'inkscape:groupmode': 'layer', 'inkscape:label': name, ...paint },
    ...regions.map((region) => node('path', { d: pathData(region, heightMm) })),
  )
}

export function drawingSvg({ title, widthMm, heightMm, layers }: Drawing): string {
  const [width, height] = [roundedMm(widthMm), roundedMm(heightMm)]
  const attributes = {
    'xmlns:inkscape': 'http://www.inkscape.org/namespaces/inkscape',
    width: `${width}mm`,
    height: `${height}mm`,
    viewBox: `0 0 ${width} ${height}`,
  }
  const groups = layers.map((layer) => group(layer, heightMm))
  return writeSvg(node('svg', attributes, node('title', {}, title), ...groups))
}
