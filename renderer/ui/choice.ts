import type { Component } from 'vue'

/** One option of a UiSelect or a UiSegmented. */
export interface Choice<Value> {
  value: Value
  label: string
  icon?: Component
  disabled?: boolean
}

/** One page of a UiPages. */
export interface EditorPage<Value extends string = string> {
  value: Value
  label: string
  /** Without an editor, UiPages shows its slot. */
  editor?: Component
}
