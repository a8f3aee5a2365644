/* Gives a tree its exact value as an elementary function, in a scope that has a domain. `evaluate` comes
 * here, and returns the value as a constant that holds the variable: see number/function.h.
 *
 * A name may be bound to such a value, as the u of a substitution is. An integral or a derivative with
 * respect to it is then taken by the chain rule. */
#ifndef ODESHEET_CALCULUS_ELEMENTARY_VALUE_H
#define ODESHEET_CALCULUS_ELEMENTARY_VALUE_H

#include "calculus/elementary/domain.h"

/* Refuses a root, a logarithm or bars unless what is under them is proved to keep its sign on the interval.
 * That is not asked where the interval is local, nor of what holds an unknown or a name for a function. */
Scalar elementary_value(const Scope *scope, const Expr *expr);

Scalar domain_variable(const Scope *scope);

_Noreturn void reject_not_elementary(const Scope *scope, const Expr *expr);

/* The exponent of a power of an operator. Refuses all but a natural number. */
int operator_power(const Scope *scope, const Expr *power);

const Expr *with_name_replaced(Arena *arena, const Expr *expr, const char *name, const Expr *replacement);

/* The value of a call of arcsin or arccos, with or without a domain. `square` is 1 - sine^2, of that sign. */
Scalar arc_of(const Scope *scope, const Expr *call, Scalar sine, Scalar square, Sign sign);

#endif
