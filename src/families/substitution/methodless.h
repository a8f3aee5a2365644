/* What a family needs that has no method of solving, and so no mistakes and no measure of difficulty. */
#ifndef ODESHEET_SUBSTITUTION_METHODLESS_H
#define ODESHEET_SUBSTITUTION_METHODLESS_H

#include "families/family.h"

/* Reads the conditions. Refuses a model, and a method that was named for this very problem. */
void start_without_methods(Problem *problem, const Solved *solved);
/* For a problem with no mistakes, and so nothing to choose among. */
Attempts no_attempts(Problem *problem);

/* Any draw is as nice as another. */
extern const Appraisal any_draw;

#endif
