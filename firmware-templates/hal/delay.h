// Busy waits, for a part's timing. The argument must be a constant, and may have a fraction.
//
//   delay_us(microseconds)
//   delay_ms(milliseconds)
#pragma once

#include "delay-inline.h"
