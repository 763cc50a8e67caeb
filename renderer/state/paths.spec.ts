import { expect, it } from 'vitest'
import { toFileStem } from './paths'

it.each([
  ['../../.bashrc', 'bashrc'],
  ['/etc/passwd', 'etc passwd'],
  ['C:\\Windows\\clock', 'C Windows clock'],
  ['..', 'Clock'],
  ['Küche & Bad', 'Küche & Bad'],
])('a design called %s suggests a file in the folder that is open', (name, stem) => {
  expect(toFileStem(name)).toBe(stem)
})
