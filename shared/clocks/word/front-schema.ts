import { z } from 'zod'
import { typefaceChoiceSchema } from '../../core/geometry/typefaces'

const mm = (min: number, max: number) => z.number().min(min).max(max)

const holesSchema = z.strictObject({
  diameterMm: mm(0, 30).default(0).describe('0 for none.'),
  insetMm: mm(0, 250).default(5).describe("From the plate's edges to a hole's centre."),
})

const dotsSchema = z.strictObject({
  diameterMm: mm(0.5, 60).default(2),
  place: z.enum(['corners', 'below']).default('corners'),
})

export const cuttingSchema = z.strictObject({
  bridgeMm: mm(0.1, 10).default(0.6).describe('The width of what holds the middle of an O.'),
  kerfMm: mm(0, 1).default(0).describe('The width of the cut. Leave 0 if the cutter makes up.'),
  thinnestMm: mm(0.1, 10).default(0.4).describe('Narrower material draws a warning.'),
  thicknessMm: mm(0.2, 20).default(1.2).describe('Of a plate from a 3D printer.'),
})

const baffleSchema = z.strictObject({
  depthMm: mm(2, 100).default(6),
  wallMm: mm(0.4, 10).default(0.8).describe('Of a printed baffle.'),
  sheetMm: mm(0.2, 10).default(1).describe('The thickness of what the strips are cut from.'),
  notchWidthMm: mm(0, 30).default(0).describe('Lets an LED strip pass under a wall. 0 for none.'),
  notchDepthMm: mm(0.2, 10).default(1),
  bedWidthMm: mm(30, 2000).default(220),
  bedDepthMm: mm(30, 2000).default(220),
})

/** The physical face. */
export const frontSchema = z.strictObject({
  pitchAcrossMm: mm(2, 250),
  pitchDownMm: mm(2, 250),
  marginAcrossMm: mm(0, 500).describe("From the outer cells to the plate's edge."),
  marginDownMm: mm(0, 500),
  cornerRadiusMm: mm(0, 250).default(0),
  letterHeightMm: mm(1, 200).describe('The height of a capital.'),
  material: z.enum(['paper', 'acrylic', 'wood', 'steel']),
  holes: holesSchema.prefault({}).describe('A mounting hole in each corner.'),
  dots: dotsSchema.prefault({}).describe('The minute dots, if the panel has them.'),
  cutting: cuttingSchema.prefault({}),
  baffle: baffleSchema.prefault({}),
  typeface: typefaceChoiceSchema.default('inter'),
})

export type Front = z.infer<typeof frontSchema>
