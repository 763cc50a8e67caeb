/** The worst-case stack, found by following every path through the machine code. */
import { UserError } from '@shared/base/errors'
import type { Program, Routine } from '../elf'
import { ENTRY, frameAfter, type Frame } from './frame'
import { decode, RETURN_BYTES } from './instruction'
import { pointedAt, routineAt } from './pointers'

interface Use {
  bytes: number
  enablesInterrupts: boolean
}

/** Only a loop that pushes gets this deep. */
const RUNAWAY_BYTES = 0x8000

class StackWalk {
  private readonly known = new Map<number, Use>()
  private readonly callers: number[] = []
  private pointers?: number[]

  constructor(private readonly program: Program) {}

  useOf(entry: number): Use {
    if (this.callers.includes(entry)) {
      throw Object.assign(this.unbounded(entry, 'calls itself'), { reentered: entry })
    }
    this.callers.push(entry)
    try {
      if (!this.known.has(entry)) this.known.set(entry, this.walk(entry))
      return this.known.get(entry)!
    } finally {
      this.callers.pop()
    }
  }

  private unbounded(at: number, why: string): UserError {
    const name = routineAt(this.program, at)?.name ?? `the code at ${at}`
    return new UserError(`The firmware's stack has no known limit: ${name} ${why}.`, {
      fix: 'Firmware templates must do without recursion and arrays of variable length.',
    })
  }

  /** A design's tables can spell any address by chance, so one that leads back here is ruled out. */
  private pointerTargets(): number[] {
    this.pointers ??= pointedAt(this.program)
    return this.pointers.filter((target) => {
      try {
        this.useOf(target)
        return true
      } catch (error) {
        if (this.callers.includes((error as { reentered: number }).reentered)) return false
        throw error
      }
    })
  }

  private walk(entry: number): Use {
    const { flash, routines } = this.program
    const use = { bytes: 0, enablesInterrupts: false }
    const seen = new Set<string>()
    const reached = new Set<number>()
    const switches: [Routine, Frame][] = []

    const include = (target: number, depth: number) => {
      const callee = this.useOf(target)
      use.bytes = Math.max(use.bytes, depth + callee.bytes)
      use.enablesInterrupts ||= callee.enablesInterrupts
    }

    const follow = (start: number, startFrame: Frame) => {
      const paths: [at: number, frame: Frame, owner?: Routine][] = [[start, startFrame]]
      for (let path = paths.pop(); path; path = paths.pop()) {
        const [at, before, lastOwner] = path
        const key = `${at} ${before.depth} ${Object.entries(before.constants)}`
        if (seen.has(key) || at >= flash.length) continue
        seen.add(key)
        reached.add(at)
        const instruction = decode(flash, at)
        const frame = frameAfter(before, instruction)
        if (!(frame.depth < RUNAWAY_BYTES)) throw this.unbounded(at, 'takes a variable amount')
        use.bytes = Math.max(use.bytes, frame.depth)
        // A switch jumps by way of a helper in libgcc, but its cases lie in the routine itself.
        const routine = routineAt(this.program, at)
        const owner = routine && !/^__(?!vector_)/.test(routine.name) ? routine : lastOwner
        const go = (to: number) => paths.push([to, frame, owner])
        const { kind, next } = instruction

        if (kind === 'sei') use.enablesInterrupts = true
        if (kind === 'skip') go(decode(flash, next).next)
        if (kind === 'jump' || kind === 'branch') go(instruction.target)
        if (kind === 'call') include(instruction.target, frame.depth + RETURN_BYTES)
        if (kind === 'indirect-call') {
          for (const target of this.pointerTargets()) include(target, frame.depth + RETURN_BYTES)
        }
        if (kind === 'indirect-jump') {
          const { 30: low, 31: high } = before.constants
          if (low !== undefined && high !== undefined) go(2 * (low | (high << 8)))
          else if (owner) switches.push([owner, frame])
          const isTailCall = frame.depth === 0 && routine === owner
          if (isTailCall) for (const target of this.pointerTargets()) include(target, 0)
        }
        const neverReturns = kind === 'call' && routines.some(({ address }) => address === next)
        if (!neverReturns && !['return', 'jump', 'indirect-jump'].includes(kind)) go(next)
      }
    }

    follow(entry, ENTRY)
    // Whatever else a routine with a jump table holds is one of its cases.
    for (const [{ address, sizeBytes }, frame] of switches) {
      for (let at = address; at < address + sizeBytes; at = decode(flash, at).next) {
        if (!reached.has(at)) follow(at, frame)
      }
    }
    return use
  }
}

/** The deepest call chain, then each interrupt that lets others in, then the deepest other one. */
export function worstStackBytes(program: Program): number {
  const walk = new StackWalk(program)
  let nestedBytes = 0
  let lastBytes = 0
  for (const { name, address } of program.routines) {
    if (!/^__vector_\d+$/.test(name)) continue
    const { bytes, enablesInterrupts } = walk.useOf(address)
    if (enablesInterrupts) nestedBytes += RETURN_BYTES + bytes
    else lastBytes = Math.max(lastBytes, RETURN_BYTES + bytes)
  }
  return walk.useOf(0).bytes + nestedBytes + lastBytes
}
