#include "calculus/elementary/collect.h"

#include "calculus/elementary/calls.h"
#include "calculus/elementary/factors.h"
#include "calculus/elementary/trees.h"
#include "number/form.h"

/* The terms that have one factor, without it. */
typedef struct {
    Monomial factor;
    Formula coefficient;
} Share;

typedef LIST(Share) Shares;

Formula formula_shorter(Algebra *a, Formula first, Formula second)
{
    return expr_size(formula_tree(a, second)) < expr_size(formula_tree(a, first)) ? second : first;
}

static Share *share_of(Algebra *a, Shares *shares, Monomial factor)
{
    EACH (share, *shares)
        if (monomials_alike(a, share->factor, factor))
            return share;
    PUSH(a->arena, *shares, (Share){factor});
    return &shares->items[shares->count - 1];
}

static Shares shares_of(Algebra *a, Formula f, unsigned kinds)
{
    Shares shares = {0};
    EACH (m, f) {
        Share *share = share_of(a, &shares, monomial_part(a, *m, kinds));
        share->coefficient =
            formula_add(a, share->coefficient, formula_of_monomial(a, monomial_div(a, *m, share->factor)));
    }
    return shares;
}

static Formula times_factor(Algebra *a, Formula f, Monomial factor)
{
    return formula_mul(a, f, formula_of_monomial(a, factor));
}

/* Logarithms */

/* One that stands by itself, and whose argument is a product with no wave in it. */
static const Base *plain_log(Algebra *a, Monomial m)
{
    const Base *log = m.count == 1 ? m.items[0].base : NULL;
    bool plain = log && log->kind == BASE_LOG && scalar_equal(a->field, m.items[0].exponent, SCALAR_ONE) &&
                 log->argument.count == 1 &&
                 !monomial_part(a, log->argument.items[0], ~(KINDS_ALGEBRAIC | 1U << BASE_EXP)).count;
    return plain ? log : NULL;
}

Formula with_logs_split(Algebra *a, Formula f)
{
    Formula sum = {0};
    Shares shares = shares_of(a, f, KINDS_INERT);
    EACH (share, shares) {
        const Base *log = plain_log(a, share->factor);
        Formula factor = log ? formula_log(a, log->argument) : formula_of_monomial(a, share->factor);
        sum = formula_add(a, sum, formula_mul(a, share->coefficient, factor));
    }
    return sum;
}

static Monomial log_factor(Algebra *a, Formula argument)
{
    return formula_whole_log(a, argument).items[0];
}

/* Of two opposite logarithms, the one of 1 - x goes below the line, or else the one that is subtracted. */
static bool goes_below(Algebra *a, Share first, Share second)
{
    bool negative = formula_estimate(a, first.factor.items[0].base->argument) < 0;
    if (negative != (formula_estimate(a, second.factor.items[0].base->argument) < 0))
        return negative;
    return scalar_looks_negative(a->field, formula_factored(a, first.coefficient).coefficient);
}

/* ln|x + 1| - ln|x - 1| is the logarithm of a quotient, and with a plus sign it is ln|x^2 - 1|. */
static void join_pair(Algebra *a, Share *first, Share *second)
{
    const Base *p = plain_log(a, first->factor), *q = plain_log(a, second->factor);
    if (!p || !q || !first->coefficient.count || !second->coefficient.count)
        return;
    Formula product = formula_mul(a, p->argument, q->argument);
    if (formula_vanishes(a, formula_add(a, first->coefficient, second->coefficient))) {
        bool over = goes_below(a, *first, *second);
        Formula quotient = formula_div(a, (over ? q : p)->argument, (over ? p : q)->argument);
        *first = (Share){log_factor(a, quotient), (over ? second : first)->coefficient};
        second->coefficient = (Formula){0};
    } else if (formula_expanded(a, product).count == 2 && formula_holds(p->argument, BASE_SUM) &&
               formula_holds(q->argument, BASE_SUM) &&
               formula_vanishes(a, formula_sub(a, first->coefficient, second->coefficient))) {
        first->factor = log_factor(a, product);
        second->coefficient = (Formula){0};
    }
}

/* ln(e^x + 1) - x is ln(1 + e^(-x)). */
static void join_exponent(Algebra *a, Share *share, Share *plain)
{
    const Base *log = plain_log(a, share->factor);
    if (!log || !share->coefficient.count || !formula_holds(log->argument, BASE_EXP))
        return;
    Monomial lead = formula_leading(a, formula_expanded(a, log->argument));
    Formula growth = formula_of_monomial(a, monomial_part(a, lead, 1U << BASE_EXP));
    Formula taken = formula_expanded(a, formula_mul(a, share->coefficient, formula_log(a, growth)));
    Formula terms = formula_expanded(a, plain->coefficient), rest = formula_add(a, terms, taken);
    if (taken.count && rest.count == terms.count - taken.count) {
        share->factor = log_factor(a, formula_div(a, log->argument, growth));
        plain->coefficient = rest;
    }
}

static void join_logs(Algebra *a, Shares *shares)
{
    Share *plain = share_of(a, shares, (Monomial){SCALAR_ONE});
    EACH (second, *shares)
        for (Share *first = shares->items; first < second; first++)
            join_pair(a, first, second);
    EACH (share, *shares)
        join_exponent(a, share, plain);
}

/* Common factors */

static Formula in_factors(Algebra *a, Formula f)
{
    return formula_of_monomial(a, formula_factored(a, f));
}

/* What leaves whole numbers, and not all of them negative. */
static Scalar content_of(Algebra *a, Formula f)
{
    Scalars fractions = {0};
    bool negative = true;
    EACH (m, f) {
        negative &= scalar_looks_negative(a->field, m->coefficient);
        PUSH(a->arena, fractions, m->coefficient);
    }
    Scalar content = common_factor(a->field, fractions);
    content = scalar_is_rational(content) ? content : SCALAR_ONE;
    return scalar_looks_negative(a->field, content) == negative ? content : scalar_negate(a->field, content);
}

/* Neither e^x - e^(-x) nor sec x + tan x is the better for being factored. */
static Formula as_one_term(Algebra *a, Formula f)
{
    Monomial common = formula_common(a, f);
    bool decays = common.count == 1 && common.items[0].base->kind == BASE_EXP &&
                  exponent_floor(a, common.items[0].exponent) < 0;
    bool waves = formula_holds(f, BASE_SIN) || formula_holds(f, BASE_COS);
    if (!(decays || waves) || formula_holds(f, BASE_SUM))
        return in_factors(a, f);
    Scalar content = content_of(a, f);
    const Base *sum = algebra_base(a, (Base){BASE_SUM, formula_div(a, f, formula_constant(a, content))});
    return formula_scale(a, formula_of_base(a, sum), content);
}

static Formula written_once(Algebra *a, Share share)
{
    Formula spread = times_factor(a, share.coefficient, share.factor);
    if (share.coefficient.count < 2 || !share.factor.count)
        return spread;
    return formula_shorter(a, spread, times_factor(a, as_one_term(a, share.coefficient), share.factor));
}

static Formula by_exponentials(Algebra *a, Formula f)
{
    Formula sum = {0};
    Shares shares = shares_of(a, f, 1U << BASE_EXP);
    EACH (share, shares)
        sum = formula_add(a, sum, written_once(a, *share));
    return sum;
}

/* An identity must save a term: cos x + sec x is plainer than 2 sec x - sin x tan x. */
static Formula simplified_if_better(Algebra *a, Formula f)
{
    Formula other = formula_simplified(a, f);
    bool waves = formula_holds(f, BASE_SIN) || formula_holds(f, BASE_COS);
    return waves && other.count >= f.count ? f : formula_shorter(a, f, other);
}

/* Fractions in e^x may cancel only once they are over one denominator. */
static Formula plainest(Algebra *a, Formula f)
{
    if (f.count < 2)
        return f;
    f = simplified_if_better(a, f);
    if (formula_holds(f, BASE_SUM) && formula_holds(f, BASE_EXP))
        f = formula_shorter(a, f, formula_expanded(a, in_factors(a, f)));
    return f;
}

Formula formula_collected(Algebra *a, Formula f)
{
    if (f.count < 2)
        return f;
    Shares shares = shares_of(a, with_logs_split(a, f), KINDS_INERT);
    join_logs(a, &shares);
    Formula sum = {0};
    EACH (share, shares) {
        share->coefficient = plainest(a, share->coefficient);
        sum = formula_add(
            a, sum, share->factor.count ? written_once(a, *share) : by_exponentials(a, share->coefficient));
    }
    return formula_shorter(a, sum, f);
}

/* Whole answers */

/* The powers that every term has below its line, or above it if they are no logarithms or arcs. */
static Monomial shared_factor(Algebra *a, Formula f)
{
    Monomial common = formula_common(a, f), shared = common;
    EACH (raised, common)
        EACH (m, f) {
            Scalar own = monomial_exponent(*m, raised->base);
            bool same = scalar_equal(a->field, own, raised->exponent);
            bool opposed = scalar_is_zero(a->field, own) ||
                           (exponent_floor(a, own) < 0) != (exponent_floor(a, raised->exponent) < 0);
            bool inert = KINDS_INERT >> raised->base->kind & 1 && exponent_floor(a, own) > 0;
            if (inert || (raised->base->kind == BASE_EXP ? !same : opposed))
                shared = monomial_without(a, shared, raised->base);
        }
    return shared;
}

static bool has_fractions(const Expr *expr)
{
    bool open = expr->kind == EXPR_SUM || expr->kind == EXPR_PRODUCT || expr->kind == EXPR_NEGATION;
    for (int i = 0; open && i < expr->count; i++)
        if (has_fractions(expr->parts[i]))
            return true;
    return expr->kind == EXPR_QUOTIENT;
}

/* One fraction bar is worth any gain. Brackets must save a sixth, and no bar stands above another. */
static const Expr *better_form(Algebra *a, const Expr *best, Monomial outer, const Expr *inner)
{
    const Expr *gathered = formula_around(a, outer, inner);
    bool barred = has_fractions(formula_tree(a, formula_of_monomial(a, monomial_part(a, outer, ~0U))));
    bool gains = barred ? !has_fractions(inner) && expr_size(gathered) < expr_size(best)
                        : 6 * expr_size(gathered) <= 5 * expr_size(best);
    return gains ? gathered : best;
}

/* As a factor of some term. Then c e^x + e^(2x) is plainer than (e^x + c) e^x. */
static bool has_exponential(Formula f)
{
    EACH (m, f)
        EACH (raised, *m)
            if (raised->base->kind == BASE_EXP)
                return true;
    return false;
}

static const Expr *with_factor_out(Algebra *a, const Expr *best, Monomial outer, Formula inner)
{
    if (!outer.count || inner.count < 2 || (has_exponential((Formula){&outer, 1}) && has_exponential(inner)))
        return best;
    Scalar content = content_of(a, inner);
    outer.coefficient = scalar_mul(a->field, outer.coefficient, content);
    inner = formula_div(a, inner, formula_constant(a, content));
    return better_form(a, best, outer, expr_positive_first(a->arena, formula_tree(a, inner)));
}

static Formula tidy_quotient(Algebra *a, Formula f, Formula divisor)
{
    return formula_collected(a, formula_simplified(a, formula_div(a, f, divisor)));
}

const Expr *answer_tree(Algebra *a, Formula f, Formula factor)
{
    Formula tidy = formula_collected(a, simplified_if_better(a, f));
    const Expr *best = formula_tree(a, tidy);
    if (formula_to_poly(a, formula_expanded(a, tidy), a->x, &(Poly){0}))
        return best;
    const Formula forms[] = {tidy, f};
    for (int i = 0; i < COUNT_OF(forms); i++) {
        Monomial shared = shared_factor(a, forms[i]);
        best = with_factor_out(a, best, shared, formula_div(a, forms[i], formula_of_monomial(a, shared)));
    }
    return factor.count == 1 ? with_factor_out(a, best, factor.items[0], tidy_quotient(a, f, factor)) : best;
}

const Expr *answer_tree_with_constant(Algebra *a, const Expr *constant, Formula factor, Formula rest)
{
    const Expr *spread = expr_plus(a->arena, formula_after(a, constant, factor), formula_tree(a, rest));
    if (factor.count != 1 || !factor.items[0].count || !rest.count)
        return spread;
    Formula quotient = tidy_quotient(a, rest, factor);
    if (has_exponential(factor) && has_exponential(quotient))
        return spread;
    const Expr *inner = formula_tree(a, quotient);
    bool negative = (inner->kind == EXPR_SUM ? inner->parts[0] : inner)->kind == EXPR_NEGATION;
    return better_form(a, spread, factor.items[0],
                       negative ? expr_plus(a->arena, constant, inner)
                                : expr_plus(a->arena, inner, constant));
}

const Expr *combination_tree(Algebra *a, Strings constants, Formulas functions)
{
    const Expr *spread = NULL, *inner = NULL;
    Monomial shared = functions.items[0].count == 1 ? functions.items[0].items[0] : (Monomial){0};
    shared = monomial_part(a, shared, KINDS_ALGEBRAIC);
    for (int i = 0; i < functions.count; i++) {
        const Expr *constant = expr_name(a->arena, constants.items[i]);
        Formula f = functions.items[i], rest = formula_div(a, f, formula_of_monomial(a, shared));
        spread = expr_plus(a->arena, spread, formula_after(a, constant, f));
        inner = expr_plus(a->arena, inner, formula_after(a, constant, rest));
        if (f.count != 1 || monomial_part(a, rest.items[0], KINDS_ALGEBRAIC).count)
            shared.count = 0;
    }
    bool barred = has_fractions(formula_tree(a, formula_of_monomial(a, shared)));
    return barred && functions.count > 1 ? better_form(a, spread, shared, inner) : spread;
}
