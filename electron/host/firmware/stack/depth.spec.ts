import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { avrInstruction, CPU } from 'avr8js'
import { expect, it } from 'vitest'
import { scratchFolder } from '../../../../tests/support/scratch'
import { readElf } from '../elf'
import { worstStackBytes } from './depth'

const PRELUDE = `#include <avr/interrupt.h>
#define NOINLINE __attribute__((noinline))
#define USE_STACK(bytes) volatile char room[bytes]; room[0] = 1
volatile unsigned char n;
volatile long wide = 77;
NOINLINE void small(void) { USE_STACK(2); }
NOINLINE void large(void) { USE_STACK(70); small(); n = n; }
`
const RAM_END = 0x8ff

function compiled(code: string, flags: string[] = []) {
  const cwd = scratchFolder({ 'a.c': PRELUDE + code })
  execFileSync('avr-gcc', ['-mmcu=atmega328p', '-Os', ...flags, 'a.c', '-o', 'a.elf'], { cwd })
  return readElf(readFileSync(join(cwd, 'a.elf')))
}

/** The deepest that the stack gets in avr8js, except while SP is half written. */
function measuredBytes(flash: Uint8Array): number {
  const memory = new Uint8Array(0x8000)
  memory.set(flash)
  const cpu = new CPU(new Uint16Array(memory.buffer), 2048)
  let deepest = 0
  for (let step = 0; step < 100_000; step++) {
    const writesHighHalf = (cpu.progMem[cpu.pc]! & 0xfe0f) === 0xbe0e
    const setsStatus = (cpu.progMem[cpu.pc]! & 0xfe0f) === 0xbe0f
    avrInstruction(cpu)
    if (!writesHighHalf && !setsStatus) deepest = Math.max(deepest, RAM_END - cpu.SP)
  }
  return deepest
}

const cases = Array.from({ length: 12 }, (_, at) => `case ${at}: wide += ${at * at}; n; break;`)
const PROGRAMS = {
  'nested calls': 'int main(void) { small(); large(); }',
  'a frame of over 255 bytes': 'int main(void) { USE_STACK(700); large(); }',
  "libgcc's division": 'int main(void) { wide = wide / n; }',
  'a table of pointers': `void (*volatile table[])(void) = {small, large};
    int main(void) { for (n = 0; n < 2; n++) table[n](); }`,
  'a tail call through a pointer': `void (*volatile next)(void);
    NOINLINE void go(void) { next(); }
    int main(void) { next = large; go(); }`,
  "data that happens to equal a caller's address": `void (*volatile next)(void) = large;
    NOINLINE void go(void) { next(); n; }
    NOINLINE void outer(void) { go(); n; }
    void *volatile chance = outer;
    int main(void) { chance; go(); outer(); }`,
  'a jump table': `NOINLINE void pick(void) { switch (n) { ${cases.join(' ')} case 12: large(); n; } }
    int main(void) { for (n = 0; n < 14; n++) pick(); }`,
}

for (const flags of [[], ['-mcall-prologues', '-mrelax', '-flto']]) {
  it.each(Object.entries(PROGRAMS))(`equals the stack in a run of %s ${flags}`, (_, code) => {
    const program = compiled(code, flags)
    expect(worstStackBytes(program)).toBe(measuredBytes(program.flash))
  })
}

it('adds the deepest interrupt, and each one that allows nesting', () => {
  const handler = (vector: string, bytes: number, kind = 'ISR_BLOCK') =>
    `ISR(${vector}, ${kind}) { USE_STACK(${bytes}); }\n`
  const bytesWith = (code: string) => worstStackBytes(compiled(`${code} int main(void) {}`))
  const alone = bytesWith('')
  const deep = handler('INT0_vect', 40)
  // The return address, then r1, r0, SREG, r24, r28 and r29.
  const entryBytes = 2 + 6
  expect(bytesWith(deep + handler('INT1_vect', 20))).toBe(alone + entryBytes + 40)
  expect(bytesWith(deep + handler('INT1_vect', 20, 'ISR_NOBLOCK'))).toBe(
    alone + 2 * entryBytes + 60,
  )
})

it.each([
  ['NOINLINE void f(void) { if (n) f(); n = 1; }', 'f calls itself'],
  ['NOINLINE void f(void) { USE_STACK(n); }', 'f takes a variable amount'],
])('refuses %s', (code, message) => {
  expect(() => worstStackBytes(compiled(`${code} int main(void) { f(); }`))).toThrow(message)
})
