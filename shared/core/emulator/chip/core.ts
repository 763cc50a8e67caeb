import { avrInstruction } from 'avr8js'
import { hexAddress } from '../../../base/hex/image'
import type { Fail } from '../fault'
import type { Cpu } from './cpu'
import { output, outputBit } from './io'
import { runPulseLoop } from './pulse-loop'
import type { ChipSpec } from './register-maps'
import { Step } from './steps'
import { TranslatedProgram } from './translator/translated-program'

// Held in constants so that the inner loop never looks them up in a module.
const execute = avrInstruction
const { General, Output, OutputBit, PulseLoop, Sleep, Enable } = Step

/** Entering an interrupt takes four cycles, of which avr8js counts two. */
const ENTRY_CYCLES = 2
const WAKE_CYCLES = 4

/** Runs the program, skips its sleep, and detects a crash or a stack overflow. */
export class Core {
  isAsleep = false
  sleepCount = 0
  /** Called when a sleep deeper than idle stops the timers' clock, and when it runs again. */
  onDeepSleep?: (isDeep: boolean) => void
  private isDeep = false
  private isStopped = false
  private holdsInterrupts = false
  private lowestStackPointer: number
  private readonly ramEnd: number
  private program?: TranslatedProgram

  constructor(
    private readonly cpu: Cpu,
    private readonly spec: ChipSpec,
    private readonly variableBytes: number,
    private readonly fail: Fail,
  ) {
    this.ramEnd = this.lowestStackPointer = cpu.SP
  }

  get deepestStackBytes(): number {
    return this.ramEnd - this.lowestStackPointer
  }

  /** Where the program is, as a listing gives it. */
  get address(): string {
    return hexAddress(this.cpu.pc * 2)
  }

  stop(): void {
    this.isStopped = true
    this.cpu.deadline = 0
  }

  runUntil(endCycle: number): void {
    const { cpu } = this
    const program = (this.program ??= new TranslatedProgram(cpu, this.spec))
    while (cpu.cycles < endCycle) {
      cpu.runDueEvents()
      const isWanted = cpu.nextInterrupt >= 0 && cpu.interruptsEnabled
      const isHeld = this.holdsInterrupts
      this.holdsInterrupts = false
      if (isWanted && !isHeld) this.enterInterrupt()
      if (this.isStopped) return
      cpu.deadline = isHeld ? cpu.cycles + 1 : Math.min(cpu.nextEventCycle, endCycle)
      if (this.isAsleep) cpu.cycles = cpu.deadline
      else this.runToDeadline(program)
    }
  }

  private runToDeadline(program: TranslatedProgram): void {
    const { cpu } = this
    const { steps, isTranslated, pulseLoops } = program
    while (cpu.cycles < cpu.deadline) {
      if (isTranslated[cpu.pc]) {
        program.run(this.lowestStackPointer)
        if (cpu.cycles >= cpu.deadline) return
      }
      const step = steps[cpu.pc]!
      const word = cpu.progMem[cpu.pc]!
      if (step === OutputBit) outputBit(cpu, word)
      else if (step === Output) output(cpu, word)
      else if (step !== PulseLoop) this.takeSpecialStep(step, word)
      else if (!runPulseLoop(cpu, pulseLoops[cpu.pc]!)) output(cpu, word)
    }
  }

  private takeSpecialStep(step: number, word: number): void {
    const { cpu } = this
    switch (step) {
      case General:
        return this.executeChecked()
      case Enable:
        this.executeChecked()
        this.holdsInterrupts = true
        cpu.deadline = 0
        return
      case Sleep:
        cpu.pc = (cpu.pc + 1) & (cpu.progMem.length - 1)
        cpu.cycles++
        return this.fallAsleep()
      default:
        this.crash(
          word === 0xffff
            ? `it ran into empty flash at ${this.address}`
            : `the word at ${this.address} is no instruction of this chip`,
        )
    }
  }

  private executeChecked(): void {
    const { cpu } = this
    const from = cpu.pc
    execute(cpu)
    cpu.pc &= cpu.progMem.length - 1
    this.checkStack()
    if (cpu.pc !== 0) return
    this.crash(
      `it jumped from ${hexAddress(from * 2)} back to its start, as a null pointer or an interrupt without a handler does`,
    )
  }

  private checkStack(): void {
    // A frame larger than RAM takes it below zero.
    const pointer = (this.cpu.SP << 16) >> 16
    if (pointer > this.ramEnd) {
      this.crash(`it took more off the stack than it had put there, near ${this.address}`)
    }
    if (pointer >= this.lowestStackPointer) return
    this.lowestStackPointer = pointer
    const roomBytes = this.ramEnd + 1 - this.spec.ramStart - this.variableBytes
    if (this.deepestStackBytes <= roomBytes) return
    this.fail(
      'stack',
      `The stack overflowed near ${this.address}: it outgrew the ${roomBytes} bytes of RAM that were free.`,
    )
  }

  private fallAsleep(): void {
    const { cpu } = this
    const { register, enableMask, modeMask } = this.spec.sleep
    if (!(cpu.data[register]! & enableMask)) return
    this.isAsleep = true
    this.sleepCount++
    cpu.deadline = 0
    if (cpu.data[register]! & modeMask) this.setDeep(true)
  }

  private setDeep(isDeep: boolean): void {
    this.isDeep = isDeep
    this.onDeepSleep?.(isDeep)
  }

  private enterInterrupt(): void {
    const { cpu } = this
    if (this.isDeep) this.setDeep(false)
    cpu.cycles += this.isAsleep ? ENTRY_CYCLES + WAKE_CYCLES : ENTRY_CYCLES
    this.isAsleep = false
    cpu.tick()
    this.checkStack()
  }

  private crash(how: string): void {
    this.fail('crash', `The firmware crashed: ${how}.`)
  }
}
