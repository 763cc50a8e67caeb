import { mkdirSync, renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { fromBase64 } from '@shared/base/base64'
import { diagnose, type SystemFacts } from '@shared/core/flashing/advice'
import { Link } from '@shared/core/flashing/link/link'
import { idleProgram, programmerBoard } from '@shared/core/flashing/models/boards'
import type { MonitorEvent, PortInfo } from '@shared/tasks/api/boards'
import { plugInModel } from '../../../tests/support/board/board'
import { buildDesign, buildEnvironment, starterOn } from '../../../tests/support/build'
import { writeProgram } from '../../../tests/support/images'
import { modelBench, modelChip } from '../../../tests/support/model-bench'
import { scratchFolder, writeFiles } from '../../../tests/support/scratch'
import { createHost } from '../host'
import { startCaterina } from './avrdude/caterina'
import { findAvrdude } from './avrdude/installed'
import { gatherFacts } from './doctor'
import { describePort, linuxDevices } from './listing'
import { explainOpenFailure } from './open-failures'

const freshHost = () => createHost({ ...buildEnvironment, dataFolder: scratchFolder() })

function stubEnv(name: string, value: string): void {
  vi.stubEnv(name, value)
  onTestFinished(() => void vi.unstubAllEnvs())
}

describe('the simulated board', () => {
  const port = 'simulated'

  it('runs what is written, and its monitor pauses meanwhile', async () => {
    const host = freshHost()
    const controller = new AbortController()
    const events: MonitorEvent[] = []
    const context = {
      signal: controller.signal,
      report: (event: MonitorEvent) => events.push(event),
    }
    const monitoring = host.call('board.monitor', { port, baud: 9600 }, context)
    await expect.poll(() => events, { timeout: 20_000 }).toHaveLength(1)

    const design = await starterOn('word-de', 'uno')
    expect(await host.call('board.flash', { port, source: { design } })).toMatchObject({
      time: 'serial',
    })
    expect(events).toEqual(['listening', 'paused', 'listening'].map((state) => ({ state })))
    await host.call('board.send', { port, text: 'WHO\n' })
    const received = () => events.map((event) => ('text' in event ? event.text : '')).join('')
    await expect.poll(received, { timeout: 20_000 }).toBe('CLOCKWRIGHT word-clock\r\n')
    const reply = await host.call('board.ask', { port, line: 'GET UTC', holdMs: 0 })
    expect(Math.abs(Date.parse(`${reply.slice(4)}Z`) - Date.now())).toBeLessThan(10_000)
    controller.abort()
    await monitoring
  })

  it('becomes an ATtiny on a programmer, whose firmware takes the stamp', async () => {
    const host = freshHost()
    const design = await starterOn('word-de')
    const { settings } = await host.call('board.flash', { port, source: { design } })
    const { flash, eeprom, rtcUtcMs } = await host.call('board.simulated', {})
    const built = (await buildDesign(design)).flash
    expect(fromBase64(flash).subarray(0, built.length)).toEqual(built)
    expect([settings?.low, fromBase64(eeprom)[16]]).toEqual([0xe2, 0xff])
    expect(Math.abs(rtcUtcMs! - Date.now())).toBeLessThan(20_000)
  })
})

it('opens a device by the name that it has now', async () => {
  const folder = scratchFolder()
  const host = freshHost()
  const board = await plugInModel(
    programmerBoard('arduino-isp', modelChip('attiny45')),
    19_200,
    join(folder, 'a'),
  )
  onTestFinished(board.unplug)
  await host.call('chip.read', { port: board.port, via: 'arduino-isp' })
  renameSync(board.port, join(folder, 'b'))
  const { chip } = await host.call('chip.read', { port: join(folder, 'b'), via: 'arduino-isp' })
  expect(chip.title).toBe('ATtiny45')
})

it('reports a port as it comes', async () => {
  const folder = scratchFolder()
  stubEnv('CLOCKWRIGHT_PORTS', join(folder, 'tty'))
  const controller = new AbortController()
  let paths: string[] = []
  const report = (ports: PortInfo[]) => (paths = ports.map(({ path }) => path))
  const watching = freshHost().call('ports.watch', {}, { signal: controller.signal, report })
  await expect.poll(() => paths.at(-1), { timeout: 20_000 }).toBe('simulated')
  expect(paths).not.toContain(join(folder, 'tty'))
  writeFiles(folder, { tty: '' })
  await expect.poll(() => paths, { timeout: 20_000 }).toContain(join(folder, 'tty'))
  controller.abort()
  await watching
})

/** An Uno with a port, and a CH340 whose port brltty has taken. */
function linuxRoot(): string {
  const usb = 'sys/bus/usb/devices'
  const root = scratchFolder({
    [`${usb}/1-1/idVendor`]: '2341\n',
    [`${usb}/1-1/idProduct`]: '0043\n',
    [`${usb}/1-1/serial`]: '7573\n',
    [`${usb}/1-1/1-1:1.0/bInterfaceNumber`]: '00\n',
    [`${usb}/1-2/idVendor`]: '1a86\n',
    [`${usb}/1-2/idProduct`]: '7523\n',
    'sys/class/tty/ttyS0/dev': '4:64\n',
    'sys/class/tty/ttyACM0/dev': '166:0\n',
    'dev/ttyACM0': '',
    'etc/group': `tty:x:99999:\ndialout:x:${process.getgid!()}:\n`,
    'proc/7/comm': 'ModemManager\n',
    'proc/8/comm': 'brltty\n',
    'proc/9/comm': 'minicom\n',
  })
  symlinkSync(join(root, usb, '1-1/1-1:1.0'), join(root, 'sys/class/tty/ttyACM0/device'))
  mkdirSync(join(root, 'proc/9/fd'))
  symlinkSync(join(root, 'dev/ttyACM0'), join(root, 'proc/9/fd/3'))
  return root
}

describe('the doctor', () => {
  it('finds a busy port, brltty and ModemManager on Linux', async () => {
    const root = linuxRoot()
    const ports = (await linuxDevices(root)).map(describePort)
    expect(ports).toMatchObject([
      { title: 'Uno on ttyACM0', boards: ['uno'], serialNumber: '7573' },
    ])
    const facts = await gatherFacts(ports, root)
    expect(facts).toMatchObject({ ports: [{ group: 'dialout' }], missingGroup: undefined })
    expect(diagnose(facts)).toMatchObject([
      { topic: 'busy', fix: 'Close the port in minicom.' },
      { topic: 'brltty', tone: 'error' },
      { topic: 'modem-manager' },
    ])
  })

  const NOTHING: SystemFacts = {
    ...{ platform: 'linux', ports: [], usbIds: [], programs: [] },
    ...{ hasBrlttyRules: false, lacksRosetta: false, hasAvrdude: false },
  }
  const denied = { path: '/dev/ttyUSB0', title: '', isAllowed: false, group: 'uucp', holders: [] }

  it.each([
    [{}, 'charge-only'],
    [{ missingGroup: 'dialout' }, 'sudo usermod -aG dialout'],
    [{ ports: [denied] }, 'sudo usermod -aG uucp'],
    [{ platform: 'darwin', lacksRosetta: true }, 'softwareupdate --install-rosetta'],
    [{ usbIds: ['1a86:7523'] }, 'Its driver is missing'],
    [{ usbIds: ['16c0:05dc'] }, 'Install avrdude'],
  ])('has a fix for %o', (facts, advice) => {
    expect(
      diagnose({ ...NOTHING, ...facts })
        .map(({ fix }) => fix)
        .join(),
    ).toContain(advice)
  })

  it.each([
    ['Error: Permission denied, cannot open /dev/ttyUSB0', 'denied'],
    ['Opening COM4: Access denied', 'busy'],
    ['Opening COM4: File not found', 'no-port'],
    ['Open (SetCommState): Unknown error code 31', 'bad-driver'],
  ])('explains "%s"', async (message, code) => {
    expect(await explainOpenFailure('COM4', new Error(message))).toMatchObject({ code })
  })
})

describe('with avrdude', () => {
  it.each([
    'home/.arduino15/packages/arduino/tools/avrdude/6.3.0-arduino17',
    'Applications/Arduino.app/Contents/Java/hardware/tools/avr',
    'opt/homebrew',
  ])('finds it in %s, with its configuration', async (folder) => {
    const [path, conf] = [`${folder}/bin/avrdude`, `${folder}/etc/avrdude.conf`]
    const root = scratchFolder({ [path]: '', [conf]: '' })
    const computer = {
      platform: 'darwin' as const,
      arch: 'x64',
      env: {},
      home: join(root, 'home'),
      root,
    }
    expect(await findAvrdude(computer)).toEqual({ path: join(root, path), conf: join(root, conf) })
  })

  it("follows a Leonardo to its bootloader's port, or gives up after 10 s", async () => {
    const { port, timer } = modelBench({ resetsOnDtr: false, start: idleProgram })
    const { signal } = new AbortController()
    const running = [{ path: 'COM9', usbId: '2341:8036' }]
    const lists = [running, running, [], [{ path: 'COM10', usbId: '2341:0036' }]]
    const link = new Link(port)
    expect(await timer.run(startCaterina(link, async () => lists.shift()!, signal))).toBe('COM10')
    expect([link.baud, link.isOpen]).toEqual([1200, false])
    await expect(timer.run(startCaterina(link, async () => running, signal))).rejects.toThrow(
      '10 s',
    )
  })

  it.each([
    ['micronucleus', '-c micronucleus -P usb -x wait -V -p attiny85 -U flash:w:flash.hex:i', false],
    ['urclock', '-c urclock -P usb -p atmega328p -U flash:w:flash.hex:i', true],
  ])('gives %s its arguments', async (name, args, verified) => {
    const folder = scratchFolder({ avrdude: '#!/bin/sh\n' })
    const path = join(folder, 'a.hex')
    writeProgram(path, 64)
    stubEnv('PATH', folder)
    const logs: unknown[] = []
    const request = { port: 'usb', via: `avrdude:${name}` as const, source: { path } }
    const flashed = await freshHost().call('board.flash', request, {
      report: ({ log }) => logs.push(log),
    })
    expect(logs).toContain(`"${join(folder, 'avrdude')}" ${args}`)
    expect(flashed.verified).toBe(verified)
  })
})
