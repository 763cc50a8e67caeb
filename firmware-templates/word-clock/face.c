#include "face.h"

#include <string.h>

#include "../hal/tick.h"
#include "canvas.h"
#include "display.h"
#include "patterns.h"
#include "phrases.h"

#define FADE_TICKS MS_TO_TICKS(FADE_MS)
#define FADE_FRAME_TICKS 2
#define REFRESH_TICKS MS_TO_TICKS(2000)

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

// Returns false if there is no old picture to fade from.
static bool draw_both(void) {
  display_hold();
  for (;;) {
    canvas_clear();
    draw(OLD);
    draw(NEW);
    if (canvas_is_complete()) return scenes[OLD].kind != SCENE_DARK;
    scenes[OLD].kind = SCENE_DARK;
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
  display_show(scenes, level, weight);
  shown_level = level;
  shown_at = now;
}
