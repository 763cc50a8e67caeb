#include "panel.h"

#include <util/delay.h>

#include "../lib/tick.h"
#include "../lib/ws2812.h"
#include "canvas.h"

// A long frame keeps the timer's interrupt waiting, and all ticks but one go uncounted.
#define TICKS_PER_FRAME (PANEL_FRAME_US / (TICK_MS * 1000L))

// The bytes for the wire: a table for each frame of the dithering's cycle.
static uint8_t shades[DITHER_DEPTH][SHADE_COUNT * SHADE_BYTES];

WS2812_INLINE void send_same(ws2812_frame_t frame, const uint8_t *bytes, uint8_t count) {
  for (; count; count--) {
    ws2812_send(frame, bytes);
  }
}

WS2812_INLINE void send_dots(ws2812_frame_t frame, const uint8_t *table) {
  const uint8_t *cell = canvas + FIRST_DOT;
  for (uint8_t dots = DOT_COUNT; dots; dots--) {
    ws2812_send(frame, table + *cell++);
  }
}

// Not inlined, so that its loops have the registers to themselves.
static __attribute__((noinline)) void send_canvas(const uint8_t *table) {
  const uint8_t *dark = table;
  const uint8_t *cell = canvas + PANEL_FIRST_CELL;
  int8_t along = PANEL_STEP_ALONG;
  ws2812_frame_t frame = ws2812_begin();
  send_same(frame, dark, PANEL_SPARES_AT_START);
  if (PANEL_DOTS_FIRST) send_dots(frame, table);
  for (uint8_t lines = PANEL_LINES;;) {
    for (uint8_t cells = PANEL_LINE_CELLS;; cell += along) {
      send_same(frame, table + *cell, PANEL_LEDS_PER_CELL);
      WS2812_KEEP_STEPPING(cell);
      if (--cells == 0) break;
      send_same(frame, dark, PANEL_SPARES_BETWEEN_CELLS);
    }
    if (--lines == 0) break;
    send_same(frame, dark, PANEL_SPARES_BETWEEN_LINES);
    cell += PANEL_STEP_TO_NEXT_LINE;
    if (PANEL_ZIGZAG) along = -along;
  }
  if (!PANEL_DOTS_FIRST) send_dots(frame, table);
  if (TICKS_PER_FRAME > 1) tick_count += TICKS_PER_FRAME - 1;
  ws2812_end(frame);
}

void panel_set_shade(uint8_t shade, uint8_t channel, uint16_t steps) {
  for (uint8_t phase = 0; phase < DITHER_DEPTH; phase++) {
    // In the order 0, 2, 1, 3, half a step alternates at twice the rate of the cycle.
    uint8_t threshold = DITHER_DEPTH == 4 ? (phase >> 1 | (phase & 1) << 1) : phase;
    shades[phase][shade * SHADE_BYTES + channel] = (steps + threshold) / DITHER_DEPTH;
  }
}

#if DITHER_DEPTH > 1

static volatile enum { RESTING, SEND_ONCE, DITHERING } sending;

void tick_hook(void) {
  static uint8_t phase;
  if (sending == RESTING) return;
  if (sending == SEND_ONCE) sending = RESTING;
  send_canvas(shades[phase++ % DITHER_DEPTH]);
}

void panel_hold(void) {
  sending = RESTING;
  // Keeps the compiler from drawing on the canvas any sooner.
  __asm__ volatile("" ::: "memory");
}

void panel_show(void) {
  bool has_fractions = false;
  for (uint8_t index = 0; index < sizeof *shades; index++) {
    if (shades[0][index] != shades[DITHER_DEPTH - 1][index]) has_fractions = true;
  }
  sending = has_fractions ? DITHERING : SEND_ONCE;
}

#else

void panel_hold(void) {}

void panel_show(void) {
  send_canvas(shades[0]);
  _delay_us(WS2812_LATCH_US);
}

#endif

void panel_show_one(uint16_t led, uint16_t count) {
  static const uint8_t dark[SHADE_BYTES], white[SHADE_BYTES] = {64, 64, 64, 64};
  panel_hold();
  _delay_us(WS2812_LATCH_US);
  ws2812_frame_t frame = ws2812_begin();
  for (uint16_t index = 0; index < count; index++) {
    ws2812_send(frame, index == led ? white : dark);
  }
  ws2812_end(frame);
  _delay_us(WS2812_LATCH_US);
}
