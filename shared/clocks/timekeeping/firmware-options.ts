/** How an option, such as a time source, joins the firmware of a clock that keeps the time. */
import type { Section } from '../../core/firmware/header'

/** `lib/options.h` says when each is called. */
const HOOKS = ['start', 'tick', 'receive', 'command', 'unsynced'] as const

/** An option's share of a build. A design without the option has none of it. */
export interface OptionFirmware {
  /** C files, relative to `firmware-templates/`. */
  sources: string[]
  /** The C function for each hook that it uses. */
  hooks: Partial<Record<(typeof HOOKS)[number], string>>
  /** Its own macros, such as its pins and its `settingsSection`. */
  sections?: Section[]
}

/** For `lib/options.h`. The hooks call the options in this order. */
export function optionSections(options: readonly OptionFirmware[]): Section[] {
  const lists = HOOKS.map((hook) => [
    `${hook.toUpperCase()}_HOOKS`,
    { functions: options.flatMap(({ hooks }) => hooks[hook] ?? []) },
  ])
  return [
    { comment: 'Options', defines: Object.fromEntries(lists) },
    ...options.flatMap(({ sections = [] }) => sections),
  ]
}
