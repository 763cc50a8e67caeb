// The installers bring no command line, so the window must offer what its messages advise.
import { execFileSync } from 'node:child_process'
import { delimiter } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { scratchFolder } from '../support/scratch'
import { openWorkbench } from '../support/workbench'

const COMMAND = /clockwright (doctor|ports)/

async function open(env?: NodeJS.ProcessEnv) {
  const workbench = await openWorkbench({ starter: 'word-de-11x10', env, webgl: false })
  onTestFinished(() => workbench.close())
  const { page } = workbench
  const click = (name: string | RegExp) => page.getByRole('button', { name }).last().click()
  return { page, click, text: () => page.locator('body').innerText() }
}

it('offers to check the ports when one cannot be opened', async () => {
  const { page, click, text } = await open()
  await click(/^Port:/)
  await page.getByLabel('Another port').fill('/dev/ttyGone')
  await page.keyboard.press('Enter')
  await page.getByLabel('Another port').waitFor({ state: 'detached' })
  await click('Hardware')
  await page.getByRole('tab', { name: 'Time' }).click()
  await click('Set time now')
  await click('Check the ports')
  await page.getByRole('dialog', { name: 'Finding your board' }).waitFor()
  await page.keyboard.press('Escape')
  await click('Log')
  await page.getByRole('dialog').getByText('there is no such port').waitFor()
  expect(await text()).not.toMatch(COMMAND)
})

it('offers to check a compiler that fails, over the dialog that reports it', async () => {
  const gcc = execFileSync('sh', ['-c', 'command -v avr-gcc'], { encoding: 'utf8' }).trim()
  const onlyTrials = `#!/bin/sh\ncase "$*" in *trial.c*) exec ${gcc} "$@";; esac\nexit 1\n`
  const PATH = scratchFolder({ 'avr-gcc': onlyTrials }) + delimiter + process.env.PATH
  const { page, click, text } = await open({ PATH })
  await page.getByText('The build failed').waitFor()
  await click(/^Flash$/)
  const flash = page.getByRole('dialog', { name: /^Flash/ })
  await flash.getByRole('button', { name: 'Check the compiler' }).click()
  await page.getByRole('dialog', { name: 'Compiler' }).getByText('from PATH').waitFor()
  expect(await text()).not.toMatch(COMMAND)
  await click('Done')
  await flash.getByRole('button', { name: 'Try again' }).waitFor()
})
