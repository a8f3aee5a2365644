/* Elementary functions as a book writes them: sums of products of powers. Methods work in these, so that
 * sec^3 x stays what it is. Nothing here is trusted: the verifier gives the printed trees their values anew.
 *
 * Formulas are immutable, and zero when zeroed. Like terms are gathered, but equal functions may differ in
 * form. */
#ifndef ODESHEET_CALCULUS_ELEMENTARY_FORMULA_H
#define ODESHEET_CALCULUS_ELEMENTARY_FORMULA_H

#include "calculus/elementary/domain.h"

typedef struct Base Base;

/* A base that is negative at the sample keeps its sign in the whole part of the exponent: b^(3/2) is b √|b|.
 */
typedef struct {
    const Base *base;
    Scalar exponent;
} Raised;

/* Its powers come in the order that their bases were made. No exponent is 0. */
typedef struct {
    Scalar coefficient;
    const Raised *items;
    int count;
} Monomial;

typedef struct {
    const Monomial *items;
    int count;
} Formula;

typedef LIST(Formula) Formulas;

/* In the order that factors are printed. */
typedef enum {
    BASE_VARIABLE,
    BASE_SUM, /* its argument, which has several terms and no common factor */
    BASE_EXP, /* of one term with the coefficient 1 */
    BASE_SIN,
    BASE_COS,
    BASE_SINH,
    BASE_COSH,
    BASE_LOG, /* with bars */
    BASE_ARCTAN,
    BASE_ARCSIN,
    BASE_INTEGRAL, /* from a point to the problem's variable */
    BASE_UNKNOWN,  /* a derivative of an unknown function */
} BaseKind;

/* Sets of kinds, as bits. The last are those that no identity or common denominator changes. */
#define KINDS_ALGEBRAIC (1U << BASE_VARIABLE | 1U << BASE_SUM)
#define KINDS_CIRCULAR (1U << BASE_SIN | 1U << BASE_COS)
#define KINDS_HYPERBOLIC (1U << BASE_SINH | 1U << BASE_COSH)
#define KINDS_INERT (~0U << BASE_LOG)

/* Equal bases are one, so they are compared by their addresses. */
struct Base {
    BaseKind kind;
    Formula argument;
    const char *name; /* of a variable or an unknown; of an integral's own variable */
    int order;        /* of an unknown */
    Scalar from;      /* of an integral */
    int index;
    unsigned kinds; /* a bit for its own, and for that of each base inside it */
    double value;   /* at the sample */
    bool positive;  /* a variable that is so everywhere; a logarithm that was typed without bars */
    struct {
        bool asked, bare;
        Interval on;
    } bars;        /* of a logarithm: whether it needs none, on the interval that was last asked about */
    bool reversed; /* a sum that was met as 1 - x, and not as x - 1 */
};

/* The bases of one problem. */
typedef struct {
    Field *field;
    Arena *arena;
    Scope scope; /* gives constants their values */
    Domain *domain;
    const Base *x;
    LIST(Base *) bases;
    bool unreal;           /* a root or a logarithm was taken of what is negative at the sample */
    bool drops_bars;       /* wherever the interval allows, and not only where every interval would */
    bool keeps_hyperbolas; /* sinh and cosh are read as bases, and not as exponentials */
} Algebra;

Algebra *algebra_new(const Scope *scope, Domain *domain);

/* A further variable, such as that of a substitution. */
const Base *algebra_variable(Algebra *a, const char *name, double value, bool positive);

/* The base of that kind, argument and name, which is added if it is new. */
Base *algebra_base(Algebra *a, Base wanted);

Formula formula_constant(Algebra *a, Scalar value);
Formula formula_integer(Algebra *a, int value);
Formula formula_raised(Algebra *a, const Base *base, Scalar exponent);
Formula formula_of_base(Algebra *a, const Base *base);
Formula formula_of_monomial(Algebra *a, Monomial m);
Formula formula_unknown(Algebra *a, const char *name, int order);
Formula formula_of_poly(Algebra *a, Poly p, const Base *x);

Formula formula_add(Algebra *a, Formula f, Formula g);
Formula formula_sub(Algebra *a, Formula f, Formula g);
Formula formula_scale(Algebra *a, Formula f, Scalar factor);
Formula formula_negate(Algebra *a, Formula f);
/* Term by term. A power of a sum stays whole. */
Formula formula_mul(Algebra *a, Formula f, Formula g);
/* These two factor what they divide by or raise. */
Formula formula_div(Algebra *a, Formula f, Formula g);
Formula formula_power(Algebra *a, Formula f, Scalar exponent);
/* With the whole powers of sums multiplied out. */
Formula formula_expanded(Algebra *a, Formula f);

Monomial monomial_mul(Algebra *a, Monomial m, Monomial n);
Monomial monomial_div(Algebra *a, Monomial m, Monomial n);
Monomial monomial_power(Algebra *a, Monomial m, Scalar exponent);
/* 0 where the base is absent. */
Scalar monomial_exponent(Monomial m, const Base *base);
Monomial monomial_without(Algebra *a, Monomial m, const Base *base);
/* The powers whose kinds are among the bits, with the coefficient 1. */
Monomial monomial_part(Algebra *a, Monomial m, unsigned kinds);
/* Whether they differ in their coefficients at most. */
bool monomials_alike(Algebra *a, Monomial m, Monomial n);

/* Whether they have the same terms. */
bool formula_same(Algebra *a, Formula f, Formula g);
/* Whether f has the terms of g, each times one constant. `g` is not zero. */
bool formula_is_multiple(Algebra *a, Formula f, Formula g, Scalar *multiple);
bool formula_to_constant(Formula f, Scalar *value);
/* These look at the terms as they stand. */
bool formula_to_poly(Algebra *a, Formula f, const Base *x, Poly *p);
bool formula_is_linear(Algebra *a, Formula f, const Base *x, Scalar *slope, Scalar *offset);

/* Whether a base is in it, at any depth. */
bool formula_mentions(Formula f, const Base *base);
bool formula_holds(Formula f, BaseKind kind);

/* Of the powers, by what they are and not by how they came. It is the same on every machine. */
uint64_t powers_hash(Algebra *a, Monomial m);

/* At the sample. */
double formula_estimate(Algebra *a, Formula f);
/* The greatest whole number that an exponent reaches. */
int exponent_floor(Algebra *a, Scalar exponent);

#endif
