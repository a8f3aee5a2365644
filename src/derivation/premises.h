/* The usual premises of a sentence. Each is checked with the open step, and none is printed. */
#ifndef ODESHEET_DERIVATION_PREMISES_H
#define ODESHEET_DERIVATION_PREMISES_H

#include "derivation/forms.h"

/* For a claim that is the sentence's premise as it stands, such as a root with its count. */
Claim as_premise(Claim claim);

void premise_zero(Writer *w, const Expr *expr);
void premise_nonzero(Writer *w, const Expr *expr);
/* `sign` is the relation of the value to 0. */
void premise_sign(Writer *w, const Expr *value, RelationKind sign);
void premise_whole_number(Writer *w, const Expr *expr);

/* `polynomial` is a name or a key, for a polynomial in the variable or in an indeterminate. */
void premise_degree(Writer *w, const Expr *polynomial, int degree);
/* A multiplicity of 0 says that the number is no root. */
void premise_multiplicity(Writer *w, const Expr *polynomial, const Expr *root, int multiplicity);

#endif
