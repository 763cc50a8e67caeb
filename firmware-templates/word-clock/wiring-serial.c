#include "wiring-serial.h"

#include "../hal/flash.h"
#include "../hal/tick.h"
#include "../lib/serial.h"
#include "display.h"

#define MAX_LEDS 5000
#define CHECK_TICKS MS_TO_TICKS(60000)

static uint16_t ticks_left;
static uint16_t chain_length = LED_COUNT;

static void stop(void) {
  ticks_left = 0;
  // The face's own frames would not reach an LED beyond the design's panel.
  if (chain_length > LED_COUNT) display_show_one(MAX_LEDS, chain_length);
  chain_length = LED_COUNT;
  display_resume();
}

bool wiring_serial_command(const char *line) {
  uint16_t led;
  if (!serial_skip(&line, FLASH_TEXT("SET LED="))) return false;
  if (flash_strcmp(line, FLASH_TEXT("OFF")) == 0) {
    stop();
  } else if (serial_parse_number(&line, 1, 4, &led) && !*line && led < MAX_LEDS) {
    if (led >= chain_length) chain_length = led + 1;
    ticks_left = CHECK_TICKS;
    display_show_one(led, chain_length);
  } else {
    serial_reply(FLASH_TEXT("ERR expected 0 to 4999, or OFF"));
    return true;
  }
  serial_reply(FLASH_TEXT("OK"));
  return true;
}

bool wiring_serial_tick(void) {
  if (ticks_left && --ticks_left == 0) stop();
  return ticks_left;
}
