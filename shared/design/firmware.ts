import type { Problem } from '../base/problems'
import { recipeOf, type Recipe } from '../core/firmware/recipe'
import { displayOf } from './displays'
import type { Design } from './schema'

export function firmwareRecipe(design: Design): Recipe {
  return recipeOf(design, displayOf(design).firmware(design))
}

/** What the firmware cannot do as the design asks. */
export function findFirmwareProblems(design: Design): Problem[] {
  return displayOf(design).firmware(design).problems
}
