/** What is to be flashed, made ready and checked before the port opens. */
import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { fromBase64 } from '@shared/base/base64'
import { namingFile, UserError } from '@shared/base/errors'
import type { Image } from '@shared/base/hex/image'
import { hasEndRecord, MAX_HEX_BYTES, readHex, refuseHugeHex } from '../hex/read'
import { decodeText } from '@shared/base/text/decode'
import { isBootloaderVia } from '@shared/core/flashing/avrdude-programmers'
import { checkChip, checkFit } from '@shared/core/flashing/checks'
import { signatureText } from '@shared/core/flashing/chips/chip'
import { formatHz } from '@shared/core/flashing/chips/fuses'
import { signatureIn } from '@shared/core/flashing/contents'
import type { Job } from '@shared/core/flashing/job'
import { TARGETS } from '@shared/core/flashing/targets'
import { usbKind } from '@shared/core/flashing/usb'
import { BOARD_IDS, boardOf, BOARDS } from '@shared/core/hardware/boards'
import type { Design } from '@shared/design/schema'
import { withBoard } from '@shared/design/starters'
import { SIMULATED_PORT, type FlashRequest } from '@shared/tasks/api/boards'
import { designJob, imageJob } from '@shared/tasks/flashing/create-job'
import { readBytes } from '../files/disk'
import { explained } from '../files/errors'
import { requireChip } from './avrdude/find-chip'
import { checkOnEmulator, type Checked } from './emulator-check'
import { expectationOf, type Expectation } from './expectation'
import type { Bench } from './port-registry'
import { stageReporter, type Context } from './port-session'

export interface Prepared extends Checked {
  expected: Expectation
  design?: Design
  job(inCircuit: boolean): Job
}

/** The board that the port's USB identity names, where that is also the one to be flashed. */
function boardItself({ port, via }: Expectation) {
  const usb = usbKind(port.usbId)
  return usb?.isCertain && (!via || isBootloaderVia(via)) ? usb.boards[0] : undefined
}

function checkSpeed(design: Design, expected: Expectation): void {
  const { clockHz } = boardOf(design)
  if (expected.via === 'avrdude:micronucleus') {
    throw new UserError(
      `A Digispark runs at 16.5 MHz, but the design is for ${formatHz(clockHz)}.`,
      {
        fix: 'Use an ISP programmer, which can set the clock fuse.',
      },
    )
  }
  const found = BOARD_IDS.find((id) => id === boardItself(expected))
  if (!found || BOARDS[found].clockHz === clockHz || expected.connection.via) return
  const is = `${expected.port.title} runs at ${formatHz(BOARDS[found].clockHz)}`
  throw new UserError(`The ${is}, but the design is for ${formatHz(clockHz)}.`, {
    fix: `Choose that board (--board ${found}). If it is the programmer, say so (--via arduino-isp).`,
    code: 'wrong-board',
  })
}

async function prepareDesign(bench: Bench, given: Design, request: FlashRequest, context: Context) {
  const board = BOARD_IDS.find((id) => id === (request.board ?? given.board))
  if (!board) {
    throw new UserError(`A design cannot be built for the ${TARGETS[request.board!].title}.`, {
      fix: `It takes HEX files only. A design runs on ${BOARD_IDS.join(', ')}.`,
    })
  }
  const design = board === given.board ? given : withBoard(given, board)
  const expected = await expectationOf({ ...request, board })
  if (request.port !== SIMULATED_PORT) checkSpeed(design, expected)
  stageReporter(context)('build')
  const firmware = await bench.host.call(
    'firmware.build',
    { design, install: true },
    { signal: context.signal, report: (step) => context.report({ ...step, stage: 'build' }) },
  )
  const checked = request.check
    ? await checkOnEmulator(bench.environment, design, firmware, context)
    : { notes: [] }
  const job = (inCircuit: boolean) => designJob(design, fromBase64(firmware.image), inCircuit)
  return { expected, design, job, ...checked }
}

const UNENDED = 'The file has no end record. If it was cut short, so is what was written.'

async function readImage(path: string): Promise<{ image: Image; isWhole: boolean }> {
  const { size } = await explained('read', path, () => stat(path))
  await namingFile(basename(path), () => refuseHugeHex(size))
  const bytes = await readBytes(path, MAX_HEX_BYTES)
  const text = await namingFile(basename(path), () => decodeText(bytes))
  const read = await namingFile(basename(path), () => readHex(text))
  // avr-objcopy moves the EEPROM section of such a file to address 0.
  const image = /\.eep$/i.test(path)
    ? { ...read, flash: [], eeprom: [...read.flash, ...read.eeprom] }
    : read
  return { image, isWhole: hasEndRecord(text) }
}

async function prepareFile(path: string, request: FlashRequest): Promise<Prepared> {
  const { image, isWhole } = await readImage(path)
  const { job, notes } = imageJob(image, request)
  if (!isWhole) notes.push(UNENDED)
  const expected = await expectationOf(request)
  const signature = signatureIn(image)
  if (signature) {
    const meant = await requireChip(signatureText(signature))
    if (expected.chip) checkChip(expected.chip, meant)
    expected.chip ??= meant
  }
  const itself = boardItself(expected)
  const limitBytes = (expected.target ?? (itself && TARGETS[itself]))?.flashBytes
  const byBootloader = expected.via !== undefined && isBootloaderVia(expected.via)
  if (expected.chip) checkFit(job, expected.chip, byBootloader ? limitBytes : undefined)
  return { expected, notes, job: () => ({ ...job, limitBytes }) }
}

export function prepare(bench: Bench, request: FlashRequest, context: Context): Promise<Prepared> {
  const { source } = request
  return 'design' in source
    ? prepareDesign(bench, source.design, request, context)
    : prepareFile(source.path, request)
}
