/* One boundary problem while it is being solved.
 *
 * With y = e^(αs) u and s for the distance from the left end, the equation is u'' + νu = 0, where ν is linear
 * in the letter. The three cases are ν = -μ^2, ν = 0 and ν = μ^2. */
#ifndef ODESHEET_EIGENVALUES_SOLVER_H
#define ODESHEET_EIGENVALUES_SOLVER_H

#include "answer/answering.h"
#include "derivation/premises.h"

/* Where they are separated, a condition is `value` u + `slope` u' = 0 at one end. Where they are joined, it
 * is `value` times a difference between the ends. */
typedef struct {
    const Condition *condition;
    Scalar value, slope;
} End;

typedef struct {
    const Expr *letter;
    Scalar level, scale; /* the letter is level + scale ν */
    Scalar growth;       /* α */
    Scalar left, length;
    int joined;  /* 1 for periodic conditions, -1 for antiperiodic ones, and 0 for separated ones */
    End ends[2]; /* left and right; or, if joined, for the values and for the slopes */
} Boundary;

/* Refuses what is not of this form. */
Boundary boundary_read(Writer *w, Problem *problem, const Ask *ask);

/* `cosine` C(μL) + `sine` S(μL), which vanishes at an eigenvalue. C and S are cosh and sinh where ν < 0. */
typedef struct {
    Sign sign; /* of ν */
    Scalar cosine, sine;
    const Expr *form;
} Determinant;

typedef enum { FOUND_ONE, FOUND_SEQUENCE, FOUND_ROOTS } FoundKind;

/* One eigenvalue, a formula in n for a sequence of them, or a formula in μ for the roots of an equation. */
typedef struct {
    FoundKind kind;
    const Expr *value;
    Exprs functions;
    Determinant determinant; /* for roots */
    Claim equation;
    Scalars roots; /* the first few, as μL: a lower and an upper bound for each */
} Found;

/* What a marker looks for. */
typedef enum { LINES_GENERAL, LINES_BOUNDARY, LINES_VALUES, LINES_FUNCTIONS, LINE_KINDS } EigenLines;

typedef struct {
    Writer *writer;
    Solved *solved;
    const Ask *ask;
    Boundary boundary;
    const Expr *mu, *n, *constants[2];
    LIST(Found) found;
    Relations lines[LINE_KINDS];
} EigenSolver;

/* In forms.c. */
/* The letter's value for a sign of ν and a value of μ. */
Scalar eigenvalue_at(const EigenSolver *s, Sign sign, Scalar mu);
/* e^(αs) (weights[0] C(μs) + weights[1] S(μs)), with s counted from `origin`. The weights may be NULL. */
const Expr *trial_form(const EigenSolver *s, Sign sign, Scalar mu, Scalar origin,
                       const Expr *const weights[2]);
const Expr *wave_at(const EigenSolver *s, Sign sign, int wave, Scalar angle);
/* The equation's left side less its right, for whatever the letter and the unknown are bound to. */
const Expr *equation_residual(const EigenSolver *s);
/* Puts a comparison into a slot, and holds it to the gap between its sides, which a weaker one would not
 * have. */
void put_comparison(const EigenSolver *s, const char *slot, const Expr *left, RelationKind kind,
                    const Expr *right, Scalar gap);
Scalar mu_of(const EigenSolver *s);
/* Displays a claim, and adds it to a marker's lines. */
void show_marked(EigenSolver *s, EigenLines kind, Claim claim);

/* In separated.c and joined.c. Each goes on from the general solution of a case. */
void solve_separated(EigenSolver *s, Sign sign);
void solve_joined(EigenSolver *s, Sign sign);

/* In sequences.c. The open step has shown that the sine or the cosine of μ `span` vanishes. Returns μ as a
 * formula in n, which stands for 2n - 1 in the case of the cosine. */
Scalar show_sequence(EigenSolver *s, int wave, Scalar span);
void add_sequence(EigenSolver *s, int wave, Scalar mu, Exprs functions);
void add_single(EigenSolver *s, Sign sign, Scalar mu, Exprs functions);

/* In roots.c. For separated conditions with no other letters. */
enum { ROOTS_GIVEN = 4 };
Scalars bracket_roots(const EigenSolver *s, const Determinant *determinant);

/* In results.c. */
void give_eigenvalues(EigenSolver *s, Answer *answer);

#endif
