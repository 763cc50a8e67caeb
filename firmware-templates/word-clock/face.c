#include "face.h"

#include <string.h>

#include "../lib/colour.h"
#include "../lib/flash.h"
#include "../lib/tick.h"
#include "canvas.h"
#include "panel.h"
#include "patterns.h"
#include "phrases.h"

#define FADE_TICKS MS_TO_TICKS(FADE_MS)
#define FADE_FRAME_TICKS 2
#define REFRESH_TICKS MS_TO_TICKS(2000)

// The new picture's share of the mix. The largest steps times this still fit 16 bits.
#define FULL_WEIGHT 64

static const IN_FLASH colour_t colours[] = COLOURS;
static const IN_FLASH uint16_t level_limits[COLOUR_COUNT] = LEVEL_LIMITS;

static scene_t scenes[2];

static void draw(side_t side) {
  const scene_t *scene = &scenes[side];
  canvas_select(side);
  if (scene->kind == SCENE_SET_ME) patterns_draw_set_me(scene->value);
  if (scene->kind == SCENE_DATE) patterns_draw_date(scene->detail, scene->value);
  if (scene->kind != SCENE_TIME) return;
  phrases_draw(scene->value);
  for (uint8_t dot = 0; DOT_COUNT && dot < scene->detail; dot++) {
    canvas_light(FIRST_DOT + dot, INK_FACE);
  }
}

// False if there is no old picture to fade from.
static bool draw_both(void) {
  panel_hold();
  for (;;) {
    canvas_clear();
    draw(OLD);
    draw(NEW);
    if (canvas_is_complete()) return scenes[OLD].kind != SCENE_DARK;
    scenes[OLD].kind = SCENE_DARK;
  }
}

static void add_light(uint16_t *sums, uint8_t shade, side_t side, uint16_t level, uint8_t weight) {
  const scene_t *scene = &scenes[side];
  uint8_t ink = canvas_ink(shade, side);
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
static void mix_shades(uint16_t level, uint8_t weight) {
  for (uint8_t shade = 1; shade < SHADE_COUNT; shade++) {
    uint16_t sums[LED_CHANNELS] = {0};
    add_light(sums, shade, OLD, level, FULL_WEIGHT - weight);
    add_light(sums, shade, NEW, level, weight);
    for (uint8_t channel = 0; channel < LED_CHANNELS; channel++) {
      panel_set_shade(shade, channel, sums[channel] / FULL_WEIGHT);
    }
  }
}

static uint8_t weight_after(uint8_t ticks) {
  // Each frame shows how far the fade will be when the next is due.
  uint16_t ahead = ticks + FADE_FRAME_TICKS;
  return ahead > FADE_TICKS ? FULL_WEIGHT : ahead * FULL_WEIGHT / (FADE_TICKS + 1);
}

void face_tick(const scene_t *scene, uint16_t level, bool may_fade) {
  static uint8_t changed_at, shown_at;
  static uint16_t shown_level;
  static bool fading;
  uint8_t now = tick_count;
  if (memcmp(scene, &scenes[NEW], sizeof *scene) != 0) {
    scenes[OLD] = scenes[NEW];
    scenes[NEW] = *scene;
    fading = draw_both() && may_fade;
    changed_at = now;
  } else if (level == shown_level &&
             (uint8_t)(now - shown_at) < (fading ? FADE_FRAME_TICKS : REFRESH_TICKS)) {
    return;
  }
  uint8_t weight = fading ? weight_after(now - changed_at) : FULL_WEIGHT;
  fading = weight < FULL_WEIGHT;
  mix_shades(level, weight);
  panel_show();
  shown_level = level;
  shown_at = now;
}
