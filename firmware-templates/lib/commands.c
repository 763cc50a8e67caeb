#include "commands.h"

#include <stdlib.h>

#include "adc.h"
#include "clock.h"
#include "design.h"
#include "rtc.h"
#include "serial.h"

// Each command gives the end of its reply, and prints whatever comes before that.
static const char PRINTED[] PROGMEM = "";
static const char OK[] PROGMEM = "OK";
static const char NO_RTC[] PROGMEM = "ERR no RTC";
static const char NO_AGING[] PROGMEM = "ERR not a DS3231";
static const char DASH[] PROGMEM = "-";
static const char COLON[] PROGMEM = ":";

static bool take_field(const char **cursor, PGM_P before, uint8_t min_digits, uint8_t *field) {
  uint16_t number;
  if (!serial_take(cursor, before) || !serial_take_number(cursor, min_digits, 2, &number)) {
    return false;
  }
  *field = number;
  return true;
}

static PGM_P set_time(const char *text) {
  datetime_t local = clock_now;
  local.second = 0;
  bool complete = take_field(&text, PSTR("="), 1, &local.hour) &&
                  take_field(&text, COLON, 2, &local.minute) &&
                  (!*text || take_field(&text, COLON, 2, &local.second));
  if (!complete || *text || !datetime_is_valid(&local)) return PSTR("ERR expected hh:mm[:ss]");
  return clock_set_local(&local) ? OK : NO_RTC;
}

static PGM_P set_utc(const char *text) {
  datetime_t utc;
  bool complete =
      take_field(&text, PSTR("=20"), 2, &utc.year) && take_field(&text, DASH, 2, &utc.month) &&
      take_field(&text, DASH, 2, &utc.day) && take_field(&text, PSTR("T"), 2, &utc.hour) &&
      take_field(&text, COLON, 2, &utc.minute) && take_field(&text, COLON, 2, &utc.second);
  serial_take(&text, PSTR("Z"));
  if (!complete || *text || !datetime_is_valid(&utc)) {
    return PSTR("ERR expected 20YY-MM-DDThh:mm:ss");
  }
  return clock_set_utc(&utc) ? OK : NO_RTC;
}

static void print_field(PGM_P before, uint8_t field) {
  serial_print(before);
  serial_print_number(field, 2);
}

static PGM_P get_utc(void) {
  datetime_t utc;
  if (!clock_get_utc(&utc)) return PSTR("UNSET");
  print_field(PSTR("UTC=20"), utc.year);
  print_field(DASH, utc.month);
  print_field(DASH, utc.day);
  print_field(PSTR("T"), utc.hour);
  print_field(COLON, utc.minute);
  print_field(COLON, utc.second);
  return PRINTED;
}

static PGM_P get_light(void) {
#ifdef SENSOR_ADC
  uint16_t counts = adc_read(SENSOR_ADC);
  serial_print(PSTR("LIGHT="));
  serial_print_number(counts, 1);
  return PRINTED;
#else
  return PSTR("ERR no sensor");
#endif
}

static PGM_P get_aging(void) {
  int8_t steps;
  if (!RTC_DS3231) return NO_AGING;
  if (!rtc_read_aging(&steps)) return NO_RTC;
  serial_print(steps < 0 ? PSTR("AGING=-") : PSTR("AGING="));
  serial_print_number(abs(steps), 1);
  return PRINTED;
}

static PGM_P set_aging(const char *text) {
  if (!RTC_DS3231) return NO_AGING;
  bool negative = serial_take(&text, DASH);
  if (!negative) serial_take(&text, PSTR("+"));
  uint16_t size;
  if (!serial_take_number(&text, 1, 3, &size) || *text || size > (negative ? 128U : 127U)) {
    return PSTR("ERR expected -128 to 127");
  }
  return rtc_write_aging(negative ? -size : size) ? OK : NO_RTC;
}

static PGM_P run(const char *line) {
  if (strcmp_P(line, PSTR("WHO")) == 0 || strcmp_P(line, PSTR("?")) == 0) {
    return PSTR("CLOCKWRIGHT " TEMPLATE_NAME);
  }
  if (strcmp_P(line, PSTR("GET UTC")) == 0) return get_utc();
  if (strcmp_P(line, PSTR("GET LIGHT")) == 0) return get_light();
  if (strcmp_P(line, PSTR("GET AGING")) == 0) return get_aging();
  if (serial_take(&line, PSTR("SET TIME"))) return set_time(line);
  if (serial_take(&line, PSTR("SET UTC"))) return set_utc(line);
  if (serial_take(&line, PSTR("SET AGING="))) return set_aging(line);
  return PSTR("ERR unknown command");
}

void commands_run(const char *line) {
  serial_reply(run(line));
}
