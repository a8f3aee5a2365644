/* Answers, facts and a marker's lines are printed outside the steps. Each must be a side of a verified claim.
 */
#ifndef ODESHEET_ANSWER_LOOSE_FORMULAS_H
#define ODESHEET_ANSWER_LOOSE_FORMULAS_H

#include "answer/solved.h"

/* Rejects, in the scope, the first that is not. */
void check_loose_formulas(const Solved *solved, const Scope *scope);

#endif
