/** Designs that pass the schema, but that no builder would make. */
import fc from 'fast-check'
import { z } from 'zod'
import { designSchema, type Design } from '@shared/design/schema'

type Tree = Record<string, unknown>
type Path = string[]

/** Each tries to leave the comment, string, element or cell that holds it. `PWN` gives it away. */
export const HOSTILE_TEXTS = [
  '\nPWN',
  '\rPWN',
  '\u2028PWN',
  '"PWN"',
  '*/PWN/*',
  'PWN\\',
  'PWN??/',
  '<PWN/>',
  '&PWN;',
  '=PWN()',
  'A;=PWN',
  '$(PWN)',
  '../PWN',
  '-DPWN',
]

const ODD_TEXTS = [
  '',
  ' ',
  '%',
  '%%%',
  '%A%B%A%B',
  '\0',
  '\ud800',
  '🕰',
  '\u0301',
  '時',
  'ß',
  '.:.:',
]
const BUILT_IN_NAMES = ['constructor', '__proto__', 'toString']
const PINS = ['D0', 'D1', 'D13', 'A4', 'A6', 'PB0', 'PB5', 'PC6']

const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null

/** The bounds and choices that the schema gives, by the name of their field. */
function schemaValues(node: unknown, field = '', found = new Map<string, unknown[]>()) {
  if (!isTree(node)) return found
  const own = [node.minimum, node.maximum, node.const, node.enum].flat()
  if (typeof node.maxLength === 'number') own.push('W'.repeat(node.maxLength))
  found.set(field, [...(found.get(field) ?? []), ...own.filter((value) => value !== undefined)])
  for (const [key, child] of Object.entries(node)) {
    if (key !== 'properties') schemaValues(child, field, found)
    else for (const [name, of] of Object.entries(child as Tree)) schemaValues(of, name, found)
  }
  return found
}

const SCHEMA_VALUES = schemaValues(z.toJSONSchema(designSchema, { io: 'input' }))

/** Of a long list or a font, only the first and the last. */
function pathsIn(tree: Tree, above: Path = []): Path[] {
  const keys = Object.keys(tree)
  const isList = Array.isArray(tree) || above.at(-1) === 'glyphs'
  return (isList ? [...new Set([...keys.slice(0, 1), ...keys.slice(-1)])] : keys).flatMap((key) => {
    const [path, value] = [[...above, key], tree[key]]
    return [path, ...(isTree(value) ? pathsIn(value, path) : [])]
  })
}

const valueAt = (tree: unknown, path: Path): unknown =>
  path.reduce((value, key) => (isTree(value) ? value[key] : undefined), tree)

function oddValues(path: Path, value: unknown): unknown[] {
  const bounds = SCHEMA_VALUES.get(path.findLast((key) => !/^\d+$/.test(key))!) ?? []
  if (typeof value === 'boolean') return [!value]
  if (typeof value === 'number') return [...bounds, 0, 1, 1e-300, value + 1]
  if (Array.isArray(value)) return [[], value.slice(0, 1), value.toReversed(), [...value, ...value]]
  if (isTree(value)) return [{}, ...BUILT_IN_NAMES.map((name) => ({ ...value, [name]: 'D2' }))]
  if (path[0] === 'pins') return [undefined, '', ...BUILT_IN_NAMES, ...PINS]
  return [...new Set(bounds), ...ODD_TEXTS, ...BUILT_IN_NAMES.slice(0, 1)]
}

/** The design with that one value, if the schema lets it pass. */
function withValue(design: Design, path: Path, value: unknown): Design | undefined {
  const copy = structuredClone(design)
  const parent = valueAt(copy, path.slice(0, -1))
  if (!isTree(parent)) return undefined
  if (value === undefined) delete parent[path.at(-1)!]
  else parent[path.at(-1)!] = value
  return designSchema.safeParse(copy).data
}

export interface OddDesign {
  design: Design
  /** What was changed, for a failure's message. */
  changes: string[]
}

/** A few fields of the design at their bounds, empty, or holding odd text. */
export function oddDesigns(start: Design, count: number, seed: number): OddDesign[] {
  const change = fc
    .constantFrom(...pathsIn(start))
    .chain((path) =>
      fc.tuple(fc.constant(path), fc.constantFrom(...oddValues(path, valueAt(start, path)))),
    )
  const lists = fc.array(change, { minLength: 2, maxLength: 8 })
  return fc.sample(lists, { seed, numRuns: count, unbiased: true }).map((list) =>
    list.reduce<OddDesign>(
      (odd, [path, value]) => {
        const design = withValue(odd.design, path, value)
        const told = `${path.join('.')} = ${JSON.stringify(value)?.slice(0, 60)}`
        return design ? { design, changes: [...odd.changes, told] } : odd
      },
      { design: start, changes: [] },
    ),
  )
}

/** That text in every field that takes it, as long as `isKept` agrees. */
export function withTextEverywhere(
  start: Design,
  text: string,
  isKept: (design: Design) => boolean,
): Design {
  return pathsIn(start)
    .filter((path) => typeof valueAt(start, path) === 'string')
    .reduce((design, path) => {
      const changed = withValue(design, path, text)
      return changed && isKept(changed) ? changed : design
    }, start)
}
