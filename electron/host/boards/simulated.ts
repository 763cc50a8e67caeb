/** The simulated board. It turns into whichever board is flashed, and its memory persists. */
import { z } from 'zod'
import { fromBase64, toBase64 } from '@shared/base/base64'
import { UserError } from '@shared/base/errors'
import { isBlank } from '@shared/base/hex/image'
import type { Emulation } from '@shared/clocks/emulation'
import { EmulatedClock } from '@shared/core/emulator/clock'
import { isBootloaderVia } from '@shared/core/flashing/avrdude-programmers'
import { SETTING_NAMES } from '@shared/core/flashing/chips/chip'
import { isReachable } from '@shared/core/flashing/chips/safety'
import type { SerialDevice, StreamListener } from '@shared/core/flashing/link/port'
import { realTimer } from '@shared/core/flashing/link/timer'
import {
  arduinoBoard,
  stockChip,
  idleProgram,
  programmerBoard,
} from '@shared/core/flashing/models/boards'
import type { ModelChip } from '@shared/core/flashing/models/chip'
import { ModelPort } from '@shared/core/flashing/models/port'
import type { ModelProgram, ModelUart } from '@shared/core/flashing/models/uart'
import { ARDUINO_ISP_SLOWEST_HZ } from '@shared/core/flashing/protocols/arduino-isp'
import { STK500V2_SLOWEST_HZ } from '@shared/core/flashing/protocols/v2-programmer'
import { NATIVE_VIAS, type Via } from '@shared/core/flashing/route'
import { TARGET_IDS, TARGETS, type TargetId } from '@shared/core/flashing/targets'
import { BOARD_IDS, boardOf } from '@shared/core/hardware/boards'
import { displayOf } from '@shared/design/displays'
import { designSchema, type Design } from '@shared/design/schema'
import { loadStarter, STARTERS, withBoard } from '@shared/design/starters'
import { SIMULATED_PORT, type SimulatedContents } from '@shared/tasks/api/boards'
import type { Environment } from '../environment'
import { storedSetting, type StoredSetting } from '../files/stored-setting'
import type { ResolvedConnection } from './resolve-connection'
import { clockProgram } from './simulated-clock'

/** Speeds up the programmer's model, since a real one takes about 15 s. */
const ISP_TIME_SCALE = 0.15

const stateSchema = z.object({
  board: z.enum(TARGET_IDS),
  via: z.enum(NATIVE_VIAS),
  /** The design flashed last, which decides the parts on the board's pins. */
  design: designSchema.optional(),
  flash: z.base64().optional(),
  eeprom: z.base64().optional(),
  settings: z.record(z.enum(SETTING_NAMES), z.number()).optional(),
  /** How far the board's RTC is ahead of the computer's clock, once it is set. */
  rtcOffsetMs: z.number().optional(),
})

type State = z.infer<typeof stateSchema>

const hasBootloader = (board: TargetId): boolean => TARGETS[board].bootloaderBauds.length > 0

export class SimulatedBoard implements SerialDevice {
  readonly path = SIMULATED_PORT
  readonly timer = realTimer
  private chip!: ModelChip
  private port!: ModelPort
  private parts?: { design: Design; emulation: Emulation<Design> }

  private constructor(
    private readonly store: StoredSetting<State>,
    private state: State,
  ) {}

  static async load(environment: Environment): Promise<SimulatedBoard> {
    const initial: State = { board: 'uno', via: 'bootloader' }
    const store = storedSetting(environment, 'simulated-board', stateSchema, initial)
    const board = new SimulatedBoard(store, await store.read())
    board.loadChip()
    await board.buildCircuit()
    return board
  }

  get via(): Via {
    return this.state.via
  }

  open(baud: number, listener: StreamListener) {
    return this.port.open(baud, listener)
  }

  /** Switches to the requested board and programmer. The port must be closed. */
  async configureFor({ connection, design }: ResolvedConnection): Promise<void> {
    const requestedVia = connection.via
    const wantsBootloader = requestedVia !== undefined && isBootloaderVia(requestedVia)
    const present = wantsBootloader && !hasBootloader(this.state.board) ? 'uno' : this.state.board
    const board = connection.board ?? present
    if (board === 'leonardo' || (wantsBootloader && !hasBootloader(board))) {
      throw new UserError(`The simulated board has no bootloader for the ${TARGETS[board].title}.`)
    }
    // A chip that was locked out for good is swapped for a new one.
    const isLockedOut = !isReachable(this.chip.chip, this.chip.settings, STK500V2_SLOWEST_HZ)
    if (board !== this.state.board || isLockedOut) {
      this.state = { board, via: hasBootloader(board) ? 'bootloader' : 'arduino-isp' }
      this.loadChip()
    }
    if (requestedVia)
      this.state.via = NATIVE_VIAS.find((via) => via === requestedVia) ?? this.state.via
    else if (hasBootloader(board) && connection.board) this.state.via = 'bootloader'
    if (design) this.state.design = design
    const isSlow = design !== undefined && boardOf(design).clockHz < ARDUINO_ISP_SLOWEST_HZ
    if (isSlow && !requestedVia) this.state.via = 'stk500v2'
    await this.buildCircuit()
  }

  contents(): SimulatedContents {
    const { rtcOffsetMs } = this.state
    const rtcUtcMs = rtcOffsetMs === undefined ? undefined : Date.now() + rtcOffsetMs
    return { flash: toBase64(this.chip.flash), eeprom: toBase64(this.chip.eeprom), rtcUtcMs }
  }

  /**
   * Saves the state. A chip on a programmer runs once it is released, and so takes its time stamp.
   */
  async finishSession(): Promise<void> {
    const clock = this.state.via === 'bootloader' ? undefined : this.startClock(Date.now())
    clock?.run(clock.emulation.startMs)
    if (clock) this.saveClockState(clock, Date.now() + clock.nowMs)
    const { flash, eeprom } = this.contents()
    const state = { ...this.state, flash, eeprom, settings: this.chip.settings }
    await this.store.update(() => state).catch(() => undefined)
  }

  private loadChip(): void {
    const { board, flash = '', eeprom = '', settings } = this.state
    const chip = (this.chip = stockChip(board))
    chip.flash.set(fromBase64(flash).subarray(0, chip.flash.length))
    chip.eeprom.set(fromBase64(eeprom).subarray(0, chip.eeprom.length))
    if (settings) chip.settings = { ...settings }
  }

  /** Until a design has been flashed, the board has the parts of the first starter. */
  private async buildCircuit(): Promise<void> {
    const { board, via } = this.state
    const id = BOARD_IDS.find((known) => known === board)
    const design = id && (this.state.design ?? withBoard(await loadStarter(STARTERS[0]!.id), id))
    this.parts = design && { design, emulation: await displayOf(design).emulation() }
    const baud = TARGETS[board].bootloaderBauds[0]!
    this.port =
      via === 'bootloader'
        ? new ModelPort(
            this.path,
            this.timer,
            arduinoBoard(this.chip, baud, (uart) => this.run(uart)),
          )
        : new ModelPort(this.path, this.timer, programmerBoard(via, this.chip), ISP_TIME_SCALE)
  }

  private startClock(nowMs: number): EmulatedClock | undefined {
    const { flash, eeprom } = this.chip
    if (!this.parts || isBlank(flash)) return undefined
    const { design, emulation } = this.parts
    const clock = new EmulatedClock(design, { flash, eeprom }, emulation, displayOf(design))
    for (const source of emulation.timeSources?.(design) ?? []) source.unplug(clock)
    if (this.state.rtcOffsetMs !== undefined) clock.setTime(nowMs + this.state.rtcOffsetMs)
    return clock
  }

  private saveClockState({ eeprom, rtc }: EmulatedClock, nowMs: number): void {
    this.chip.eeprom.set(eeprom)
    this.state.rtcOffsetMs = rtc.utcMs === undefined ? undefined : rtc.utcMs - nowMs
  }

  private run(uart: ModelUart): ModelProgram {
    const clock = this.startClock(uart.nowMs)
    return clock
      ? clockProgram(uart, clock, (nowMs) => this.saveClockState(clock, nowMs))
      : idleProgram(uart)
  }
}
