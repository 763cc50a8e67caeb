// WS2812B or SK6812 LEDs behind the letters. This file works out their colours within the current
// limit, and ws2812-chain.c sends them.
//
// design.h: COLOURS, the palette and then the words' own colours; LEVEL_LIMITS, for each colour of
// the palette the highest level at which every phrase keeps within the current limit; and
// PATTERN_LEVEL_LIMIT, the same for the patterns.

#include "../../hal/flash.h"
#include "../../lib/colour.h"
#include "../display.h"
#include "ws2812-chain.h"

static const IN_FLASH colour_t colours[] = COLOURS;
static const IN_FLASH uint16_t level_limits[COLOUR_COUNT] = LEVEL_LIMITS;

// The largest number of steps, times FULL_WEIGHT, still fits in 16 bits.
static void add_light(uint16_t *sums, uint8_t ink, const scene_t *scene, uint16_t level,
                      uint8_t weight) {
  if (ink == INK_NONE || weight == 0) return;
  uint16_t limit =
      scene->kind == SCENE_TIME ? FLASH_READ(level_limits[scene->colour]) : PATTERN_LEVEL_LIMIT;
  uint16_t colour = ink == INK_FACE ? scene->colour : COLOUR_COUNT + ink - INK_FIRST_WORD;
  uint16_t steps[LED_CHANNELS];
  colour_dim(&colours[colour], level < limit ? level : limit, steps);
  for (uint8_t channel = 0; channel < LED_CHANNELS; channel++) {
    sums[channel] += steps[channel] * weight;
  }
}

// A mix of two pictures that each keep the current limit keeps it too.
void display_show(const scene_t scenes[2], uint16_t level, uint8_t weight) {
  for (uint8_t blend = 1; blend < BLEND_COUNT; blend++) {
    uint16_t sums[LED_CHANNELS] = {0};
    add_light(sums, canvas_ink(blend, OLD), &scenes[OLD], level, FULL_WEIGHT - weight);
    add_light(sums, canvas_ink(blend, NEW), &scenes[NEW], level, weight);
    for (uint8_t channel = 0; channel < LED_CHANNELS; channel++) {
      chain_set_blend(blend, channel, sums[channel] / FULL_WEIGHT);
    }
  }
  display_resume();
}
