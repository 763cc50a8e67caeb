import { medianMs, report } from '../support/bench'
import { createSandbox } from '../support/cli'
import { makeExporters } from '@shared/tasks/exchange/make'

// Through the command line, so that each figure includes starting up and loading the libraries.
const sandbox = createSandbox()
try {
  await sandbox.json('new', 'word-de-11x10', 'a.clock.json')
  for (const { kind } of makeExporters) {
    const exporting = () => sandbox.json('export', 'a.clock.json', '--as', kind, '-o', kind)
    const value = await medianMs(exporting, 3)
    report({ name: `export of an 11×10 face: ${kind}`, value, unit: 'ms', goal: { atMost: 2000 } })
  }
} finally {
  await sandbox.remove()
}
