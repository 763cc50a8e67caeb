// The licences of what the renderer bundles. Vite's own `build.license` leaves out the workers.
import { readdirSync, readFileSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'

const HEADING = `Clockwright's workbench includes these typefaces and libraries.
Those that the host uses are in node_modules, each with its own licence.`
const RULE = `\n\n${'-'.repeat(80)}\n\n`
const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/
const LICENCE_FILE = /^(licen[cs]e|copying|notice|ofl)/i

/** @param {string} folder */
function noticeFor(folder) {
  const read = (/** @type {string} */ name) => readFileSync(join(folder, name), 'utf8').trim()
  const { name, version, license, author, homepage } = JSON.parse(read('package.json'))
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => read(entry.name))
  if (!license && texts.length === 0) throw new Error(`${name} is bundled, but has no licence.`)
  const credit = [author?.name ?? author, homepage].filter(Boolean)
  const title = `${name} ${version}${license ? ` (${license})` : ''}`
  return [title, ...(texts.length > 0 ? texts : credit)].join('\n\n')
}

export function collectNotices() {
  /** @type {Set<string>} */
  const folders = new Set()
  return {
    /** @returns {import('vite').Plugin} */
    plugin: () => ({
      name: 'notices',
      generateBundle(_, bundle) {
        const sources = Object.values(bundle).flatMap((file) =>
          file.type === 'chunk' ? file.moduleIds : [],
        )
        for (const source of sources) {
          const [folder] = PACKAGE_FOLDER.exec(source.replaceAll('\\', '/')) ?? []
          if (folder) folders.add(folder)
        }
      },
    }),
    /** @param {string} path */
    write: (path) =>
      writeFile(path, `${[HEADING, ...[...folders].map(noticeFor).sort()].join(RULE)}\n`),
  }
}
