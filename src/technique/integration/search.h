/* The search for a way to an integral. Private to this folder. */
#ifndef ODESHEET_TECHNIQUE_INTEGRATION_SEARCH_H
#define ODESHEET_TECHNIQUE_INTEGRATION_SEARCH_H

#include "technique/integration/integrate.h"
#include "technique/partial_fractions.h"

typedef enum {
    BY_TABLE,
    BY_TERMS,
    BY_REWRITING,
    BY_FRACTIONS,
    BY_SUBSTITUTION, /* u = inner(x) */
    BY_ANGLE,        /* the same, but it is written x = outer(u) */
    BY_PARTS,
    BY_NOTHING,
} IntegralRule;

typedef struct Way Way;
typedef LIST(const Way *) Ways;

struct Way {
    IntegralRule rule;
    const char *phrase;
    const Base *x;
    Formula integrand, result;
    Ways next; /* the terms, or the one integral that it leads to */
    const Base *u;
    Formula inner, outer;  /* of a substitution, `outer` is a sum that is a multiple of `inner`, or zero */
    Formula rational;      /* the factor that is split into partial fractions */
    Formula first, second; /* the u and the v of parts */
    int level;             /* how many substitutions lie round it */
};

enum { DEEPEST_SUBSTITUTION = 3, DEEPEST_NESTING = 4 };

typedef struct {
    Writer *writer;
    Algebra *a;
    Formula beside;                                /* as the integrator has it */
    const char *letters[DEEPEST_SUBSTITUTION + 1]; /* for a new variable at each level */
    const char *angles[2];                         /* θ, and another for use inside it */
    const char *partner;                           /* the v of parts */
    const char *dummies[DEEPEST_NESTING];          /* for an integral that stays, and for each one round it */
    int level, tries, angles_open;
    int64_t spent; /* the problem's work when the search began */
    Formulas open; /* the integrands that are being worked on, which a way must not come back to */
} Search;

/* Whether the search has had its share of the problem's work. */
bool is_spent(const Search *s);

/* NULL if there is none. */
const Way *find_way(Search *s, Formula f, const Base *x);
/* For a whole integrand. It takes the angles of what is `beside` it, and tries some costlier rules too. */
const Way *find_fitting_way(Search *s, Formula f, const Base *x);
/* Where there is none: the terms that have one, and an integral from a point for the others. */
const Way *way_leaving_rest(Search *s, Formula f, const Base *x);
/* Only if the table has each term. */
const Way *by_table(Search *s, Formula f, const Base *x);
/* The integral that the way leads to is `next`. Its result is that one's, until the caller says otherwise. */
Way *way_through(Search *s, IntegralRule rule, const char *phrase, Formula f, const Base *x, const Way *next);

/* NULL also if the integrand is the same. */
const Way *by_rewriting(Search *s, const char *phrase, Formula f, const Base *x, Formula rewritten);
const Way *by_terms(Search *s, Formula f, const Base *x);

typedef struct {
    Formula inner;
    bool tangent;
    Scalar power; /* that the term has of `inner`, where its factors stand apart there */
    Formula sum;  /* of the term, where `inner` is that over an exponential */
} Candidate;

typedef LIST(Candidate) Candidates;

Candidates candidates_in(const Search *s, Monomial m, const Base *x, bool at_once);
/* The sum of the exponents of e. */
Formula total_exponent(Algebra *a, Monomial m);
/* For an integral in a new variable. */
const Way *inner_way(Search *s, Formula f, const Base *u, bool at_once);
Formula without_constant(Algebra *a, Formula f);

/* With `at_once`, only one that leads straight to the table. */
const Way *by_substitution(Search *s, Monomial m, const Base *x, bool at_once);
const Way *by_angle(Search *s, Monomial m, const Base *x);
const Way *by_parts(Search *s, Formula f, const Base *x);
/* Parts on one term, whose new integral cancels others. */
const Way *by_cancelling_parts(Search *s, Formula f, const Base *x);
/* Likewise, but it tries every way to divide a term's factors. */
const Way *by_product_rule(Search *s, Formula f, const Base *x);

const Way *by_identity(Search *s, Monomial m, const Base *x);
/* It leads to u = tan(x/2), and is the last to be tried. */
const Way *by_half_angle(Search *s, Monomial m, const Base *x);
const Way *by_regrouping(Search *s, Formula f, const Base *x);
const Way *by_exponentials(Search *s, Formula f, const Base *x);
/* For a polynomial times exponentials, sines and cosines. */
const Way *for_quasi_term(Search *s, Monomial m, const Base *x);
const Way *for_hyperbolic_term(Search *s, Monomial m, const Base *x);

/* The coefficient, and the whole powers of polynomials. */
Monomial rational_part(Algebra *a, Monomial m, const Base *x);
bool has_linear_denominator(Algebra *a, Monomial m, const Base *x);
const Way *by_fractions(Search *s, Monomial m, const Base *x);
/* As with partial fractions, but for a factor of the denominator such as cos x or e^x + 1. */
const Way *by_logarithmic_part(Search *s, Formula f, const Base *x);
const Way *by_splitting_numerator(Search *s, Monomial m, const Base *x);

bool table_integral(Algebra *a, Monomial m, const Base *x, Formula *result);

/* The powers that depend on the variable, with the coefficient 1. */
Monomial varying_part(Algebra *a, Monomial m, const Base *x);

/* A quadratic that is positive at the sample: lead ((x - centre)^2 + excess). */
typedef struct {
    Formula value;
    Scalar lead, centre, excess;
    Scalar exponent; /* that it has in its term */
} Quadratic;

/* The one under a square root in the term, or else one that it divides by. */
bool find_quadratic(Algebra *a, Monomial m, const Base *x, Quadratic *q);

/* Has split_fraction work on a rational term, and returns the parts. */
Formula split_rational(Writer *w, Algebra *a, Monomial m, const Base *x);

#endif
