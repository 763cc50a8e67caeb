import { PDFDocument, PDFHexString, PDFName, PrintScaling, type PDFRef } from '@cantoo/pdf-lib'
import type { Region } from '../geometry/regions'
import { roundedMm, type Drawing, type DrawingLayer } from './drawing'
import { HAIRLINE_MM } from './drawing-svg'

const POINTS_PER_MM = 72 / 25.4

function pathOperators(region: Region): string {
  const contours = region.map((contour) =>
    contour.map(([x, y], at) => `${roundedMm(x)} ${roundedMm(y)} ${at ? 'l' : 'm'}`).join('\n'),
  )
  return contours.map((points) => `${points} h`).join('\n')
}

/** Writes the operators as text: pdf-lib's operator objects take several times as long. */
function layerOperators({ name, regions }: DrawingLayer): string {
  const [paint, finish] = name === 'cut' ? [`1 0 0 RG ${HAIRLINE_MM} w`, 'S'] : ['0 g', 'f']
  const paths = regions.map((region) => `${pathOperators(region)} ${finish}`)
  return [`/OC /${name} BDC`, paint, ...paths, 'EMC'].join('\n')
}

/** A page for each drawing, and an optional content group for each layer. */
export async function drawingPdf(pages: Drawing[]): Promise<Uint8Array> {
  const pdf = await PDFDocument.create({ updateMetadata: false })
  const { context, catalog } = pdf
  pdf.setTitle(pages[0]!.title)
  pdf.setCreator('Clockwright')
  catalog.getOrCreateViewerPreferences().setPrintScaling(PrintScaling.None)

  const groups: Record<string, PDFRef> = {}
  for (const { name } of pages.flatMap(({ layers }) => layers)) {
    groups[name] ??= context.register(
      context.obj({ Type: 'OCG', Name: PDFHexString.fromText(name) }),
    )
  }
  const all = Object.values(groups)
  catalog.set(PDFName.of('OCProperties'), context.obj({ OCGs: all, D: { Order: all } }))

  for (const { widthMm, heightMm, layers } of pages) {
    const page = pdf.addPage([widthMm * POINTS_PER_MM, heightMm * POINTS_PER_MM]).node
    const scale = POINTS_PER_MM.toFixed(9)
    const content = [`${scale} 0 0 ${scale} 0 0 cm`, ...layers.map(layerOperators)].join('\n')
    page.set(PDFName.of('Resources'), context.obj({ Properties: groups }))
    page.set(PDFName.of('Contents'), context.register(context.flateStream(content)))
  }
  return pdf.save({ useObjectStreams: false })
}
