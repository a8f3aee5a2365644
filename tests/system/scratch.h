/* A folder for one test's files. What fails here fails the test. */
#ifndef ODESHEET_TESTS_SYSTEM_SCRATCH_H
#define ODESHEET_TESTS_SYSTEM_SCRATCH_H

#include "base/arena.h"

/* Its name has a space and an accent, as a user's may. */
const char *scratch_make(Arena *arena);

void scratch_write(const char *path, const char *text);

/* With all that is in it. */
void scratch_remove(const char *folder);

#endif
