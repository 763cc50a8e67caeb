import type { Section } from '../../core/firmware/header'

/** FNV-1a, folded to 16 bits. The low byte is never FF, which marks a blank EEPROM. */
function tagOf(text: string): number {
  let hash = 0x811c9dc5
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193)
  return ((hash >>> 24) << 8) | ((hash >>> 0) % 0xff)
}

/**
 * For `lib/settings.c`. Stored settings give way to the design's when the defaults change, or
 * `meaning` does: whatever else decides what the stored numbers stand for.
 */
export function settingsSection(defaults: number[], meaning: string[]): Section {
  return {
    comment: 'Settings in EEPROM',
    defines: {
      SETTINGS_DEFAULTS: defaults,
      SETTINGS_TAG: tagOf([...defaults, ...meaning].join()),
    },
  }
}
