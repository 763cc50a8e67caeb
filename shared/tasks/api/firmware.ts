import { z } from 'zod'
import type { ProofResult } from '../../core/proof/result'
import { designSchema, type Design } from '../../design/schema'
import { call } from './call'

export interface Compiler {
  path: string
  version: string
  /** Where the compiler was found, as shown to the user: "PATH", "Arduino", "PlatformIO". */
  origin: string
}

/** The origin of a compiler that the builder has chosen. */
export const CHOSEN_ORIGIN = 'your setting'

export interface CompilerSearch {
  compiler: Compiler | null
  /** The compilers that were tried first and do not work. */
  unusable: { path: string; origin: string; reason: string }[]
}

/** A step of long work. Without a fraction, its length is unknown. */
export interface Progress {
  message: string
  fraction?: number
}

export interface Firmware {
  /** Intel HEX. */
  hex: string
  /** The same program as base64 bytes, from address 0. */
  image: string
  flashBytes: number
  flashLimitBytes: number
  /** Variables, without the stack. */
  ramBytes: number
  /** The deepest that the stack can get, interrupts included. */
  stackBytes: number
  ramLimitBytes: number
  /** The command and what the compiler said. */
  log: string
  compiler: Compiler
}

/** What is kept of a `ProofFailure`. */
export const proofFailureSchema = z.object({
  kind: z.string(),
  label: z.string(),
  cause: z.string(),
})

const proofRecordSchema = z.object({
  design: designSchema,
  /** As in `Firmware`. */
  image: z.string(),
  failure: proofFailureSchema.optional(),
})

export type ProofRecord = z.output<typeof proofRecordSchema>

/** Leaves out a failure's frames, which are not JSON. */
export function proofRecord(design: Design, image: string, { failure }: ProofResult): ProofRecord {
  return { design, image, failure: proofFailureSchema.optional().parse(failure) }
}

export const firmwareCalls = {
  'compiler.find': call(z.object({})).returns<Compiler | null>(),
  /** Searches again without the cache, and also lists the unusable compilers. */
  'compiler.search': call(z.object({})).returns<CompilerSearch>(),
  /** Uses the avr-gcc at that path from now on; null goes back to searching. */
  'compiler.choose': call(
    z.object({ path: z.string().max(4096).nullable() }),
  ).returns<Compiler | null>(),
  'compiler.install': call(z.object({})).returns<Compiler, Progress>(),
  /** Without a compiler it installs one if allowed, and else fails with `no-compiler`. */
  'firmware.build': call(
    z.object({ design: designSchema, install: z.boolean().default(false) }),
  ).returns<Firmware, Progress>(),
  /** Records a full proof's result, which a flash of the same design and bytes then relies on. */
  'firmware.recordProof': call(proofRecordSchema).returns(),
  /** The exported source folder, by path, and its files for the builder's own code. It needs no compiler. */
  'firmware.sources': call(z.object({ design: designSchema })).returns<{
    files: Record<string, string>
    keep: string[]
  }>(),
}
