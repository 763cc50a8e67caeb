import type { Page } from 'playwright-core'

const BYTES_PER_MB = 1e6

export interface Heap {
  /** The JavaScript heap and its buffers. */
  totalMb: number
  /** The part of it that is compiled code, which grows as the engine optimises what runs often. */
  codeMb: number
}

/** The page's heap after a full collection. */
export async function measureHeap(page: Page): Promise<Heap> {
  const session = await page.context().newCDPSession(page)
  await session.send('HeapProfiler.collectGarbage')
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage')
  const chunks: string[] = []
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk))
  await session.send('HeapProfiler.takeHeapSnapshot')
  await session.detach()

  const { snapshot, nodes } = JSON.parse(chunks.join(''))
  const { node_fields: fields, node_types: types } = snapshot.meta
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')]
  let codeBytes = 0
  for (let node = 0; node < nodes.length; node += fields.length) {
    if (types[type][nodes[node + type]] === 'code') codeBytes += nodes[node + size]
  }
  return {
    totalMb: (usedSize + backingStorageSize) / BYTES_PER_MB,
    codeMb: codeBytes / BYTES_PER_MB,
  }
}
