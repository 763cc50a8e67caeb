// hal/delay.h on this computer, where nothing waits.
#pragma once

#define delay_us(time) (void)(time)
#define delay_ms(time) (void)(time)
