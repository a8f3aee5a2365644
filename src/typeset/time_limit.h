/* How long TeX or pandoc may take over a document. */
#ifndef ODESHEET_TYPESET_TIME_LIMIT_H
#define ODESHEET_TYPESET_TIME_LIMIT_H

#include <stddef.h>

/* In seconds: what the environment's `variable` says, or else `slowness` times the usual for `size` bytes. */
int time_limit(const char *variable, size_t size, int slowness);

#endif
