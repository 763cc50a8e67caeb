import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { firmwareRecipe } from '@shared/design/firmware'
import { removeFolder } from '../../electron/host/files/retry-locked'
import { inScratchFolder } from '../../electron/host/files/scratch'
import { createHost } from '../../electron/host/host'
import { medianMs, report } from '../support/bench'
import { buildEnvironment, starterOn } from '../support/build'

for (const board of ['attiny85', 'uno'] as const) {
  await inScratchFolder(async (dataFolder) => {
    const design = await starterOn('word-de', board)
    const host = createHost({ ...buildEnvironment, dataFolder })
    const build = (edited = design) => host.call('firmware.build', { design: edited })
    const compiler = await host.call('compiler.find', {})

    const { flags, sources, header } = firmwareRecipe(design)
    writeFileSync(join(dataFolder, 'design.h'), header)
    const args = [...flags, `-I${dataFolder}`, ...sources, '-o', join(dataFolder, 'peer.elf')]
    const cwd = buildEnvironment.templatesFolder
    const peerMs = await medianMs(() => execFileSync(compiler!.path, args, { cwd }), 3)
    const peer = { name: 'avr-gcc in one call, as make runs it', value: peerMs }
    const time = async (what, atMost, work) => {
      const value = await medianMs(work)
      report({ name: `word-de, ${board}: ${what}`, value, unit: 'ms', goal: { atMost }, peer })
    }

    await time('first build', 1000, async () => {
      await removeFolder(join(dataFolder, 'build-cache'))
      await build()
    })
    await time('after a change of colour', 700, (run) => {
      const colours = design.display.colours.with(0, `#${run + 1}0c040`)
      return build({ ...design, display: { ...design.display, colours } })
    })
    await time('unchanged', 100, () => build())

    if (board !== 'attiny85') return
    const value = (await build()).flashBytes
    report({ name: `word-de, ${board}: flash`, value, unit: 'bytes', goal: { atMost: 6144 } })
  })
}
