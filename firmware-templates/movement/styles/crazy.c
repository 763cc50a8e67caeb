// Spells of slow, normal and fast ticks. A hand of twelve has four of each, in matching lengths, so
// the clock is right again whenever a hand has been played.

#include "../random.h"
#include "../style.h"

#define SPELLS 12

// A spell lasts from 4 to 12 beats of 3 s, and has 1, 3 or 5 ticks to the beat.
#define BEAT_SLOTS (3 * SLOTS_PER_SECOND)
#define FEWEST_BEATS 4
#define MOST_BEATS 12

typedef struct {
  uint8_t gap;
  uint8_t ticks;
} spell_t;

static spell_t hand[SPELLS];
static uint8_t held;

static void deal(void) {
  while (held < SPELLS) {
    uint8_t beats = FEWEST_BEATS + random_below(MOST_BEATS - FEWEST_BEATS + 1);
    hand[held++] = (spell_t){BEAT_SLOTS, beats};
    hand[held++] = (spell_t){BEAT_SLOTS / 3, 3 * beats};
    hand[held++] = (spell_t){BEAT_SLOTS / 5, 5 * beats};
  }
}

static spell_t draw(void) {
  if (!held) deal();
  uint8_t index = random_below(held);
  spell_t spell = hand[index];
  hand[index] = hand[--held];
  return spell;
}

void style_start(void) {
  random_start();
}

uint16_t style_next_gap(void) {
  static spell_t spell;
  if (!spell.ticks) spell = draw();
  spell.ticks--;
  return spell.gap;
}
