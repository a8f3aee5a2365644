#include "typeset/time_limit.h"

#include <stdlib.h>

enum { LEAST_SECONDS = 30, BYTES_PER_SECOND = 20000, MOST_SECONDS = 1000000 };

int time_limit(const char *variable, size_t size, int slowness)
{
    const char *chosen = getenv(variable);
    long seconds = chosen ? strtol(chosen, NULL, 10) : 0;
    if (seconds <= 0)
        seconds = slowness * (LEAST_SECONDS + (long)(size / BYTES_PER_SECOND));
    return seconds < MOST_SECONDS ? (int)seconds : MOST_SECONDS;
}
