/** Reads exports with parsers that share no code with the writers. Lengths are mm, with y up. */
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom'
import DxfParser, { type ILwpolylineEntity } from 'dxf-parser'
import svgpath from 'svgpath'
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf'

export type Loop = [x: number, y: number][]

export interface Sheet {
  widthMm: number
  heightMm: number
  /** Closed outlines, by the layer's name in lower case. */
  layers: Record<string, Loop[]>
}

export function parseXml(text: string) {
  return new DOMParser({ onError: onWarningStopParsing }).parseFromString(text, 'image/svg+xml')
}

function millimetres(length: string | null): number {
  if (!length?.endsWith('mm')) throw new Error(`${length} is not in millimetres.`)
  return Number.parseFloat(length)
}

export function readSvg(text: string): Sheet {
  const svg = parseXml(text).documentElement!
  const [widthMm, heightMm] = [
    millimetres(svg.getAttribute('width')),
    millimetres(svg.getAttribute('height')),
  ]
  if (svg.getAttribute('viewBox') !== `0 0 ${widthMm} ${heightMm}`) {
    throw new Error('The viewBox differs from the size.')
  }
  const layers: Sheet['layers'] = {}
  for (const element of svg.getElementsByTagName('*')) {
    if (!['g', 'path', 'title'].includes(element.tagName)) throw new Error(`<${element.tagName}>`)
    if (element.tagName !== 'path') continue
    const loops = (layers[(element.parentNode as typeof element).getAttribute('id')!] ??= [])
    let loop: Loop = []
    svgpath(element.getAttribute('d')!)
      .abs()
      .iterate(([command, x, y]) => {
        if (command === 'M') loop = []
        if (command === 'Z') loops.push(loop)
        else loop.push([x!, heightMm - y!])
      })
  }
  return { widthMm, heightMm, layers }
}

export function readDxf(text: string): Sheet {
  const { header, entities, tables } = new DxfParser().parseSync(text)!
  if (header.$INSUNITS !== 4) throw new Error('The units are not millimetres.')
  const layers: Sheet['layers'] = {}
  for (const { type, shape, layer, vertices } of entities as ILwpolylineEntity[]) {
    if (type !== 'LWPOLYLINE' || !shape) throw new Error(`A ${type} is no closed polyline.`)
    if (!tables.layer.layers[layer]) throw new Error(`The layer ${layer} is not declared.`)
    ;(layers[layer.toLowerCase()] ??= []).push(vertices.map(({ x, y }) => [x, y]))
  }
  const { x, y } = header.$EXTMAX as { x: number; y: number }
  return { widthMm: x, heightMm: y, layers }
}

const MM_PER_POINT = 25.4 / 72
/** pdf.js packs a path into one list of these, each followed by its coordinates. */
const [MOVE, LINE] = [0, 1]

function unpack(data: Float32Array, scale: number): Loop[] {
  const loops: Loop[] = []
  for (let at = 0; at < data.length; at++) {
    const step = data[at]
    if (step === MOVE) loops.push([])
    if (step === MOVE || step === LINE)
      loops.at(-1)!.push([data[++at]! * scale, data[++at]! * scale])
  }
  return loops
}

export async function readPdf(bytes: Uint8Array): Promise<{ title: string; pages: Sheet[] }> {
  const { OPS } = await getResolvedPDFJS()
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { stopAtErrors: true })
  const groups = await pdf.getOptionalContentConfig()
  const pages: Sheet[] = []
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number)
    const { fnArray, argsArray } = await page.getOperatorList()
    const layers: Sheet['layers'] = {}
    let [scale, layer] = [MM_PER_POINT, '']
    fnArray.forEach((operator, at) => {
      const args = argsArray[at]
      if (operator === OPS.showText) throw new Error('It holds live text.')
      if (operator === OPS.transform) scale *= args[0]
      if (operator === OPS.beginMarkedContentProps) layer = groups.getGroup(args[1].id).name
      if (operator === OPS.constructPath) (layers[layer] ??= []).push(...unpack(args[1][0], scale))
    })
    const [, , width, height] = page.view
    pages.push({ widthMm: width! * MM_PER_POINT, heightMm: height! * MM_PER_POINT, layers })
  }
  const { info } = await pdf.getMetadata()
  return { title: (info as { Title: string }).Title, pages }
}
