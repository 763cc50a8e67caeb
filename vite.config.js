import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

/** @param {string} path */
export const fromRoot = (path) => fileURLToPath(new URL(path, import.meta.url))

export const alias = { '@shared': fromRoot('shared'), '@assets': fromRoot('assets') }

/** Vite would turn a module's `const` into `var`, which V8 must load anew in the emulator's loops. */
export const FAST_CONSTANTS = { topLevelVar: false }

/** The renderer. `scripts/build.js` adds the Node bundles. */
export default defineConfig({
  root: fromRoot('renderer'),
  base: './',
  cacheDir: fromRoot('.cache/vite'),
  plugins: [vue({ features: { optionsAPI: false } })],
  resolve: { alias },
  worker: { format: 'es' },
  build: {
    outDir: fromRoot('dist/renderer'),
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
    reportCompressedSize: false,
    // The styles, and the small parts that tabs share, would otherwise be dozens of requests.
    cssCodeSplit: false,
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            { name: 'start', tags: ['$initial'] },
            { name: 'controls', test: /@lucide|reka-ui|renderer[\\/]ui[\\/]/, minShareCount: 2 },
          ],
        },
      },
    },
  },
})
