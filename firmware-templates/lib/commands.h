// The serial commands of every clock with an RTC. Each gets one line in reply.
//
//   WHO, ?                         CLOCKWRIGHT and the template's name
//   SET TIME=hh:mm[:ss]            OK; local time, on the day that the clock has
//   SET UTC=YYYY-MM-DDThh:mm:ss    OK
//   GET UTC                        UTC=YYYY-MM-DDThh:mm:ss, or UNSET
//   GET LIGHT                      LIGHT=n, the sensor's raw ADC value
//   SET AGING=n, GET AGING         OK, AGING=n; a DS3231's trim, from -128 to 127
//
// The reply to a command that fails is ERR and a reason.
// design.h: TEMPLATE_NAME, RTC_DS3231, and SENSOR_ADC if a sensor has a pin.
#pragma once

// Takes a line from serial_tick() that is no other command, and replies to it.
void commands_run(const char *line);
