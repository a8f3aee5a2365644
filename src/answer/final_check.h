/* The check that ends every solve. It trusts no step and no family:
 *
 * - Each formula that the result holds outside its steps is a tree that the verifier has checked. That covers
 *   the marker's lines and the fields of JSON.
 * - The whole solution, and each answer as it is printed, satisfies the problem as it was typed. */
#ifndef ODESHEET_ANSWER_FINAL_CHECK_H
#define ODESHEET_ANSWER_FINAL_CHECK_H

#include "answer/solved.h"

/* Call it once the steps are verified. `memo` is what verify_steps gave, or NULL. A failure is a failed
 * self-check, and ends the work. */
void final_check(const Solved *solved, Memo *memo);

#endif
