import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { toFailure } from '@shared/base/errors'
import type { Tone } from '../ui/tone'
import { withoutCliOptions } from './cli-options'

export interface Notice {
  id: number
  tone: Tone
  message: string
  fix?: string
  /** A failure's code, for which FailureAction may show a button. */
  code?: string
}

export type HelpTopic = 'ports' | 'compiler'

export interface Question<Answer extends string = string> {
  title: string
  message: string
  /** Left to right, after Cancel. The last is the default. */
  answers: { value: Answer; label: string; danger?: boolean }[]
}

const NOTICE_MS = 4000
const MAX_NOTICES = 3
const MAX_LOG_ENTRIES = 200

/** Notices, questions to the builder, and the log. */
export const useMessageStore = defineStore('messages', () => {
  const notices = shallowRef<Notice[]>([])
  const entries = shallowRef<{ id: number; atMs: number; text: string }[]>([])
  const question = shallowRef<Question & { settle(answer?: string): void }>()
  /** The help dialog that is open, if any. */
  const help = ref<HelpTopic>()
  let lastId = 0

  function log(...lines: (string | undefined)[]): void {
    const text = withoutCliOptions(lines.filter(Boolean).join('\n'))!
    entries.value = [...entries.value, { id: ++lastId, atMs: Date.now(), text }].slice(
      -MAX_LOG_ENTRIES,
    )
  }

  function dismiss(id: number): void {
    notices.value = notices.value.filter((notice) => notice.id !== id)
  }

  /** `good` and `info` notices expire; errors and warnings stay until dismissed. */
  function notify(tone: Tone, message: string, fix?: string, code?: string): void {
    const id = ++lastId
    const others = notices.value.filter((notice) => notice.message !== message)
    notices.value = [...others, { id, tone, message, fix: withoutCliOptions(fix), code }].slice(
      -MAX_NOTICES,
    )
    log([message, fix].filter(Boolean).join(' '))
    if (tone === 'good' || tone === 'info') setTimeout(() => dismiss(id), NOTICE_MS)
  }

  function fail(error: unknown): void {
    const { message, fix, code, detail } = toFailure(error)
    if (code === 'cancelled') return
    if (code === 'internal') console.error(error)
    notify('error', message, fix, code)
    if (detail) log(detail)
  }

  /** Gives undefined when the builder cancels. */
  function ask<const Answer extends string>(asked: Question<Answer>): Promise<Answer | undefined> {
    question.value?.settle()
    return new Promise((resolve) => {
      function settle(answer?: string): void {
        question.value = undefined
        resolve(answer as Answer | undefined)
      }
      question.value = { ...asked, settle }
    })
  }

  return { notices, entries, question, help, log, dismiss, notify, fail, ask }
})
