/* Takes the words for stability out of an answer such as "y = 0 is unstable, and y = 4 is stable". */
#ifndef ODESHEET_GRADING_READING_STABILITY_H
#define ODESHEET_GRADING_READING_STABILITY_H

#include "answer/curves.h"

typedef struct {
    Text values;
    Stability stability; /* STABILITY_COUNT if none is given */
} SortedValues;

typedef LIST(SortedValues) SortedLists;

/* A word belongs to the values before it, unless the answer starts with one. All five languages are read. */
SortedLists split_by_stability(Arena *arena, const Text *typed);

#endif
