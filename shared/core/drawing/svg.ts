/** SVG as a tree, so that text is escaped in one place and the workbench can draw the same nodes. */
export interface SvgNode {
  tag: string
  attributes: SvgAttributes
  children: (SvgNode | string)[]
}

export type SvgAttributes = Record<string, string | number | undefined>

export function node(tag: string, attributes: SvgAttributes, ...children: SvgNode['children']) {
  return { tag, attributes, children } satisfies SvgNode
}

/** XML 1.0 cannot hold these at all, even escaped. */
const FORBIDDEN = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu

function escapeXml(text: string): string {
  return text.replace(FORBIDDEN, ' ').replace(/[<>&"'\t\n\r]/g, (one) => `&#${one.charCodeAt(0)};`)
}

function markup({ tag, attributes, children }: SvgNode): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${escapeXml(String(value))}"`,
  )
  const start = `<${tag}${pairs.join('')}`
  if (children.length === 0) return `${start}/>`
  const gap = children.some((child) => typeof child === 'string') ? '' : '\n'
  const inner = children.map((child) =>
    typeof child === 'string' ? escapeXml(child) : markup(child),
  )
  return [`${start}>`, ...inner, `</${tag}>`].join(gap)
}

export function writeSvg(root: SvgNode): string {
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', ...root.attributes }
  return `<?xml version="1.0" encoding="UTF-8"?>\n${markup({ ...root, attributes })}\n`
}
