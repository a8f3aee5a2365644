/* How much there is to a formula, which decides where and at what size it is set. */
#ifndef ODESHEET_PASSAGE_BULK_H
#define ODESHEET_PASSAGE_BULK_H

#include "formula/expr.h"

/* Whether it has a fraction that is too much to read at the size of running text. */
bool has_large_fraction(const Relation *relation);

#endif
