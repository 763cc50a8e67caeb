import stringify from 'json-stringify-pretty-compact'
import {
  createScanner,
  findNodeAtLocation,
  parseTree,
  type Node,
  type ParseError,
} from 'jsonc-parser'
import type { z } from 'zod'
import { UserError } from '../base/errors'
import { lineAt } from '../base/text/decode'
import { formatTimeOfDay, parseTimeOfDay } from '../base/time/time-of-day'
import { FORMAT } from '../core/base-design'
import { designSchema, type Design } from './schema'

export const DESIGN_EXTENSION = '.clock.json'

const MAX_NESTING = 32
const FIX = 'Mend it in a text editor, or go back to an earlier copy.'

export function serializeDesign(design: Design): string {
  // Parsing puts the fields in the schema's order, so that equal designs give equal files.
  return `${stringify(designSchema.parse(design), { maxLength: 160 })}\n`
}

/** Reads a design from decoded text. Every refusal names the line or the field. */
export function parseDesign(text: string): Design {
  const json = parseJson(text)
  checkFormat(json)
  // Compiling the schema takes longer than it saves on one design.
  const result = designSchema.safeParse(json, { reportInput: true, jitless: true })
  if (result.success) return result.data
  throw new UserError(describeIssue(text, result.error.issues[0]!), { fix: FIX })
}

function checkNesting(text: string): void {
  const scanner = createScanner(text)
  let depth = 0
  while (scanner.getPosition() < text.length) {
    scanner.scan()
    const index = scanner.getTokenOffset()
    const token = text[index]
    if (token === '[' || token === '{') depth++
    if (token === ']' || token === '}') depth--
    if (depth <= MAX_NESTING) continue
    throw new UserError(
      `Line ${lineAt(text, index)}: nested more than ${MAX_NESTING} deep, which no design is.`,
    )
  }
}

/** A JSON reviver: an edited file may have a time as `1:05 PM`, or an umlaut as `U\u0308`. */
function normaliseValue(key: string, value: unknown): unknown {
  if (typeof value !== 'string') return value
  const minute = key === 'time' ? parseTimeOfDay(value) : undefined
  return minute === undefined ? value.normalize('NFC') : formatTimeOfDay(minute)
}

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new UserError('The file is empty.')
  checkNesting(text)
  try {
    return JSON.parse(text, normaliseValue)
  } catch {
    if (!text.trimStart().startsWith('{')) {
      throw new UserError(
        'Line 1: this is not a Clockwright design, which is JSON and starts with "{".',
      )
    }
    const errors: ParseError[] = []
    parseTree(text, errors, { disallowComments: true })
    const { offset = 0, length = 0 } = errors[0] ?? {}
    const found = text.slice(offset, offset + Math.min(length, 24))
    const cause = found ? `the JSON is damaged near ${found}` : 'the file ends too early'
    throw new UserError(`Line ${lineAt(text, offset)}: ${cause}.`, { fix: FIX })
  }
}

function checkFormat(json: unknown): void {
  const format =
    typeof json === 'object' && json !== null && 'format' in json ? json.format : undefined
  if (format === undefined) {
    throw new UserError('This is not a Clockwright design: it has no "format" field.')
  }
  if (typeof format === 'number' && format > FORMAT) {
    throw new UserError(
      `The field "format" is ${format}, so a newer Clockwright saved this design. This one reads up to ${FORMAT}.`,
      {
        fix: 'Update Clockwright to open it.',
      },
    )
  }
}

/** The node at that path, or the nearest one above it. */
function nearestNode(root: Node, path: (string | number)[]): Node {
  return findNodeAtLocation(root, path) ?? nearestNode(root, path.slice(0, -1))
}

function describeIssue(text: string, issue: z.core.$ZodIssue): string {
  const unknownKey = issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : []
  const path = [...(issue.path as (string | number)[]), ...unknownKey]
  const field = path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`))
    .join('')
    .slice(1)
  const line = lineAt(text, nearestNode(parseTree(text)!, path).offset)
  if (unknownKey.length > 0) return `Line ${line}: a design has no field "${field}".`
  if (issue.input === undefined) return `Line ${line}: the field "${field}" is missing.`
  const reason = issue.message.replace(/^(Invalid \w+|Too \w+): /, '')
  return `Line ${line}: the field "${field}" is wrong: ${reason}.`
}
