/* Long strings for tests of limits, and what tests ask of strings. */
#ifndef ODESHEET_TESTS_BASE_TEXTS_H
#define ODESHEET_TESTS_BASE_TEXTS_H

#include "base/arena.h"

/* A Source of a string literal. */
#define SOURCE(name, text)                                                                                   \
    {                                                                                                        \
        name, text, sizeof(text) - 1                                                                         \
    }

char *repeated(Arena *arena, const char *piece, int count);

void assert_contains(const char *text, const char *piece);

#endif
