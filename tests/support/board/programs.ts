/** What the boards are made of. */
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cached, compiled } from '../compiled'

const ARDUINO = '/usr/share/arduino/hardware/arduino/avr'

export const relayProgram = (): string => compiled('relay', ['board/relay.c', 'board/terminal.c'])

export function boardProgram(): string {
  const sources = [
    'board/board.c',
    'board/terminal.c',
    'board/tiny.c',
    'simavr/leds.c',
    'simavr/rtc.c',
  ]
  return compiled('board', sources, '-flto', '-l:libsimavr.a', '-lelf', '-lm')
}

/** Debian's own build overruns the 512 bytes. With fewer loop optimisations the source fits. */
export function optiboot(): string {
  return cached('optiboot.hex', (run) => {
    run(
      'avr-gcc',
      ...['-mmcu=atmega328p', '-DF_CPU=16000000L', '-DBAUD_RATE=115200', '-DLED_START_FLASHES=3'],
      ...['-w', '-Os', '-mrelax', '-fno-inline-small-functions'],
      ...['-fno-tree-scev-cprop', '-fno-move-loop-invariants', '-nostartfiles', '-nostdlib'],
      '-Wl,--section-start=.text=0x7e00,--section-start=.version=0x7ffe',
      join(ARDUINO, 'bootloaders/optiboot/optiboot.c'),
    )
    run('avr-objcopy', '-j', '.text', '-j', '.version', '-O', 'ihex', 'a.out', 'out')
  })
}

export const debianBootloader = (name: string): string => join(ARDUINO, 'bootloaders', name)

/**
 * The stock sketch. It comes with Debian's whole IDE, so that package is only fetched and unpacked.
 * That takes the network: it is for benchmarks, and not for tests.
 */
export function arduinoIspSketch(): string {
  return cached('arduino-isp.hex', (run, folder) => {
    const having = (suffix: string) => readdirSync(folder).filter((name) => name.endsWith(suffix))
    run('apt-get', 'download', 'arduino')
    run('dpkg', '-x', ...having('.deb'), '.')
    const sketch = 'usr/share/doc/arduino/examples/11.ArduinoISP/ArduinoISP/ArduinoISP.ino'
    // The IDE would add these for the functions that are used before they are defined.
    const prototypes = [
      'void avrisp(), pulse(int, int);',
      'uint8_t write_eeprom_chunk(unsigned, unsigned), write_flash_pages(int);',
    ]
    const lines = ['#include <Arduino.h>', ...prototypes, `#include "${sketch}"`]
    writeFileSync(join(folder, 'sketch.cpp'), lines.join('\n'))
    const includes = ['cores/arduino', 'variants/standard', 'libraries/SPI/src']
    const core = [
      ...['hooks.c', 'wiring.c', 'wiring_analog.c', 'wiring_digital.c', 'main.cpp', 'abi.cpp'],
      ...['Print.cpp', 'Stream.cpp', 'HardwareSerial.cpp', 'HardwareSerial0.cpp'],
    ]
    run(
      'avr-gcc',
      ...['-mmcu=atmega328p', '-DF_CPU=16000000L', '-DARDUINO=10819', '-DARDUINO_ARCH_AVR'],
      ...['-w', '-Os', '-std=gnu++11', '-fpermissive', '-fno-exceptions', '-DDECIMAL_DIG=9'],
      ...['-ffunction-sections', '-fdata-sections', '-Wl,--gc-sections'],
      ...includes.map((name) => `-I${join(ARDUINO, name)}`),
      ...core.map((name) => join(ARDUINO, 'cores/arduino', name)),
      ...[join(ARDUINO, 'libraries/SPI/src/SPI.cpp'), 'sketch.cpp'],
    )
    run('avr-objcopy', '-R', '.eeprom', '-O', 'ihex', 'a.out', 'out')
  })
}
