import { Colors, DxfWriter, LWPolylineFlags, Units } from '@tarikjabiri/dxf'
import { roundedMm, type Drawing } from './drawing'

/** Closed polylines in millimetres. The title is left out, as DXF has no safe place for text. */
export function drawingDxf({ widthMm, heightMm, layers }: Drawing): string {
  const dxf = new DxfWriter()
  dxf.setUnits(Units.Millimeters)
  dxf.setVariable('$MEASUREMENT', { 70: 1 })
  dxf.setVariable('$EXTMIN', { 10: 0, 20: 0, 30: 0 })
  dxf.setVariable('$EXTMAX', { 10: roundedMm(widthMm), 20: roundedMm(heightMm), 30: 0 })
  for (const { name, regions } of layers) {
    const layerName = name.toUpperCase()
    // Colour 7 is black on a light ground and white on a dark one.
    dxf.addLayer(layerName, name === 'cut' ? Colors.Red : Colors.White)
    for (const contour of regions.flat()) {
      const vertices = contour.map(([x, y]) => ({ point: { x: roundedMm(x), y: roundedMm(y) } }))
      dxf.addLWPolyline(vertices, { layerName, flags: LWPolylineFlags.Closed })
    }
  }
  return `${dxf.stringify()}\n`
}
