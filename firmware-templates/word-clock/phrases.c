#include "phrases.h"

#include "../hal/flash.h"
#include "canvas.h"

#if WORD_COUNT < 0x80
typedef uint8_t word_t;
#define LAST_OF_STEP 0x80
#else
typedef uint16_t word_t;
#define LAST_OF_STEP 0x8000
#endif

#define LAST_OF_WORD 0x80

typedef struct {
  cell_t first;
  uint8_t length;
} run_t;

static const IN_FLASH word_t changes[] = PHRASE_CHANGES;
static const IN_FLASH run_t runs[] = WORD_RUNS;

#ifdef WORD_INKS
static const IN_FLASH uint8_t word_inks[] = WORD_INKS;
#define INK_OF(word) FLASH_READ(word_inks[word])
#else
#define INK_OF(word) INK_FACE
#endif

uint16_t phrases_step_at(uint16_t minute_of_day) {
  uint16_t since_first = minute_of_day + PHRASE_PERIOD_MINUTES - PHRASE_FIRST_MINUTE;
  return since_first % PHRASE_PERIOD_MINUTES / PHRASE_STEP_MINUTES;
}

static void draw_words(const uint8_t *lit) {
  word_t word = 0;
  for (const TO_FLASH run_t *run = runs; word != WORD_COUNT; run++) {
    uint8_t length = FLASH_READ(run->length);
    if (lit[word / 8] & 1 << word % 8) {
      cell_t cell = FLASH_READ(run->first);
      for (uint8_t left = length & ~LAST_OF_WORD; left; left--) {
        canvas_light(cell++, INK_OF(word));
      }
    }
    if (length & LAST_OF_WORD) word++;
  }
}

void phrases_draw(uint16_t step) {
  uint8_t lit[WORD_COUNT / 8 + 1] = {0};
  for (const TO_FLASH word_t *next = changes;; next++) {
    word_t change = FLASH_READ(*next);
    word_t word = change & ~LAST_OF_STEP;
    lit[word / 8] ^= 1 << word % 8;
    if (change & LAST_OF_STEP && step-- == 0) break;
  }
  draw_words(lit);
}
