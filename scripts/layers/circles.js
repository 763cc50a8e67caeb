/** @typedef {{ from: string, to: string }} Import Both are paths from the project's folder. */

/**
 * The two entries of one folder, each a file or a subfolder, that an import leads from and to.
 * @param {Import} anImport
 */
function entriesOf({ from, to }) {
  const [source, target] = [from.split('/'), to.split('/')]
  const depth = source.findIndex((name, index) => name !== target[index]) + 1
  return { source: source.slice(0, depth).join('/'), target: target.slice(0, depth).join('/') }
}

/**
 * Finds the entries of any folder that import each other in a circle. A subfolder counts as one
 * entry, so this covers circles of files, of sibling folders, and of both.
 * @param {Import[]} imports
 * @returns {{ entries: string[], imports: Import[] }[]} With an import for each step of the circle.
 */
export function findCircles(imports) {
  /** @type {Map<string, Map<string, Import>>} */
  const graph = new Map()
  for (const anImport of imports) {
    const { source, target } = entriesOf(anImport)
    graph.set(source, (graph.get(source) ?? new Map()).set(target, anImport))
  }

  /** @type {ReturnType<typeof findCircles>} */
  const circles = []
  const finished = new Set()
  /**
   * @param {string} entry
   * @param {string[]} path The entries that lead to it.
   */
  function visit(entry, path) {
    if (finished.has(entry)) return
    if (path.includes(entry)) {
      const entries = path.slice(path.indexOf(entry))
      const steps = entries.flatMap(
        (source, index) => graph.get(source)?.get(entries[index + 1] ?? entry) ?? [],
      )
      circles.push({ entries, imports: steps })
      return
    }
    for (const target of graph.get(entry)?.keys() ?? []) visit(target, [...path, entry])
    finished.add(entry)
  }
  for (const entry of [...graph.keys()].sort()) visit(entry, [])
  return circles
}
