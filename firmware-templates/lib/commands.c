#include "commands.h"

#include <stdlib.h>

#include "adc.h"
#include "clock.h"
#include "design.h"
#include "flash.h"
#include "rtc.h"
#include "serial.h"

// Each command gives the end of its reply, and prints whatever comes before that.
static const IN_FLASH char PRINTED[] = "";
static const IN_FLASH char OK[] = "OK";
static const IN_FLASH char NO_RTC[] = "ERR no RTC";
static const IN_FLASH char NO_AGING[] = "ERR not a DS3231";
static const IN_FLASH char DASH[] = "-";
static const IN_FLASH char COLON[] = ":";

static bool take_field(const char **cursor, flash_text_t before, uint8_t min_digits,
                       uint8_t *field) {
  uint16_t number;
  if (!serial_take(cursor, before) || !serial_take_number(cursor, min_digits, 2, &number)) {
    return false;
  }
  *field = number;
  return true;
}

static flash_text_t set_time(const char *text) {
  datetime_t local = clock_now;
  local.second = 0;
  bool complete = take_field(&text, FLASH_TEXT("="), 1, &local.hour) &&
                  take_field(&text, COLON, 2, &local.minute) &&
                  (!*text || take_field(&text, COLON, 2, &local.second));
  if (!complete || *text || !datetime_is_valid(&local)) {
    return FLASH_TEXT("ERR expected hh:mm[:ss]");
  }
  return clock_set_local(&local) ? OK : NO_RTC;
}

static flash_text_t set_utc(const char *text) {
  datetime_t utc;
  bool complete = take_field(&text, FLASH_TEXT("=20"), 2, &utc.year) &&
                  take_field(&text, DASH, 2, &utc.month) && take_field(&text, DASH, 2, &utc.day) &&
                  take_field(&text, FLASH_TEXT("T"), 2, &utc.hour) &&
                  take_field(&text, COLON, 2, &utc.minute) &&
                  take_field(&text, COLON, 2, &utc.second);
  serial_take(&text, FLASH_TEXT("Z"));
  if (!complete || *text || !datetime_is_valid(&utc)) {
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
  return PRINTED;
}

static flash_text_t get_light(void) {
#ifdef SENSOR_ADC
  uint16_t counts = adc_read(SENSOR_ADC);
  serial_print(FLASH_TEXT("LIGHT="));
  serial_print_number(counts, 1);
  return PRINTED;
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
  return PRINTED;
}

static flash_text_t set_aging(const char *text) {
  if (!RTC_DS3231) return NO_AGING;
  bool negative = serial_take(&text, DASH);
  if (!negative) serial_take(&text, FLASH_TEXT("+"));
  uint16_t size;
  if (!serial_take_number(&text, 1, 3, &size) || *text || size > (negative ? 128U : 127U)) {
    return FLASH_TEXT("ERR expected -128 to 127");
  }
  return rtc_write_aging(negative ? -size : size) ? OK : NO_RTC;
}

static flash_text_t run(const char *line) {
  if (flash_strcmp(line, FLASH_TEXT("WHO")) == 0 || flash_strcmp(line, FLASH_TEXT("?")) == 0) {
    return FLASH_TEXT("CLOCKWRIGHT " TEMPLATE_NAME);
  }
  if (flash_strcmp(line, FLASH_TEXT("GET UTC")) == 0) return get_utc();
  if (flash_strcmp(line, FLASH_TEXT("GET LIGHT")) == 0) return get_light();
  if (flash_strcmp(line, FLASH_TEXT("GET AGING")) == 0) return get_aging();
  if (serial_take(&line, FLASH_TEXT("SET TIME"))) return set_time(line);
  if (serial_take(&line, FLASH_TEXT("SET UTC"))) return set_utc(line);
  if (serial_take(&line, FLASH_TEXT("SET AGING="))) return set_aging(line);
  return FLASH_TEXT("ERR unknown command");
}

void commands_run(const char *line) {
  serial_reply(run(line));
}
