import type { Component } from 'vue'

/** One option of a UiSelect or a UiSegmented. */
export interface Choice<Value> {
  value: Value
  label: string
  icon?: Component
  disabled?: boolean
}
