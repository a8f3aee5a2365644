/* Laplace transforms as a course teaches them: by a table and its rules, which each step cites by name. */
#ifndef ODESHEET_TECHNIQUE_LAPLACE_LAPLACE_H
#define ODESHEET_TECHNIQUE_LAPLACE_LAPLACE_H

#include "technique/fraction.h"

/* What a marker looks for. */
typedef enum {
    LINES_STEPS,
    LINES_TRANSFORMED,
    LINES_TRANSFORM,
    LINES_FRACTIONS,
    LINES_INVERSE,
    LINES_COUNT
} LaplaceLines;

/* The transforms of one derivation. */
typedef struct {
    Writer *writer;
    const Expr *s;
    JumpStyle jumps;
    Fractions fractions;
    Exprs looked_up; /* the transforms and inverses that have been shown */
    Series residues; /* the names of the coefficients at roots that have only names */
    Relations lines[LINES_COUNT];
    Relations table_lines; /* the completed squares, and the lines that were read backwards */
} Laplace;

/* Takes a letter for s, and binds it. */
Laplace *laplace_new(Writer *w);

/* e^(-delay s) times a fraction. */
typedef struct {
    Scalar delay;
    Fraction fraction;
} Delayed;

/* A transform as the sum of its terms. */
typedef LIST(Delayed) Image;

/* Joins it to any term with the same delay. */
void image_add(Field *field, Image *image, Delayed term);
Image image_mul(Field *field, Image a, Image b);
/* A tree in s, with its denominators factored. Refuses one with an exponential in a denominator. */
Image image_of_tree(Laplace *l, const Expr *tree);
const Expr *image_form(const Laplace *l, Image image);

/* A function and its transform, such as g(t) and G(s). */
typedef struct {
    const Expr *function, *transform;
} NamePair;

/* Takes the first of the space-separated letters whose capital is free too. */
NamePair laplace_names(Laplace *l, const char *candidates);
/* Y(s) for y. */
const Expr *transform_name(Laplace *l, const char *function);

const Expr *transform_of_form(const Laplace *l, const Expr *function);
const Expr *inverse_of_form(const Laplace *l, const Expr *transform);
/* The integral of f(t - τ) g(τ) from 0 to t, for the forms of f(t) and g(t). */
const Expr *convolution_integral(Laplace *l, const Expr *f, const Expr *g);
/* e^(-delay s), or 1. */
const Expr *delay_form(const Laplace *l, Scalar delay);
/* That times a form, and inside its numerator if it is one fraction. */
const Expr *with_delay(const Laplace *l, const Expr *form, Scalar delay);

/* Whether the line is yet to be shown. It then counts as shown. */
bool is_new_line(Laplace *l, const Expr *left);
/* Names a rule in the slot {rules} of the open step, once. */
void cite_rule(Laplace *l, const char *rule);
/* Adds the claim that was written last to a marker's lines. */
void mark_laplace_line(Laplace *l, LaplaceLines stage);

#endif
