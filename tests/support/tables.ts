import type { Table } from '@shared/core/firmware/header'
import { displayOf } from '@shared/design/displays'
import type { Design } from '@shared/design/schema'

/** The numbers in each row of one of `design.h`'s tables. */
export function tableRows(design: Design, name: string): number[][] {
  const { sections } = displayOf(design).firmware(design)
  const { rows } = sections().find(({ defines }) => defines[name])!.defines[name] as Table
  return rows.map(({ items }) => (items as (number | number[])[]).flat())
}
