// Builds dist/. With `node` or `renderer` as an argument, only that half.
import { chmod } from 'node:fs/promises'
import { build } from 'vite'
import { alias, fromRoot } from '../vite.config.js'

async function buildNode() {
  await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias },
    ssr: { external: ['electron'] },
    build: {
      ssr: true,
      target: 'node20',
      outDir: fromRoot('dist/node'),
      emptyOutDir: true,
      rolldownOptions: {
        input: { cli: fromRoot('electron/cli/main.ts') },
        output: {
          banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
          chunkFileNames: '[name]-[hash].js',
        },
      },
    },
  })
  await chmod(fromRoot('dist/node/cli.js'), 0o755)
}

const only = process.argv[2]
if (only !== 'renderer') await buildNode()
if (only !== 'node') await build({ configFile: fromRoot('vite.config.js'), logLevel: 'warn' })
