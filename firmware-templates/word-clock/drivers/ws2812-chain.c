#include "ws2812-chain.h"

#include "../../hal/delay.h"
#include "../../hal/tick.h"
#include "../../hal/ws2812.h"
#include "../display.h"

// A long frame keeps the timer's interrupt waiting, and all ticks but one go uncounted.
#define TICKS_PER_FRAME (PANEL_FRAME_US / (TICK_MS * 1000L))

// The bytes for the wire: a table for each frame of the dithering's cycle.
static uint8_t blends[DITHER_DEPTH][BLEND_COUNT * BLEND_BYTES];

ALWAYS_INLINE void send_same(ws2812_frame_t frame, const uint8_t *bytes, uint8_t count) {
  for (; count; count--) {
    ws2812_send(frame, bytes);
  }
}

ALWAYS_INLINE void send_dots(ws2812_frame_t frame, const uint8_t *table) {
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

void display_start(void) {
  ws2812_start();
}

void chain_set_blend(uint8_t blend, uint8_t channel, uint16_t steps) {
  for (uint8_t phase = 0; phase < DITHER_DEPTH; phase++) {
    // In the order 0, 2, 1, 3, half a step alternates at twice the rate of the cycle.
    uint8_t threshold = DITHER_DEPTH == 4 ? (phase >> 1 | (phase & 1) << 1) : phase;
    blends[phase][blend * BLEND_BYTES + channel] = (steps + threshold) / DITHER_DEPTH;
  }
}

#if DITHER_DEPTH > 1

static volatile enum { IDLE, SEND_ONCE, DITHERING } sending;

void fast_tick(void) {
  static uint8_t phase;
  if (sending == IDLE) return;
  if (sending == SEND_ONCE) sending = IDLE;
  send_canvas(blends[phase++ % DITHER_DEPTH]);
}

void display_hold(void) {
  sending = IDLE;
  // Keeps the compiler from drawing on the canvas any sooner.
  __asm__ volatile("" ::: "memory");
}

void display_resume(void) {
  bool has_fractions = false;
  for (uint8_t index = 0; index < sizeof *blends; index++) {
    if (blends[0][index] != blends[DITHER_DEPTH - 1][index]) has_fractions = true;
  }
  sending = has_fractions ? DITHERING : SEND_ONCE;
}

#else

void display_hold(void) {}

void display_resume(void) {
  send_canvas(blends[0]);
  delay_us(WS2812_LATCH_US);
}

#endif

void display_show_one(uint16_t led, uint16_t count) {
  static const uint8_t dark[BLEND_BYTES], white[BLEND_BYTES] = {64, 64, 64, 64};
  display_hold();
  delay_us(WS2812_LATCH_US);
  ws2812_frame_t frame = ws2812_begin();
  for (uint16_t index = 0; index < count; index++) {
    ws2812_send(frame, index == led ? white : dark);
  }
  ws2812_end(frame);
  delay_us(WS2812_LATCH_US);
}
