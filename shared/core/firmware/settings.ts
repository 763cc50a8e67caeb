import type { Section } from './header'

/**
 * The block of EEPROM that each owner of settings has to itself. Chips in use hold these addresses,
 * so a block never moves. The smallest EEPROM has 256 bytes, and 0 to 31 hold no settings.
 */
export const SETTINGS_BLOCKS = {
  display: { address: 32, sizeBytes: 96 },
  custom: { address: 224, sizeBytes: 32 },
} as const

export type SettingsOwner = keyof typeof SETTINGS_BLOCKS

/** A block starts with its tag. */
export const TAG_BYTES = 2

/** FNV-1a, folded to 16 bits. The low byte is never FF, which marks a blank EEPROM. */
function tagOf(text: string): number {
  let hash = 0x811c9dc5
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193)
  return ((hash >>> 24) << 8) | ((hash >>> 0) % 0xff)
}

/**
 * For `lib/settings.c`. An owner's stored settings give way to the design's when its defaults
 * change, or `meaning` does: whatever else decides what the stored numbers stand for.
 */
export function settingsSection(
  owner: SettingsOwner,
  defaults: number[],
  meaning: string[],
): Section {
  const { address, sizeBytes } = SETTINGS_BLOCKS[owner]
  if (TAG_BYTES + defaults.length > sizeBytes) {
    throw new Error(`${defaults.length} settings do not fit the EEPROM block "${owner}".`)
  }
  const prefix = `${owner.toUpperCase()}_SETTINGS`
  return {
    comment: `Settings in EEPROM: ${owner}`,
    defines: {
      [`${prefix}_ADDRESS`]: address,
      [`${prefix}_TAG`]: tagOf([...defaults, ...meaning].join()),
      [`${prefix}_DEFAULTS`]: defaults,
    },
  }
}

/** The builder's own code chooses its tag and its defaults. */
export const CUSTOM_SETTINGS_SECTION: Section = {
  comment: 'EEPROM that is kept free for custom/, a tag included',
  defines: {
    CUSTOM_SETTINGS_ADDRESS: SETTINGS_BLOCKS.custom.address,
    CUSTOM_SETTINGS_BYTES: SETTINGS_BLOCKS.custom.sizeBytes,
  },
}
