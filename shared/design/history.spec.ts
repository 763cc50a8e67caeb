import { expect, it } from 'vitest'
import { record, redo, startHistory, undo } from './history'

const after = (...values) => values.reduce((steps, value) => record(steps, value), startHistory(0))

it('undoes and redoes step by step, and stops at either end', () => {
  const history = after(1, 2)
  expect(undo(history).present).toBe(1)
  expect(undo(undo(undo(history))).present).toBe(0)
  expect(redo(redo(redo(undo(undo(history))))).present).toBe(2)
})

it('forgets what was undone once something else is done', () => {
  const history = record(undo(after(1, 2)), 3)
  expect([undo(history).present, redo(history).present]).toEqual([1, 3])
})

it('makes one step of a drag, and none of an edit that changes nothing', () => {
  const [drag, nextDrag] = [Symbol(), Symbol()]
  const history = record(record(record(after(1, 1), 2, drag), 3, drag), 4, nextDrag)
  expect(history.past).toEqual([0, 1, 3])
})

it('starts a new step when a drag goes on after an undo', () => {
  const drag = Symbol()
  expect(record(undo(record(after(1), 2, drag)), 3, drag).past).toEqual([0, 1])
})

it('keeps the latest 200 steps', () => {
  const { past } = after(...Array.from({ length: 1000 }, (_, index) => index + 1))
  expect([past.length, past[0]]).toEqual([200, 800])
})
