import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import type { Movement, MovementDesign } from '@shared/clocks/movement/schema'
import { loadStarter } from '@shared/design/starters'
import { simulatorProgram } from './simavr/program'

export async function movementWith(display: Partial<Movement>): Promise<MovementDesign> {
  const design = (await loadStarter('movement')) as MovementDesign
  return { ...design, display: { ...design.display, ...display } }
}

export interface Pulse {
  /** 0 is PB0, and 1 is PB1. */
  end: number
  atMs: number
  ms: number
}

const PINB = 0x36

/** Runs an ATtiny45 on a watch crystal. A benchmark uses it too, so it needs no test around it. */
export async function pulsesOnSimavr(flash: Uint8Array, spanMs: number, eeprom: number[] = []) {
  const child = spawn(simulatorProgram(), ['attiny45', '32768'])
  const commands = [
    ['flash', 0, ...flash],
    ['eeprom', 0, ...eeprom],
    ['coil', 0, PINB, 0],
    ['coil', 1, PINB, 1],
    ['run', spanMs],
  ]
  child.stdin.end(commands.map((words) => `${words.join(' ')}\n`).join(''))
  const pulses: Pulse[] = []
  for await (const line of createInterface(child.stdout)) {
    if (line.startsWith('{"pulse"')) pulses.push(JSON.parse(line).pulse)
  }
  return pulses
}

/** From the times of the pulses alone. A slot that was lost would leave the clock late for good. */
export function leadsOf(pulses: Pulse[]) {
  const found = { least: 0, most: 0, lastOnTimeMs: 0, furthestOffSlotMs: 0 }
  const delayMs = pulses[0]!.atMs % 100
  pulses.forEach(({ atMs }, index) => {
    const slot = Math.round((atMs - delayMs) / 100)
    const lead = (10 * (index + 1) - slot) / 10
    found.least = Math.min(found.least, lead)
    found.most = Math.max(found.most, lead)
    if (lead === 0) found.lastOnTimeMs = atMs
    const offMs = Math.abs(atMs - delayMs - 100 * slot)
    found.furthestOffSlotMs = Math.max(found.furthestOffSlotMs, offMs)
  })
  return found
}
