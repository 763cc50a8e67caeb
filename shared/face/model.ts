/** A clock's front, to scale, as plain data that any preview can draw. */
export interface Face {
  widthMm: number
  heightMm: number
  windows: FaceWindow[]
}

/** A place where light leaves the face. */
export interface FaceWindow {
  text: string
  xMm: number
  yMm: number
  emitters: number[]
  /** What a click on it reports: a word clock's cell, or a text display's character. */
  pick?: number
}
