// Builds dist/. With `node` or `renderer` as an argument, only that half.
import { chmod } from 'node:fs/promises'
import { build } from 'vite'
import { alias, FAST_CONSTANTS, fromRoot } from '../vite.config.js'
import { collectNotices } from './notices.js'

/** Otherwise, on a busy computer, the first `npm start` prints the bundler's timing warnings. */
const checks = { bundlerTimings: false }

/** @param {import('vite').BuildEnvironmentOptions} options */
const bundleForNode = (options) =>
  build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias },
    // Every command loads these packages, and bundling saves opening their many files.
    ssr: {
      external: ['electron'],
      noExternal: [
        'zod',
        'commander',
        'jsonc-parser',
        'env-paths',
        'json-stringify-pretty-compact',
      ],
    },
    build: { ssr: true, target: 'node20', outDir: fromRoot('dist/node'), ...options },
  })

async function buildNode() {
  await bundleForNode({
    emptyOutDir: true,
    rolldownOptions: {
      checks,
      input: { cli: fromRoot('electron/cli/main.ts'), main: fromRoot('electron/main.ts') },
      output: {
        ...FAST_CONSTANTS,
        banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
        // What every command needs comes as one file, and not as fifty.
        codeSplitting: {
          groups: [{ name: 'core', tags: ['$initial'], test: /[\\/](shared|node_modules)[\\/]/ }],
        },
        chunkFileNames: '[name]-[hash].js',
        comments: false,
      },
    },
  })
  await chmod(fromRoot('dist/node/cli.js'), 0o755)
  // A sandboxed preload script must be one CommonJS file.
  await bundleForNode({
    emptyOutDir: false,
    rolldownOptions: {
      input: fromRoot('electron/preload.ts'),
      output: { format: 'cjs', entryFileNames: 'preload.cjs' },
    },
  })
}

async function buildRenderer() {
  const notices = collectNotices()
  await build({
    configFile: fromRoot('vite.config.js'),
    logLevel: 'warn',
    plugins: [notices.plugin()],
    build: { rolldownOptions: { checks } },
    worker: {
      plugins: () => [notices.plugin()],
      rolldownOptions: { checks, output: FAST_CONSTANTS },
    },
  })
  await notices.write(fromRoot('dist/NOTICES.txt'))
}

const only = process.argv[2]
if (only !== 'renderer') await buildNode()
if (only !== 'node') await buildRenderer()
