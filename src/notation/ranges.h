/* Where the variable lies, as a remark or an answer says it. Both give an EXPR_INTERVAL. */
#ifndef ODESHEET_NOTATION_RANGES_H
#define ODESHEET_NOTATION_RANGES_H

#include "notation/read.h"
#include "notation/token.h"

/* The range so far, which may be NULL, with any end that the remark adds. A remark is free text, so one that
 * is no interval adds nothing. */
const Expr *range_with_remark(const Expr *range, const TokenRun *remark, const Vocabulary *vocabulary);

/* Inequalities, or two ends in brackets. */
const Expr *read_range(Work *work, const Text *text, const Vocabulary *vocabulary);

#endif
