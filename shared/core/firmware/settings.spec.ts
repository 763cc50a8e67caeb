import { expect, it } from 'vitest'
import { BOARDS } from '../hardware/boards'
import { SETTINGS_BLOCKS, settingsSection } from './settings'

const tag = (defaults: number[], meaning: string[]) =>
  settingsSection('display', defaults, meaning).defines.DISPLAY_SETTINGS_TAG as number

// A new tag for the same design would drop the settings of every clock that is flashed again.
it('folds the FNV-1a hash, which for "a" is E40C292C', () => {
  expect(tag([], ['a'])).toBe(0xe400 + (0xe40c292c % 255))
})

it('never looks like a blank EEPROM', () => {
  const lowBytes = Array.from({ length: 5000 }, (_, index) => tag([index], ['a']) & 0xff)
  expect(new Set(lowBytes).size).toBe(255)
  expect(lowBytes).not.toContain(0xff)
})

it('gives each owner addresses of its own, on every board', () => {
  const addresses = Object.values(SETTINGS_BLOCKS).flatMap(({ address, sizeBytes }) =>
    Array.from({ length: sizeBytes }, (_, offset) => address + offset),
  )
  expect(new Set(addresses).size).toBe(addresses.length)
  expect(Math.min(...addresses)).toBeGreaterThanOrEqual(32)
  for (const { eepromBytes } of Object.values(BOARDS)) {
    expect(Math.max(...addresses)).toBeLessThan(eepromBytes)
  }
})

it('refuses settings that would run into the next block', () => {
  expect(() => tag(Array(94).fill(0), [])).not.toThrow()
  expect(() => tag(Array(95).fill(0), [])).toThrow('do not fit')
})
