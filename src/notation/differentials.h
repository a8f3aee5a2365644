/* Equations in differentials, such as M dx + N dy = 0. */
#ifndef ODESHEET_NOTATION_DIFFERENTIALS_H
#define ODESHEET_NOTATION_DIFFERENTIALS_H

#include "notation/token.h"

/* Divides the equation by the differential of its variable. One with no two differentials stays as it is,
 * and gives false. `variable` may be NULL. */
bool divide_by_differential(TokenRuns clauses, const char *variable);

/* Whether it has first derivatives, and no others. Then y^3 is a power, and not a slip for y^(3). */
bool is_first_order(const TokenRun *equation);

/* Whether a first derivative of the unknown starts at the index. Before one, y(x + 1) is a product. */
bool starts_rate(const TokenRun *equation, int index, const char *unknown);

/* Whether the token at the index is the y of cos xy, which below the second order is cos(xy). */
bool joins_argument(const TokenRun *run, int index, const char *unknown);

/* Whether the bracket that opens there can only be a factor of the unknown before it, as in y'(1 + x^2). */
bool is_coefficient(const TokenRun *equation, int open, const char *variable);

#endif
