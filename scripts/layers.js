// Checks the imports of the project in the current folder: type-only and dynamic ones too.
import { cruise } from 'dependency-cruiser'
import { findCircles } from './layers/circles.js'
import { LAYERS, RULES } from './layers/rules.js'
import { exitWithError } from './setup/run.js'

const FOLDERS = Object.keys(LAYERS)

const { output } = await cruise(
  FOLDERS,
  {
    validate: true,
    ruleSet: { forbidden: RULES },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    moduleSystems: ['es6'],
    exclude: { path: '\\.spec\\.ts$' },
    doNotFollow: { path: `^(?!(${FOLDERS.join('|')})/)` },
    skipAnalysisNotInRules: true,
    cache: { folder: '.cache/layers', strategy: 'content' },
  },
  {
    extensions: ['.ts', '.js', '.d.ts'],
    exportsFields: ['exports'],
    conditionNames: ['import', 'types', 'default'],
    mainFields: ['module', 'main', 'types'],
  },
)
const { modules, summary } = /** @type {import('dependency-cruiser').ICruiseResult} */ (output)

const imports = modules.flatMap(({ source, dependencies }) =>
  dependencies.map(({ resolved }) => ({ from: source, to: resolved })),
)
const violations = [
  ...summary.violations.map(({ from, to, rule }) => {
    const comment = RULES.find(({ name }) => name === rule.name)?.comment
    return `${from} imports ${to}. ${comment}`
  }),
  ...findCircles(imports).map(({ entries, imports: steps }) =>
    [
      `These import each other in a circle: ${entries.join(', ')}.`,
      ...steps.map(({ from, to }) => `  ${from} imports ${to}`),
    ].join('\n'),
  ),
]
if (violations.length > 0) exitWithError(violations.join('\n'))
