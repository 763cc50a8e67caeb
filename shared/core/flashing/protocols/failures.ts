import { UserError } from '../../../base/errors'

export function stoppedAnsweringError(device: string, fix: string): UserError {
  return new UserError(`${device} has stopped answering.`, { fix, code: 'stopped-answering' })
}

export function noTargetError(otherCause: string): UserError {
  return new UserError('The programmer answers, but no chip is connected to it, or none replies.', {
    fix: `Check the chip's power, which way round it sits, and the RESET, MOSI, MISO and SCK wires. ${otherCause}`,
    code: 'no-target',
  })
}
