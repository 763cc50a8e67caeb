// The words for each time of day.
//
// The day is cut into equal steps, such as five minutes. PHRASE_CHANGES lists, step by step, the
// words that go on or off; the top bit marks a step's last entry, and the word WORD_COUNT stands
// for no change. WORD_RUNS lists each word's cells as runs of first cell and length; the length's
// top bit marks a word's last run.
// design.h: those, PHRASE_PERIOD_MINUTES, PHRASE_FIRST_MINUTE and PHRASE_STEP_MINUTES.
#pragma once

#include <stdint.h>

uint16_t phrases_step_at(uint16_t minute_of_day);

void phrases_draw(uint16_t step);
