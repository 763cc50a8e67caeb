import type { Failure } from '@shared/base/errors'
import { BOARDS, type BoardId } from '@shared/core/hardware/boards'
import { runsCodeBuiltFor } from '@shared/core/hardware/chips'
import type { BoardIdentity, FlashRequest } from '@shared/tasks/api/boards'

export type FlashOverrides = Partial<Omit<FlashRequest, 'source' | 'port' | 'board'>>

/** A button that retries a failed flash with other options. */
export interface Recovery {
  label: string
  danger?: boolean
  overrides?: FlashOverrides
  /** Moves the design to that board first. */
  board?: BoardId
}

const RECOVERIES: Record<string, Recovery[]> = {
  'erases-bootloader': [
    { label: 'Erase the bootloader', danger: true, overrides: { eraseBootloader: true } },
  ],
  'unsafe-fuses': [{ label: 'Write them all the same', danger: true, overrides: { unsafe: true } }],
  'check-failed': [{ label: 'Flash all the same', danger: true, overrides: { check: false } }],
  'no-backup': [{ label: 'Flash without a backup', danger: true, overrides: { backup: false } }],
  locked: [{ label: 'Erase it without a backup', danger: true, overrides: { backup: false } }],
  'no-answer': [{ label: 'Wait for the reset button', overrides: { waitForReset: true } }],
  urboot: [{ label: 'Flash through avrdude', overrides: { via: 'avrdude:urclock' } }],
  'runs-arduino-isp': [
    { label: 'Flash the chip on it', overrides: { via: 'arduino-isp' } },
    { label: 'Replace ArduinoISP', danger: true, overrides: { via: 'bootloader' } },
  ],
}

/** The codes of failures that choosing another board in the design may fix. */
const WRONG_BOARD_CODES = [
  'found-bootloader',
  'found-programmer',
  'wrong-chip',
  'wrong-speed',
  'wrong-board',
]

/** `board` is the design's, and undefined for a HEX file. */
export function recoveriesFor(
  { code = '' }: Failure,
  found?: BoardIdentity,
  board?: BoardId,
): Recovery[] {
  if (!found || !WRONG_BOARD_CODES.includes(code)) return RECOVERIES[code] ?? []
  const { via } = found.route
  if (!board)
    return code.startsWith('found')
      ? [{ label: `Use ${found.route.title}`, overrides: { via } }]
      : []
  const isRightChip =
    code === 'found-programmer' && runsCodeBuiltFor(found.chip.toLowerCase(), BOARDS[board].chip)
  if (isRightChip) return [{ label: `Flash through ${found.route.title}`, overrides: { via } }]
  const runsAtOtherSpeed = (id: BoardId) => BOARDS[id].clockHz !== BOARDS[board].clockHz
  return found.boards
    .filter((id) => (code === 'wrong-speed' ? runsAtOtherSpeed(id) : id !== board))
    .map((id) => ({ label: `Flash as ${BOARDS[id].title}`, board: id, overrides: { via } }))
}
