/* Equations with constant coefficients, for tests that must meet every kind of step. */
#ifndef ODESHEET_TESTS_FAMILIES_CONSTANT_COEFFICIENTS_EQUATIONS_H
#define ODESHEET_TESTS_FAMILIES_CONSTANT_COEFFICIENTS_EQUATIONS_H

#include "base/random.h"
#include "families/asking.h"

/* Fields of an Asking. */
#define UNDETERMINED(by) .methods = "undetermined", .rule = (by)
#define SERIES .methods = "series"

/* Between them, these bring every kind of step. */
extern const Asking varied_askings[];
extern const int varied_asking_count;

/* Roots and forcings come from one short list, so resonance of every kind is common. */
const char *random_equation(Arena *arena, Random *random);

#endif
