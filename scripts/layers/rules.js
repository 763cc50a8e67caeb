/** @typedef {import('dependency-cruiser').IRegularForbiddenRuleType} Rule */

/** In each of these folders, a layer imports only itself and the layers listed before it. */
export const LAYERS = {
  shared: ['base', 'core', 'clocks', 'design', 'tasks'],
  renderer: ['ui', 'state', 'features', 'clocks', 'app'],
  electron: ['host', 'web', 'cli'],
}

/** @param {string[]} names */
const anyOf = (names) => `(?:${names.join('|')})`
/** @param {string[]} names */
const packages = (...names) => `(^|/)node_modules/(@types/)?${anyOf(names)}/`

/** @type {Rule[]} */
const LAYER_RULES = Object.entries(LAYERS).flatMap(([top, layers]) =>
  layers.map((layer, index) => {
    const allowed = layers.slice(0, index + 1)
    return {
      name: `${top}-${layer}`,
      comment: `In ${top}/, ${layer} imports only ${allowed.join(', ')}.`,
      from: { path: `^${top}/${layer}/` },
      to: { path: `^${top}/`, pathNot: `^${top}/${anyOf(allowed)}/` },
    }
  }),
)

const WITHOUT_NODE = { path: '^(shared|renderer)/' }
const NODE_COMMENT = 'What needs Node belongs in electron/.'

/** @type {Rule[]} */
export const RULES = [
  ...LAYER_RULES,
  {
    name: 'top-folders',
    comment: 'Imports run one way: renderer → shared ← electron.',
    from: { path: '^([^/]+)/' },
    to: {
      pathNot: ['^($1|shared|assets)/', '^package\\.json$', packages('[^/]+')],
      couldNotResolve: false,
      dependencyTypesNot: ['core'],
    },
  },
  {
    name: 'layerless',
    comment:
      'Every folder in shared/, renderer/ and electron/ is a layer: see scripts/layers/rules.js.',
    from: {},
    to: {
      path: Object.entries(LAYERS).map(([top, layers]) => `^${top}/(?!${anyOf(layers)}/).+/`),
    },
  },
  {
    name: 'kinds',
    comment: 'A kind of clock imports no other kind, except timekeeping/.',
    from: { path: '^(?:shared|renderer)/clocks/([^/]+)/' },
    to: { path: '^(shared|renderer)/clocks/[^/]+/', pathNot: '^[^/]+/clocks/($1|timekeeping)/' },
  },
  { name: 'node', comment: NODE_COMMENT, from: WITHOUT_NODE, to: { dependencyTypes: ['core'] } },
  {
    name: 'node-packages',
    comment: NODE_COMMENT,
    from: WITHOUT_NODE,
    to: {
      path: packages('serialport', 'ws', 'intel-hex', 'undici', 'commander', 'env-paths', 'open'),
    },
  },
  {
    name: 'ui-packages',
    comment: 'Vue and three.js belong in renderer/.',
    from: { pathNot: '^renderer/' },
    to: { path: packages('vue', 'pinia', 'three', '@vueuse', 'reka-ui') },
  },
  {
    name: 'electron',
    comment: 'Only the files directly in electron/ import Electron.',
    from: { pathNot: '^electron/[^/]+$' },
    to: { path: packages('electron') },
  },
  {
    name: 'unresolved',
    comment: 'No such file or package was found.',
    from: {},
    to: { couldNotResolve: true },
  },
]
