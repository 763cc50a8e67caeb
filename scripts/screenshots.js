// Remakes the manual's pictures in docs/images. `npm run screenshots -- NAME…` makes only those.
import { runnerImport } from 'vite'
import { alias, fromRoot } from '../vite.config.js'

const VIEWPORT = { width: 1440, height: 810 }

/** Each is a starter, the buttons to click, and the time of day. */
const PICTURES = {
  workbench: { starter: 'word-de-8x8', clicks: [], minute: 13 * 60 + 25 },
  'dark-room': {
    starter: 'word-de-8x8',
    clicks: ['Dimming', 'Dark room'],
    minute: 23 * 60 + 45,
    lux: 0.3,
  },
  font: { starter: 'alnum-ht16k33', clicks: ['Font'], minute: 13 * 60 + 25 },
  make: { starter: 'word-en-11x10', clicks: ['Make', 'Plate'], minute: 10 * 60 + 10 },
  dimming: { starter: 'dimmer', clicks: [], minute: 13 * 60 + 25 },
  matrix: { starter: 'mixi', clicks: [], minute: 13 * 60 + 25 },
  movement: { starter: 'movement', clicks: [], minute: 10 * 60 + 10 },
  hardware: { starter: 'vfd-iv17', clicks: ['Hardware'], minute: 13 * 60 + 25 },
}

const support = await runnerImport(fromRoot('tests/support/workbench.ts'), { resolve: { alias } })
const wanted = process.argv.slice(2)

for (const [name, picture] of Object.entries(PICTURES)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue
  const { starter, clicks, minute } = picture
  const { page, close } = await support.module.openWorkbench({ starter, viewport: VIEWPORT })
  try {
    await page.getByLabel('Time of day').fill(String(minute))
    if ('lux' in picture) {
      await page
        .getByRole('slider', { name: 'Room light', exact: true })
        .fill(Math.log10(picture.lux).toFixed(2))
    }
    for (const text of clicks) await page.getByText(text, { exact: true }).first().click()
    await page.getByTestId('proof').getByText('proven').waitFor()
    await page.locator('canvas[data-settled=true]').waitFor()
    await page.getByRole('heading').first().click()
    await page.screenshot({ path: fromRoot(`docs/images/${name}.png`) })
  } finally {
    await close()
  }
}
