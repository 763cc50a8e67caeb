import { h, type FunctionalComponent, type VNode } from 'vue'
import type { SvgNode } from '@shared/core/drawing/svg'

function render({ tag, attributes, children }: SvgNode): VNode {
  return h(
    tag,
    attributes,
    children.map((child) => (typeof child === 'string' ? child : render(child))),
  )
}

/** Draws the same nodes that an exported SVG file is written from. */
export const SvgTree: FunctionalComponent<{ root: SvgNode }> = ({ root }) => render(root)
SvgTree.props = ['root']
