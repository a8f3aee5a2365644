/* A reply is multiplied out just so far that each coefficient, rate and phase is one formula of numbers. */
#include "grading/rounding/inexact.h"

enum { LARGEST_FORMULA = 4000 };

/* number × rest, where the first has no letter and no i. Either is NULL for 1. */
typedef struct {
    const Expr *number, *rest;
} Addend;

typedef LIST(Addend) Addends;

typedef struct {
    const Grader *grader;
    Arena *arena;
    Leeway leeway;
    bool entire; /* the reply is one number */
    Inexact inexact;
} Gathering;

static Addends spread(Gathering *g, const Expr *expr, bool wholly);

static bool is_number(const Expr *expr)
{
    return !expr_holds(expr, EXPR_NAME) && !expr_holds(expr, EXPR_I) && !expr_holds(expr, EXPR_PIECES) &&
           !expr_holds(expr, EXPR_MATRIX);
}

static bool varies(const Gathering *g, const Expr *expr)
{
    return expr && expr_mentions(expr, g->grader->scope.variable);
}

static const Expr *or_one(const Gathering *g, const Expr *factor)
{
    return factor ? factor : expr_integer(g->arena, 1);
}

static const Expr *times(const Gathering *g, const Expr *a, const Expr *b)
{
    return a && b ? expr_times(g->arena, a, b) : a ? a : b;
}

static Addends just(const Gathering *g, const Expr *number, const Expr *rest)
{
    Addends addends = {0};
    PUSH(g->arena, addends, (Addend){number, rest});
    return addends;
}

/* Like terms are joined, so that what cancels earns no leeway. */
static void add(const Gathering *g, Addends *sum, Addend term)
{
    work_spend(g->grader->work, (term.number ? expr_size(term.number) : 1) +
                                    (int64_t)(sum->count + 1) * (term.rest ? expr_size(term.rest) : 1));
    EACH (known, *sum)
        if (known->rest && term.rest ? expr_same(known->rest, term.rest) : known->rest == term.rest) {
            known->number = expr_plus(g->arena, or_one(g, known->number), or_one(g, term.number));
            return;
        }
    if (sum->count == MOST_DECIMALS)
        work_leave(g->grader->work);
    PUSH(g->arena, *sum, term);
}

static Addends multiplied(const Gathering *g, Addends first, Addends second)
{
    Addends product = {0};
    EACH (a, first)
        EACH (b, second)
            add(g, &product, (Addend){times(g, a->number, b->number), times(g, a->rest, b->rest)});
    return product;
}

/* The k of 0.33 k x or of 0.33 i k x. False if the rest is no such multiple of the variable. */
static bool find_cofactor(const Gathering *g, const Expr *rest, Scalar *cofactor)
{
    Field *field = g->grader->field;
    Poly line;
    if (free_names(&g->grader->scope, rest).count ||
        !quasi_to_poly(field, evaluate_function(&g->grader->scope, rest), &line) || poly_degree(line) != 1)
        return false;
    Scalar slope = poly_leading(line);
    *cofactor = scalar_is_real(field, slope) ? slope : scalar_im(field, slope);
    return true;
}

/* `role` is that of the sum which the term stands in. */
static Role role_of(const Gathering *g, Addend term, Role role, Scalar *cofactor)
{
    if (role == ROLE_LINEAR || role == ROLE_BURIED)
        return role;
    if (varies(g, term.rest))
        return find_cofactor(g, term.rest, cofactor) ? ROLE_RATE : ROLE_BURIED;
    bool phase = role == ROLE_ANGLE ? !term.rest : term.rest && term.rest->kind == EXPR_I;
    return phase ? ROLE_ANGLE : ROLE_BURIED;
}

static const Expr *named(Gathering *g, Addend term, Role role)
{
    Field *field = g->grader->field;
    Decimal decimal;
    if (!term.number || !bound_number(g->grader, term.number, g->leeway, g->entire, &decimal))
        return term.number;
    decimal.cofactor = SCALAR_ONE;
    decimal.role = role_of(g, term, role, &decimal.cofactor);
    decimal.perhaps_exact = decimal.role != ROLE_LINEAR;
    if (scalar_sign(field, decimal.value) != SIGN_NEGATIVE)
        return inexact_add(g->arena, &g->inexact, decimal);
    Scalar least = scalar_negate(field, decimal.most);
    decimal.most = scalar_negate(field, decimal.least);
    decimal.least = least;
    decimal.value = scalar_negate(field, decimal.value);
    return expr_negate(g->arena, inexact_add(g->arena, &g->inexact, decimal));
}

static const Expr *joined(Gathering *g, Addends terms, Role role)
{
    Exprs parts = {0};
    EACH (term, terms) {
        const Expr *number = named(g, *term, role);
        PUSH(g->arena, parts, or_one(g, times(g, number, term->rest)));
    }
    return parts.count ? expr_sum(g->arena, parts) : expr_integer(g->arena, 0);
}

/* A sum with exact coefficients stays one factor, so that a decimal before it stands for one number. */
static Addends spread_sum(Gathering *g, const Expr *sum, bool wholly)
{
    Addends terms = {0};
    for (int i = 0; i < sum->count; i++) {
        Addends more = spread(g, sum->parts[i], wholly);
        EACH (term, more)
            add(g, &terms, *term);
    }
    EACH (term, terms)
        wholly = wholly || (term->number && is_loose(term->number, g->leeway));
    return wholly ? terms : just(g, NULL, joined(g, terms, ROLE_LINEAR));
}

static const Expr *reciprocal(const Gathering *g, const Expr *factor)
{
    return factor ? expr_binary(g->arena, EXPR_QUOTIENT, or_one(g, NULL), factor) : NULL;
}

static Addends spread_reciprocal(Gathering *g, const Expr *divisor)
{
    Addends terms = spread(g, divisor, false);
    if (terms.count > 1)
        return just(g, NULL, reciprocal(g, joined(g, terms, ROLE_BURIED)));
    return just(g, reciprocal(g, terms.items[0].number), reciprocal(g, terms.items[0].rest));
}

/* b^(ax + c) is e^(c ln b) e^(ax ln b). */
static Addends spread_exponential(Gathering *g, const Expr *base, const Expr *exponent)
{
    const Expr *e = expr_leaf(g->arena, EXPR_E, NULL), *size = NULL;
    const Expr *logarithm = base->kind == EXPR_E ? NULL : expr_call(g->arena, CALL_LOG, base);
    Addends terms = spread(g, exponent, true), rates = {0};
    EACH (term, terms)
        if (term->rest)
            PUSH(g->arena, rates, (Addend){times(g, term->number, logarithm), term->rest});
        else
            size = expr_binary(g->arena, EXPR_POWER, base, or_one(g, term->number));
    return just(g, size, expr_binary(g->arena, EXPR_POWER, e, joined(g, rates, ROLE_RATE)));
}

static Role role_within(const Expr *whole)
{
    if (whole->kind != EXPR_CALL)
        return ROLE_BURIED;
    if (whole->function == CALL_SIN || whole->function == CALL_COS)
        return ROLE_ANGLE;
    return whole->function == CALL_SINH || whole->function == CALL_COSH ? ROLE_RATE : ROLE_BURIED;
}

static Addends spread_within(Gathering *g, const Expr *expr)
{
    Expr *copy = expr_copy(g->arena, expr);
    Role role = role_within(expr);
    for (int i = 0; i < expr->count; i++)
        copy->parts[i] = joined(g, spread(g, expr->parts[i], role != ROLE_BURIED), role);
    return just(g, NULL, copy);
}

/* Or the entries of a matrix. */
static Addends spread_pieces(Gathering *g, const Expr *pieces)
{
    Expr *copy = expr_copy(g->arena, pieces);
    for (int i = 0; i < pieces->count; i += pieces->kind == EXPR_PIECES ? 2 : 1)
        copy->parts[i] = joined(g, spread(g, pieces->parts[i], false), ROLE_LINEAR);
    return just(g, NULL, copy);
}

/* `wholly` multiplies out every sum, as is needed to tell a rate from a phase. */
static Addends spread(Gathering *g, const Expr *expr, bool wholly)
{
    if (is_number(expr))
        return just(g, expr, NULL);
    if (expr->kind == EXPR_PIECES || expr->kind == EXPR_MATRIX)
        return spread_pieces(g, expr);
    /* Where a function jumps is taken exactly. */
    if (expr->kind == EXPR_STEP || expr->kind == EXPR_IMPULSE)
        return just(g, NULL, expr);
    if (expr->kind == EXPR_SUM)
        return spread_sum(g, expr, wholly);
    if (expr->kind == EXPR_POWER && is_number(expr->parts[0]))
        return spread_exponential(g, expr->parts[0], expr->parts[1]);
    if (expr->kind != EXPR_NEGATION && expr->kind != EXPR_PRODUCT && expr->kind != EXPR_QUOTIENT)
        return spread_within(g, expr);
    Addends product = just(g, expr->kind == EXPR_NEGATION ? expr_integer(g->arena, -1) : NULL, NULL);
    for (int i = 0; i < expr->count; i++)
        product = multiplied(g, product,
                             expr->kind == EXPR_QUOTIENT && i == 1 ? spread_reciprocal(g, expr->parts[i])
                                                                   : spread(g, expr->parts[i], wholly));
    return product;
}

Inexact inexact_gathered(const Grader *grader, const Expr *expr, Leeway leeway)
{
    Gathering g = {grader, grader->arena, leeway, is_number(expr)};
    if (!leeway.wholes && !is_loose(expr, leeway))
        return g.inexact;
    if (expr_size(expr) > LARGEST_FORMULA)
        work_leave(grader->work);
    g.inexact.tree = joined(&g, spread(&g, expr, false), ROLE_LINEAR);
    return g.inexact;
}
