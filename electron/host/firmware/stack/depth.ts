/** The worst-case stack, found by following every path through the machine code. */
import { UserError } from '@shared/base/errors'
import type { ElfProgram, FunctionSymbol } from '../elf'
import { ENTRY_FRAME, frameAfter, type StackFrame } from './frame'
import { decode, RETURN_BYTES } from './instruction'
import { addressTakenFunctions, functionAt } from './pointers'

interface StackUsage {
  bytes: number
  enablesInterrupts: boolean
}

/** A depth that only a loop of pushes can reach. */
const RUNAWAY_BYTES = 0x8000

class StackWalk {
  private readonly cache = new Map<number, StackUsage>()
  private readonly callers: number[] = []
  private pointers?: number[]

  constructor(private readonly program: ElfProgram) {}

  usageOf(entry: number): StackUsage {
    if (this.callers.includes(entry)) {
      throw Object.assign(this.unboundedError(entry, 'calls itself'), { reentered: entry })
    }
    this.callers.push(entry)
    try {
      if (!this.cache.has(entry)) this.cache.set(entry, this.walk(entry))
      return this.cache.get(entry)!
    } finally {
      this.callers.pop()
    }
  }

  private unboundedError(at: number, why: string): UserError {
    const name = functionAt(this.program, at)?.name ?? `the code at ${at}`
    return new UserError(`The firmware's stack has no known limit: ${name} ${why}.`, {
      fix: 'Firmware templates must do without recursion and arrays of variable length.',
    })
  }

  /**
   * Data can equal any address by chance, so a target that would make a call recursive is ruled
   * out.
   */
  private pointerTargets(): number[] {
    this.pointers ??= addressTakenFunctions(this.program)
    return this.pointers.filter((target) => {
      try {
        this.usageOf(target)
        return true
      } catch (error) {
        if (this.callers.includes((error as { reentered: number }).reentered)) return false
        throw error
      }
    })
  }

  private walk(entry: number): StackUsage {
    const { flash, functions } = this.program
    const usage = { bytes: 0, enablesInterrupts: false }
    const seen = new Set<string>()
    const visited = new Set<number>()
    const switches: [FunctionSymbol, StackFrame][] = []

    const include = (target: number, depth: number) => {
      const callee = this.usageOf(target)
      usage.bytes = Math.max(usage.bytes, depth + callee.bytes)
      usage.enablesInterrupts ||= callee.enablesInterrupts
    }

    const follow = (start: number, startFrame: StackFrame) => {
      const paths: [at: number, frame: StackFrame, owner?: FunctionSymbol][] = [[start, startFrame]]
      for (let path = paths.pop(); path; path = paths.pop()) {
        const [at, before, lastOwner] = path
        const key = `${at} ${before.depth} ${Object.entries(before.constants)}`
        if (seen.has(key) || at >= flash.length) continue
        seen.add(key)
        visited.add(at)
        const instruction = decode(flash, at)
        const frame = frameAfter(before, instruction)
        if (!(frame.depth < RUNAWAY_BYTES)) throw this.unboundedError(at, 'takes a variable amount')
        usage.bytes = Math.max(usage.bytes, frame.depth)
        // A switch jumps through a helper in libgcc, but its cases lie in the calling function.
        const symbol = functionAt(this.program, at)
        const owner = symbol && !/^__(?!vector_)/.test(symbol.name) ? symbol : lastOwner
        const enqueue = (to: number) => paths.push([to, frame, owner])
        const { kind, next } = instruction

        if (kind === 'sei') usage.enablesInterrupts = true
        if (kind === 'skip') enqueue(decode(flash, next).next)
        if (kind === 'jump' || kind === 'branch') enqueue(instruction.target)
        if (kind === 'call') include(instruction.target, frame.depth + RETURN_BYTES)
        if (kind === 'indirect-call') {
          for (const target of this.pointerTargets()) include(target, frame.depth + RETURN_BYTES)
        }
        if (kind === 'indirect-jump') {
          const { 30: low, 31: high } = before.constants
          if (low !== undefined && high !== undefined) enqueue(2 * (low | (high << 8)))
          else if (owner) switches.push([owner, frame])
          const isTailCall = frame.depth === 0 && symbol === owner
          if (isTailCall) for (const target of this.pointerTargets()) include(target, 0)
        }
        const neverReturns = kind === 'call' && functions.some(({ address }) => address === next)
        if (!neverReturns && !['return', 'jump', 'indirect-jump'].includes(kind)) enqueue(next)
      }
    }

    follow(entry, ENTRY_FRAME)
    // In a function with a jump table, any code not visited yet is one of its cases.
    for (const [{ address, sizeBytes }, frame] of switches) {
      for (let at = address; at < address + sizeBytes; at = decode(flash, at).next) {
        if (!visited.has(at)) follow(at, frame)
      }
    }
    return usage
  }
}

/** The deepest call chain, plus each interrupt that allows nesting, plus the deepest other one. */
export function worstStackBytes(program: ElfProgram): number {
  const walk = new StackWalk(program)
  let nestedBytes = 0
  let lastBytes = 0
  for (const { name, address } of program.functions) {
    if (!/^__vector_\d+$/.test(name)) continue
    const { bytes, enablesInterrupts } = walk.usageOf(address)
    if (enablesInterrupts) nestedBytes += RETURN_BYTES + bytes
    else lastBytes = Math.max(lastBytes, RETURN_BYTES + bytes)
  }
  return walk.usageOf(0).bytes + nestedBytes + lastBytes
}
