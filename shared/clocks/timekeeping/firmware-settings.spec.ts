import { expect, it } from 'vitest'
import { settingsSection } from './firmware-settings'

const tag = (defaults: number[], meaning: string[]) =>
  settingsSection(defaults, meaning).defines.SETTINGS_TAG as number

// A new tag for the same design would drop the settings of every clock that is flashed again.
it('folds the FNV-1a hash, which for "a" is E40C292C', () => {
  expect(tag([], ['a'])).toBe(0xe400 + (0xe40c292c % 255))
})

it('never looks like a blank EEPROM', () => {
  const lowBytes = Array.from({ length: 5000 }, (_, index) => tag([index], ['a']) & 0xff)
  expect(new Set(lowBytes).size).toBe(255)
  expect(lowBytes).not.toContain(0xff)
})
