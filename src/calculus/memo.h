/* Remembers the values of trees. A derivation writes the same exponentials, sines and polynomials again and
 * again, and equal trees have equal values for as long as none of their names is bound again. */
#ifndef ODESHEET_CALCULUS_MEMO_H
#define ODESHEET_CALCULUS_MEMO_H

#include "calculus/denotation.h"

/* A memo serves one domain. This is the earlier one if that served the scope's, and otherwise a new one. */
Memo *memo_for(const Scope *scope, Memo *earlier);

typedef struct Remembered Remembered;

/* Where a value that was not found is to go. */
typedef struct {
    Denotation *value; /* for the caller to fill; NULL if the tree is not one to remember */
    Remembered *entry;
    unsigned uses;
} Vacancy;

/* The value of an equal tree, or NULL. The scope need have no memo. */
const Denotation *memo_find(const Scope *scope, const Expr *expr, Vacancy *vacancy);

/* Keeps the value that the vacancy has been filled with, unless working it out was noted as a use. */
void memo_keep(const Scope *scope, const Vacancy *vacancy);

/* Says that the tree being worked out has done more than yield a value, and must be worked out each time.
 * Takes NULL. */
void memo_note_use(Memo *memo);

#endif
