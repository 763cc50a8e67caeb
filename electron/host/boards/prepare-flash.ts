/** Builds or reads what is to be flashed, and checks it before the port opens. */
import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { fromBase64 } from '@shared/base/base64'
import { withFileName, UserError } from '@shared/base/errors'
import type { Image } from '@shared/base/hex/image'
import { hasEndRecord, MAX_HEX_BYTES, readHex, checkHexSize } from '../hex/read'
import { decodeText } from '@shared/base/text/decode'
import { isBootloaderVia } from '@shared/core/flashing/avrdude-programmers'
import { checkChip, checkFit } from '@shared/core/flashing/checks'
import { signatureText } from '@shared/core/flashing/chips/chip'
import { formatHz } from '@shared/core/flashing/chips/fuses'
import { signatureOfImage } from '@shared/core/flashing/contents'
import type { FlashJob } from '@shared/core/flashing/job'
import { TARGETS } from '@shared/core/flashing/targets'
import { usbKind } from '@shared/core/flashing/usb'
import { BOARD_IDS, boardOf, BOARDS } from '@shared/core/hardware/boards'
import type { Design } from '@shared/design/schema'
import { withBoard } from '@shared/design/starters'
import { SIMULATED_PORT, type FlashRequest } from '@shared/tasks/api/boards'
import { designJob, imageJob } from '@shared/tasks/flashing/create-job'
import { readBytes } from '../files/disk'
import { withFileErrors } from '../files/errors'
import { requireChip } from './avrdude/find-chip'
import { checkOnEmulator, type EmulatorCheck } from './emulator-check'
import { resolveConnection, type ResolvedConnection } from './resolve-connection'
import type { PortRegistry } from './port-registry'
import { createStageReporter, type BoardContext } from './port-session'

export interface PreparedFlash extends EmulatorCheck {
  resolved: ResolvedConnection
  design?: Design
  job(overIsp: boolean): FlashJob
}

/** The board that the port's USB id names, unless it is being used as a programmer. */
function usbTargetBoard({ port, via }: ResolvedConnection) {
  const usb = usbKind(port.usbId)
  return usb?.isCertain && (!via || isBootloaderVia(via)) ? usb.boards[0] : undefined
}

function checkClockSpeed(design: Design, resolved: ResolvedConnection): void {
  const { clockHz } = boardOf(design)
  if (resolved.via === 'avrdude:micronucleus') {
    throw new UserError(
      `A Digispark runs at 16.5 MHz, but the design is for ${formatHz(clockHz)}.`,
      {
        fix: 'Use an ISP programmer, which can set the clock fuse.',
      },
    )
  }
  const found = BOARD_IDS.find((id) => id === usbTargetBoard(resolved))
  if (!found || BOARDS[found].clockHz === clockHz || resolved.connection.via) return
  const is = `${resolved.port.title} runs at ${formatHz(BOARDS[found].clockHz)}`
  throw new UserError(`The ${is}, but the design is for ${formatHz(clockHz)}.`, {
    fix: `Choose that board (--board ${found}). If it is the programmer, say so (--via arduino-isp).`,
    code: 'wrong-board',
  })
}

async function prepareDesign(
  registry: PortRegistry,
  given: Design,
  request: FlashRequest,
  context: BoardContext,
) {
  const board = BOARD_IDS.find((id) => id === (request.board ?? given.board))
  if (!board) {
    throw new UserError(`A design cannot be built for the ${TARGETS[request.board!].title}.`, {
      fix: `It takes HEX files only. A design runs on ${BOARD_IDS.join(', ')}.`,
    })
  }
  const design = board === given.board ? given : withBoard(given, board)
  const resolved = await resolveConnection({ ...request, board })
  if (request.port !== SIMULATED_PORT) checkClockSpeed(design, resolved)
  createStageReporter(context)('build')
  const firmware = await registry.host.call(
    'firmware.build',
    { design, install: true },
    { signal: context.signal, report: (step) => context.report({ ...step, stage: 'build' }) },
  )
  const checked = request.check
    ? await checkOnEmulator(registry.environment, design, firmware, context)
    : { notes: [] }
  const job = (overIsp: boolean) => designJob(design, fromBase64(firmware.image), overIsp)
  return { resolved, design, job, ...checked }
}

const NO_END_RECORD_NOTE =
  'The file has no end record. If it was cut short, so is what was written.'

async function readImage(path: string): Promise<{ image: Image; isComplete: boolean }> {
  const { size } = await withFileErrors('read', path, () => stat(path))
  await withFileName(basename(path), () => checkHexSize(size))
  const bytes = await readBytes(path, MAX_HEX_BYTES)
  const text = await withFileName(basename(path), () => decodeText(bytes))
  const read = await withFileName(basename(path), () => readHex(text))
  // avr-objcopy moves the EEPROM section of such a file to address 0.
  const image = /\.eep$/i.test(path)
    ? { ...read, flash: [], eeprom: [...read.flash, ...read.eeprom] }
    : read
  return { image, isComplete: hasEndRecord(text) }
}

async function prepareFile(path: string, request: FlashRequest): Promise<PreparedFlash> {
  const { image, isComplete } = await readImage(path)
  const { job, notes } = imageJob(image, request)
  if (!isComplete) notes.push(NO_END_RECORD_NOTE)
  const resolved = await resolveConnection(request)
  const signature = signatureOfImage(image)
  if (signature) {
    const imageChip = await requireChip(signatureText(signature))
    if (resolved.chip) checkChip(resolved.chip, imageChip)
    resolved.chip ??= imageChip
  }
  const usbBoard = usbTargetBoard(resolved)
  const limitBytes = (resolved.target ?? (usbBoard && TARGETS[usbBoard]))?.flashBytes
  const byBootloader = resolved.via !== undefined && isBootloaderVia(resolved.via)
  if (resolved.chip) checkFit(job, resolved.chip, byBootloader ? limitBytes : undefined)
  return { resolved, notes, job: () => ({ ...job, limitBytes }) }
}

export function prepareFlash(
  registry: PortRegistry,
  request: FlashRequest,
  context: BoardContext,
): Promise<PreparedFlash> {
  const { source } = request
  return 'design' in source
    ? prepareDesign(registry, source.design, request, context)
    : prepareFile(source.path, request)
}
