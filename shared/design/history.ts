const MAX_STEPS = 200

/** Undo and redo over immutable values, which share whatever an edit left alone. */
export interface UndoHistory<Value> {
  past: Value[]
  present: Value
  future: Value[]
  /** The gesture, such as a drag, that made `present`. Its further changes join the same step. */
  gesture?: symbol
}

export function startHistory<Value>(present: Value): UndoHistory<Value> {
  return { past: [], present, future: [] }
}

export function record<Value>(
  history: UndoHistory<Value>,
  present: Value,
  gesture?: symbol,
): UndoHistory<Value> {
  if (present === history.present) return history
  const continues = gesture !== undefined && gesture === history.gesture
  const past = continues ? history.past : [...history.past, history.present].slice(-MAX_STEPS)
  return { past, present, future: [], gesture }
}

export function undo<Value>(history: UndoHistory<Value>): UndoHistory<Value> {
  const { past, present, future } = history
  if (past.length === 0) return history
  return { past: past.slice(0, -1), present: past.at(-1)!, future: [present, ...future] }
}

export function redo<Value>(history: UndoHistory<Value>): UndoHistory<Value> {
  const { past, present, future } = history
  if (future.length === 0) return history
  return { past: [...past, present], present: future[0]!, future: future.slice(1) }
}
