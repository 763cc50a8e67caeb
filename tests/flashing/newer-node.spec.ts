import { expect, it, onTestFinished } from 'vitest'
import { newerNode } from '../../scripts/setup/newer-node.js'
import { plugIn } from '../support/board/board'
import { CLI } from '../support/cli'
import { sandboxForTest } from '../support/scratch'

const node = newerNode()

it.skipIf(!node)('flashes, sets the time and monitors on Node 26', async () => {
  const sandbox = sandboxForTest({}, CLI, [], node)
  const board = await plugIn('uno', sandbox.path('tty'))
  onTestFinished(board.unplug)
  await sandbox.json('new', 'word-de', 'a.clock.json', '--board', 'uno')

  const flashed = await sandbox.json('flash', 'a.clock.json', '--port', 'tty')
  expect(flashed).toMatchObject({ verified: true, time: 'serial' })
  expect(await sandbox.json('time', '--port', 'tty')).toMatchObject({ time: 'serial' })
  expect(await sandbox.json('monitor', '--port', 'tty', '--ask', 'WHO')).toEqual({
    reply: 'CLOCKWRIGHT word-clock',
  })
})
