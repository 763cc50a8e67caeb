import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const NODE = { regex: '^(node:|serialport$|ws$)', message: 'Node belongs in electron/.' }
const UI = { regex: '^(vue|pinia|three|@vueuse)(/|$)', message: 'This belongs in renderer/.' }
const ELECTRON = { regex: '^electron$', message: 'Only the files directly in electron/ use it.' }

/** @param {string} folder */
const reaching = (folder) => ({
  regex: `^(\\.\\./)+${folder}/`,
  message: 'Imports run one way: renderer → shared ← electron.',
})

/**
 * @param {string} files
 * @param {{ regex: string, message: string }[]} patterns
 * @returns {import('eslint').Linter.Config}
 */
const forbid = (files, patterns) => ({
  files: [files],
  ignores: ['**/*.spec.ts'],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})

export default defineConfig(
  { ignores: ['dist', 'release', '.cache'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended-error'],
  prettier,
  {
    rules: {
      eqeqeq: 'error',
      // Indexing is checked by the compiler; `!` marks the indexes that are in range by construction.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-dynamic-delete': 'off',
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      'vue/require-default-prop': 'off',
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser }, globals: globals.browser },
  },
  forbid('shared/**', [NODE, UI, ELECTRON, reaching('electron'), reaching('renderer')]),
  forbid('renderer/**', [NODE, ELECTRON, reaching('electron')]),
  forbid('electron/*', [UI, reaching('renderer')]),
  forbid('electron/*/**', [UI, ELECTRON, reaching('renderer')]),
)
