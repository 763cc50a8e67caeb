// hal/delay.h on an AVR.
#pragma once

#include <util/delay.h>

#define delay_us _delay_us
#define delay_ms _delay_ms
