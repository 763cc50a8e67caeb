#include "clock.h"

#include "../hal/tick.h"
#include "../parts/rtc.h"
#include "design.h"
#include "stamp.h"
#include "zone.h"

// Lets the supply and the RTC start up, and a programmer release the pins.
#define POWER_UP_TICKS MS_TO_TICKS(100)

bool clock_is_set;
datetime_t clock_now;

static uint8_t polled_at;

static void poll(void) {
  static bool has_answered;
  polled_at = tick_count;
  rtc_state_t state = rtc_read();
  if (state != RTC_MISSING && !has_answered) {
    has_answered = true;
    stamp_apply(state == RTC_INVALID);
    state = rtc_read();
  }
  if (state == RTC_UNCHANGED && clock_is_set) return;
  clock_is_set = state >= RTC_UNCHANGED;
  if (clock_is_set) {
    clock_now = rtc_utc;
    zone_to_local(&clock_now);
  } else {
    clock_now = (datetime_t){.month = 1, .day = 1, .hour = 12};
  }
}

void clock_start(void) {
  while (tick_count < POWER_UP_TICKS) {
    tick_wait();
  }
  poll();
}

void clock_tick(void) {
  if ((uint8_t)(tick_count - polled_at) >= MS_TO_TICKS(RTC_POLL_MS)) poll();
}

bool clock_set_utc(const datetime_t *utc) {
  bool answered = rtc_write(utc);
  poll();
  return answered;
}

bool clock_set_local_near(const datetime_t *local, const datetime_t *near) {
  datetime_t time = *local;
  zone_to_utc(&time, near);
  return clock_set_utc(&time);
}

bool clock_set_local(const datetime_t *local) {
  return clock_set_local_near(local, &rtc_utc);
}

bool clock_get_utc(datetime_t *utc) {
  poll();
  *utc = rtc_utc;
  return clock_is_set;
}
