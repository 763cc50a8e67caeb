/** Real serial ports, through serialport. */
import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import type { SerialPort } from 'serialport'
import { UserError } from '@shared/base/errors'
import type { ByteStream, SerialDevice, StreamListener } from '@shared/core/flashing/link/port'
import { realTimer } from '@shared/core/flashing/link/timer'
import { explainOpenFailure } from './open-failures'

/** A driver may wait without end for bytes that it cannot send. */
const DRIVER_TIMEOUT_MS = 5000
/**
 * From Node 26.4 on, the bytes that serialport receives reach us only when a timer next fires, so
 * one runs while a port is open: https://github.com/serialport/node-serialport/issues/3148
 */
const DELIVERY_INTERVAL_MS = 1

export async function loadSerialPort(): Promise<typeof SerialPort> {
  try {
    // Importing it would first have Node scan each of its files for exports, which takes 50 ms.
    const serialport = createRequire(import.meta.url)('serialport') as {
      SerialPort: typeof SerialPort
    }
    return serialport.SerialPort
  } catch (error) {
    throw new UserError('The part of Clockwright that reaches serial ports could not be loaded.', {
      fix: 'Install Clockwright again. The simulated board works without it.',
      code: 'no-serialport',
      detail: String(error),
    })
  }
}

function withTimeout<Result>(work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const handle = setTimeout(() => reject(new Error('the driver hangs')), DRIVER_TIMEOUT_MS)
    void work.then(resolve, reject).finally(() => clearTimeout(handle))
  })
}

const succeedsInTime = (work: Promise<unknown>): Promise<boolean> =>
  withTimeout(work).then(
    () => true,
    () => false,
  )

async function open(path: string, baudRate: number, listener: StreamListener): Promise<ByteStream> {
  const port = new (await loadSerialPort())({ path, baudRate, autoOpen: false })
  try {
    await withTimeout(promisify(port.open.bind(port))())
  } catch (error) {
    throw await explainOpenFailure(path, error as Error)
  }
  const delivery = setInterval(() => undefined, DELIVERY_INTERVAL_MS).unref()
  port.once('close', () => clearInterval(delivery))
  let isClosing = false
  const reportLoss = (error?: Error): void => void (isClosing || listener.onLost(error?.message))
  port.on('data', listener.onBytes).on('error', reportLoss).on('close', reportLoss)
  const binding = port.port!
  return {
    write: (bytes) => void port.write(bytes),
    setBaud: async (rate) =>
      void (await withTimeout(binding.update({ baudRate: rate })).catch(reportLoss)),
    // serialport asserts any line that is not named here.
    setLines: (asserted) => succeedsInTime(binding.set({ dtr: asserted, rts: asserted })),
    async close() {
      isClosing = true
      port.off('data', listener.onBytes)
      if (port.isOpen) await succeedsInTime(promisify(port.close.bind(port))())
      clearInterval(delivery)
    },
  }
}

export function serialPort(path: string): SerialDevice {
  const port: SerialDevice = {
    path,
    timer: realTimer,
    open: (baud, listener) => open(port.path, baud, listener),
  }
  return port
}
