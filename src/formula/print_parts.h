/* The printer's functions for each kind of node, which call one another. */
#ifndef ODESHEET_FORMULA_PRINT_PARTS_H
#define ODESHEET_FORMULA_PRINT_PARTS_H

#include "formula/shape.h"

/* Whether what follows a piece could pass for more of a function's argument, as the x of `\sin 2\,x` would.
 */
typedef enum { THEN_NOTHING, THEN_MORE } Then;

static inline bool is_text(const Pen *pen)
{
    return pen->style->format == PRINT_TEXT;
}

void write_tree(Pen *pen, const Expr *expr, Binding needed, Then then);

/* Any tree, in brackets if it binds less tightly than its place needs. Numbers and names never do. */
static inline void write_as(Pen *pen, const Expr *expr, Binding needed, Then then)
{
    if (expr->kind == EXPR_NUMBER)
        pen_number(pen, expr->text);
    else if (expr->kind == EXPR_NAME && !expr->order)
        pen_name(pen, expr->text);
    else
        write_tree(pen, expr, needed, then);
}

static inline void write_whole(Pen *pen, const Expr *expr)
{
    write_as(pen, expr, BINDS_SUM, THEN_NOTHING);
}

void write_bracketed(Pen *pen, const Expr *expr);

/* `exponent` is that of sin^2 x, or NULL. */
void write_call(Pen *pen, const Expr *call, const Expr *exponent, Then then);
void write_power(Pen *pen, const Expr *power, Then then);
void write_root(Pen *pen, const Expr *root);
void write_derivative(Pen *pen, const Expr *derivative, bool at_point);
/* Past three of them, the order in brackets. */
void write_primes(Pen *pen, int order);
void write_value_at(Pen *pen, const Expr *value);
void write_integral(Pen *pen, const Expr *integral);
void write_indexed(Pen *pen, const Expr *element);
void write_series(Pen *pen, const Expr *series);

/* A step or an impulse. */
void write_jump(Pen *pen, const Expr *jump);
void write_definite(Pen *pen, const Expr *integral);
void write_convolution(Pen *pen, const Expr *convolution);
void write_transform(Pen *pen, const Expr *transform);

void write_interval(Pen *pen, const Expr *interval);
void write_pieces(Pen *pen, const Expr *pieces);
void write_matrix(Pen *pen, const Expr *matrix);
/* In LaTeX, between bars. */
void write_determinant(Pen *pen, const Expr *matrix);

/* With the mark of a vector, if it has one. */
void write_name(Pen *pen, const Expr *name);

#endif
