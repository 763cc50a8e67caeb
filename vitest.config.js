import { defineConfig } from 'vitest/config'
import { alias } from './vite.config.js'

/**
 * @param {string} name
 * @param {string[]} include
 * @param {number} order Projects run one after another: boards keep real time and need a free core.
 * @param {string[]} [exclude]
 */
const project = (name, include, order, exclude = []) => ({
  resolve: { alias },
  test: {
    name,
    include,
    exclude,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
    maxWorkers: 2,
    // Loading the sources afresh for each file would take longer than most specs do.
    isolate: false,
    sequence: { groupOrder: order },
  },
})

/** Specs beside their source that take many seconds, and that `npm run check` leaves out. */
const SLOW = ['{shared,electron,renderer,scripts}/**/*.slow.spec.ts']

export default defineConfig({
  cacheDir: '.cache/vitest',
  test: {
    projects: [
      project('unit', ['{shared,electron,renderer,scripts}/**/*.spec.{ts,js}'], 0, SLOW),
      project('slow', SLOW, 0),
      project('sample', ['tests/sample/**/*.spec.ts'], 0),
      project('firmware', ['tests/firmware/**/*.spec.ts'], 1),
      project('system', ['tests/{cli,shells,flashing}/**/*.spec.ts'], 2),
      project('browser', ['tests/browser/**/*.spec.ts'], 3),
    ],
  },
})
