import { UserError } from '../base/errors'
import { BOARDS, boardOf, type BoardId } from '../core/hardware/boards'
import { displayOf } from './displays'
import catalogue from '@assets/starters/catalogue.json'
import { computerZone } from '../base/time/zones'
import { hasRtc } from '../core/base-design'
import { designSchema, type Design } from './schema'

export interface Starter {
  id: string
  /** The heading that it stands under in the gallery. */
  group: string
  title: string
  summary: string
}

export const STARTERS: readonly Starter[] = catalogue

const files = import.meta.glob<unknown>('../../assets/starters/*.clock.json', { import: 'default' })

export async function loadStarter(id: string): Promise<Design> {
  const load = files[`../../assets/starters/${id}.clock.json`]
  if (load) return designSchema.parse(await load())
  throw new UserError(`There is no starter "${id}".`, {
    fix: `Use one of ${STARTERS.map((starter) => starter.id).join(', ')}.`,
  })
}

/** The design with that time zone. A clock without an RTC is returned unchanged. */
export function withZone(design: Design, timezone = computerZone()): Design {
  return hasRtc(design) ? { ...design, timezone } : design
}

/** The design on another board. Its pins stay if that board has the same pinout. */
export function withBoard(design: Design, board: BoardId): Design {
  const keepsPins = BOARDS[board].pinout === boardOf(design).pinout
  const pins = keepsPins ? design.pins : displayOf(design).defaultPins(BOARDS[board])
  return { ...design, board, pins }
}
