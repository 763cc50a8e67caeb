#include "commands.h"

#include <stdlib.h>

#include "../hal/adc.h"
#include "../hal/flash.h"
#include "../parts/rtc.h"
#include "clock.h"
#include "design.h"
#include "serial.h"

// Each command returns the end of its reply, and prints whatever comes before that.
static const IN_FLASH char NOTHING_MORE[] = "";
static const IN_FLASH char OK[] = "OK";
static const IN_FLASH char NO_RTC[] = "ERR no RTC";
static const IN_FLASH char NO_AGING[] = "ERR not a DS3231";
static const IN_FLASH char DASH[] = "-";
static const IN_FLASH char COLON[] = ":";

static bool parse_field(const char **cursor, flash_text_t before, uint8_t min_digits,
                        uint8_t *field) {
  uint16_t number;
  if (!serial_skip(cursor, before) || !serial_parse_number(cursor, min_digits, 2, &number)) {
    return false;
  }
  *field = number;
  return true;
}

static flash_text_t set_time(const char *text) {
  datetime_t local = clock_now;
  local.second = 0;
  bool is_complete = parse_field(&text, FLASH_TEXT("="), 1, &local.hour) &&
                     parse_field(&text, COLON, 2, &local.minute) &&
                     (!*text || parse_field(&text, COLON, 2, &local.second));
  if (!is_complete || *text || !datetime_is_valid(&local)) {
    return FLASH_TEXT("ERR expected hh:mm[:ss]");
  }
  return clock_set_local(&local) ? OK : NO_RTC;
}

static flash_text_t set_utc(const char *text) {
  datetime_t utc;
  bool is_complete =
      parse_field(&text, FLASH_TEXT("=20"), 2, &utc.year) &&
      parse_field(&text, DASH, 2, &utc.month) && parse_field(&text, DASH, 2, &utc.day) &&
      parse_field(&text, FLASH_TEXT("T"), 2, &utc.hour) &&
      parse_field(&text, COLON, 2, &utc.minute) && parse_field(&text, COLON, 2, &utc.second);
  serial_skip(&text, FLASH_TEXT("Z"));
  if (!is_complete || *text || !datetime_is_valid(&utc)) {
    return FLASH_TEXT("ERR expected 20YY-MM-DDThh:mm:ss");
  }
  return clock_set_utc(&utc) ? OK : NO_RTC;
}

static void print_field(flash_text_t before, uint8_t field) {
  serial_print(before);
  serial_print_number(field, 2);
}

static flash_text_t get_utc(void) {
  datetime_t utc;
  if (!clock_get_utc(&utc)) return FLASH_TEXT("UNSET");
  print_field(FLASH_TEXT("UTC=20"), utc.year);
  print_field(DASH, utc.month);
  print_field(DASH, utc.day);
  print_field(FLASH_TEXT("T"), utc.hour);
  print_field(COLON, utc.minute);
  print_field(COLON, utc.second);
  return NOTHING_MORE;
}

static flash_text_t get_light(void) {
#ifdef SENSOR_ADC
  uint16_t counts = adc_read(SENSOR_ADC);
  serial_print(FLASH_TEXT("LIGHT="));
  serial_print_number(counts, 1);
  return NOTHING_MORE;
#else
  return FLASH_TEXT("ERR no sensor");
#endif
}

static flash_text_t get_aging(void) {
  int8_t steps;
  if (!RTC_DS3231) return NO_AGING;
  if (!rtc_read_aging(&steps)) return NO_RTC;
  serial_print(steps < 0 ? FLASH_TEXT("AGING=-") : FLASH_TEXT("AGING="));
  serial_print_number(abs(steps), 1);
  return NOTHING_MORE;
}

static flash_text_t set_aging(const char *text) {
  if (!RTC_DS3231) return NO_AGING;
  bool negative = serial_skip(&text, DASH);
  if (!negative) serial_skip(&text, FLASH_TEXT("+"));
  uint16_t magnitude;
  if (!serial_parse_number(&text, 1, 3, &magnitude) || *text ||
      magnitude > (negative ? 128U : 127U)) {
    return FLASH_TEXT("ERR expected -128 to 127");
  }
  return rtc_write_aging(negative ? -magnitude : magnitude) ? OK : NO_RTC;
}

static flash_text_t run(const char *line) {
  if (flash_strcmp(line, FLASH_TEXT("WHO")) == 0 || flash_strcmp(line, FLASH_TEXT("?")) == 0) {
    return FLASH_TEXT("CLOCKWRIGHT " TEMPLATE_NAME);
  }
  if (flash_strcmp(line, FLASH_TEXT("GET UTC")) == 0) return get_utc();
  if (flash_strcmp(line, FLASH_TEXT("GET LIGHT")) == 0) return get_light();
  if (flash_strcmp(line, FLASH_TEXT("GET AGING")) == 0) return get_aging();
  if (serial_skip(&line, FLASH_TEXT("SET TIME"))) return set_time(line);
  if (serial_skip(&line, FLASH_TEXT("SET UTC"))) return set_utc(line);
  if (serial_skip(&line, FLASH_TEXT("SET AGING="))) return set_aging(line);
  return FLASH_TEXT("ERR unknown command");
}

void commands_run(const char *line) {
  serial_reply(run(line));
}
