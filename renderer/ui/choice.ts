import type { Component } from 'vue'

/** One option of a UiSelect or a UiSegmented. */
export interface Choice<Value> {
  value: Value
  label: string
  icon?: Component
  disabled?: boolean
}

/** One page of a UiPages. */
export interface Page<Value extends string = string> {
  value: Value
  label: string
  /** Without one, the page is what UiPages has in its slot. */
  editor?: Component
}
