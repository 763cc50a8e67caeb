/** What the models of shift registers and other serial parts share. */
import type { Circuit, Wire } from '../circuit'

/** The wires of those roles, or nothing unless all are fitted. */
export function wiresOf<const Role extends string>(circuit: Circuit, roles: readonly Role[]) {
  const pairs = roles.map((role) => [role, circuit.pin(role)] as const)
  const isWhole = pairs.every(([, wire]) => wire)
  return isWhole ? (Object.fromEntries(pairs) as Record<Role, Wire>) : undefined
}

export function onRise(wire: Wire, listener: () => void): void {
  wire.onEdge((isHigh) => isHigh && listener())
}

/** A pin that floats selects nothing, and sinks no current. */
export const isPulledLow = (wire: Wire): boolean => wire.isDriven && !wire.isHigh

/** Calls `listener` on each change of level or of direction. */
export function onAnyChange(wires: Wire[], listener: () => void): void {
  for (const wire of wires) {
    wire.onEdge(listener)
    wire.onDirection(listener)
  }
}

/** Memory as it is at power-up: of no use, but the same on every run. */
export const powerUpMemory = (length: number): Uint8Array =>
  Uint8Array.from({ length }, (_, at) => (at + 1) * 0x9d)
