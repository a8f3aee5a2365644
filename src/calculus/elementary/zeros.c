#include "calculus/elementary/zeros.h"

#include "calculus/elementary/calls.h"
#include "calculus/elementary/factors.h"
#include "calculus/elementary/hyperbolas.h"
#include "calculus/elementary/names.h"
#include "calculus/elementary/trees.h"
#include "calculus/elementary/value.h"
#include "number/form.h"

#include <math.h>

Interval interval_about(Field *field, Scalar anchor)
{
    const double offset = 0x1.5e2d58d8b3bcdp-14;
    return (Interval){anchor, scalar_at_sample(field, anchor) + offset};
}

const Expr *interval_form(Field *field, const Interval *interval, const char *variable)
{
    const End ends[] = {interval->from, interval->to};
    Expr *form = expr_new(field->arena, EXPR_INTERVAL, COUNT_OF(ends));
    *form = (Expr){EXPR_INTERVAL, .text = variable};
    for (int i = 0; i < COUNT_OF(ends); i++)
        if (ends[i].bounded) {
            form->parts[form->count++] = scalar_form(field, ends[i].at);
            form->order |= i ? INTERVAL_TO : INTERVAL_FROM;
        }
    return form->count ? form : NULL;
}

static Sign order_of(Field *field, Scalar a, Scalar b)
{
    return scalar_sign(field, scalar_sub(field, a, b));
}

Interval interval_typed(const Scope *scope, const Expr *form)
{
    Interval interval = {0};
    for (int i = 0; form && i < form->count; i++) {
        End *end = i == 0 && form->order & INTERVAL_FROM ? &interval.from : &interval.to;
        *end = (End){true, evaluate_constant(scope, form->parts[i])};
    }
    bool bounded = interval.from.bounded && interval.to.bounded;
    Sign length = bounded ? order_of(scope->field, interval.to.at, interval.from.at) : SIGN_UNKNOWN;
    if (length == SIGN_NEGATIVE || length == SIGN_ZERO)
        scope_reject(scope, form, "Give one interval, with its lower end below its upper one.",
                     "is no interval");
    return interval;
}

bool interval_holds(Field *field, const Interval *interval, Scalar point)
{
    return (!interval->from.bounded || order_of(field, point, interval->from.at) == SIGN_POSITIVE) &&
           (!interval->to.bounded || order_of(field, point, interval->to.at) == SIGN_NEGATIVE);
}

static bool same_end(Field *field, End a, End b)
{
    return a.bounded == b.bounded && (!a.bounded || scalar_equal(field, a.at, b.at));
}

bool intervals_same(Field *field, const Interval *a, const Interval *b)
{
    return a->local == b->local && same_end(field, a->from, b->from) && same_end(field, a->to, b->to);
}

typedef struct {
    Algebra *a;
    Field *field;
    const Base *x;
    Interval interval;
    bool changed;
} Search;

static void give_up(Search *s)
{
    s->interval.local = s->changed = true;
}

/* One angle may be reached as two different arctangents, which algebra cannot tell to be equal. */
static bool may_be_same_angle(Field *field, Scalar a, Scalar b)
{
    Scalar difference = scalar_sub(field, a, b);
    return !scalar_is_rational(difference) && !(scalar_holds(field, difference) & HOLDS_VARIABLE) &&
           fabs(scalar_at_sample(field, difference)) < 1e-12;
}

static void cut(Search *s, Scalar zero)
{
    Field *field = s->field;
    Interval *interval = &s->interval;
    Sign side = scalar_at_sample(field, zero) > interval->sample ? SIGN_POSITIVE : SIGN_NEGATIVE;
    if ((scalar_holds(field, zero) | scalar_holds(field, interval->anchor)) & HOLDS_VARIABLE &&
        order_of(field, zero, interval->anchor) == SIGN_UNKNOWN) {
        give_up(s);
        return;
    }
    End *end = side == SIGN_POSITIVE ? &interval->to : &interval->from;
    Sign nearer = !end->bounded                             ? side
                  : may_be_same_angle(field, end->at, zero) ? SIGN_UNKNOWN
                                                            : order_of(field, end->at, zero);
    if (nearer == SIGN_UNKNOWN) {
        give_up(s);
    } else if (nearer == side) {
        *end = (End){true, zero};
        s->changed = true;
    }
}

static void find_zeros(Search *s, Formula f);

static void find_level(Search *s, Formula f, Scalar level)
{
    find_zeros(s, formula_sub(s->a, f, formula_constant(s->a, level)));
}

/* The two points about the sample where the angle is `first` plus a whole number of `turns` times π. */
static void find_angles(Search *s, Formula angle, Scalar first, int turns)
{
    Field *field = s->field;
    Scalar period = scalar_mul(field, scalar_pi(field), scalar_integer(turns));
    double count = floor((formula_estimate(s->a, angle) - scalar_at_sample(field, first)) /
                         scalar_at_sample(field, period));
    Scalar slope, offset;
    bool known = fabs(count) < INT32_MAX;
    if (formula_is_linear(s->a, angle, s->x, &slope, &offset))
        known &=
            !(scalar_holds(field, scalar_add(field, scalar_mul(field, slope, s->interval.anchor), offset)) &
              HOLDS_VARIABLE);
    if (!known)
        give_up(s);
    for (int i = 0; i < 2 && known; i++)
        find_level(s, angle,
                   scalar_add(field, first, scalar_mul(field, period, scalar_integer((int)count + i))));
}

static void find_wave_level(Search *s, const Base *wave, Scalar level)
{
    Field *field = s->field;
    Sign excess = order_of(field, scalar_pow(field, level, 2), SCALAR_ONE);
    Scalar right = scalar_div(field, scalar_pi(field), scalar_integer(2));
    Scalar start = wave->kind == BASE_SIN ? SCALAR_ZERO : scalar_negate(field, right);
    if (scalar_is_zero(field, level)) {
        find_angles(s, wave->argument, start, 1);
    } else if (excess == SIGN_UNKNOWN ||
               (excess == SIGN_NEGATIVE && scalar_holds(field, level) & HOLDS_VARIABLE)) {
        give_up(s);
    } else if (excess != SIGN_POSITIVE) {
        Scalar arc;
        formula_to_constant(formula_call(s->a, BASE_ARCSIN, formula_constant(s->a, level)), &arc);
        find_angles(s, wave->argument, scalar_add(field, start, arc), 2);
        find_angles(s, wave->argument, scalar_add(field, start, scalar_sub(field, scalar_pi(field), arc)), 2);
    }
}

static void find_base_level(Search *s, const Base *base, Scalar level)
{
    Field *field = s->field;
    if (base == s->x) {
        cut(s, level);
    } else if (base->kind == BASE_SUM) {
        find_level(s, base->argument, level);
    } else if (base_is_wave(base)) {
        find_wave_level(s, base, level);
    } else if (base->kind == BASE_LOG) {
        find_level(s, formula_abs(s->a, base->argument), scalar_exp(field, level));
    } else if ((base->kind == BASE_ARCTAN || base->kind == BASE_ARCSIN) && scalar_is_zero(field, level)) {
        find_zeros(s, base->argument);
    } else {
        give_up(s);
    }
}

/* Where a power of one base has that value. */
static void find_power_level(Search *s, Raised raised, Scalar level)
{
    Field *field = s->field;
    Sign sign = scalar_sign(field, level);
    int whole;
    bool is_whole = scalar_to_integer(raised.exponent, &whole), odd = is_whole && whole % 2;
    if (sign == SIGN_UNKNOWN || (!is_whole && raised.base->value < 0)) {
        give_up(s);
    } else if (raised.base->kind == BASE_EXP) {
        if (sign == SIGN_POSITIVE)
            find_level(s, formula_scale(s->a, raised.base->argument, raised.exponent),
                       scalar_log(field, level));
    } else if (sign == SIGN_POSITIVE || odd) {
        Scalar root = scalar_power(field, level, scalar_div(field, SCALAR_ONE, raised.exponent));
        find_base_level(s, raised.base, root);
        if (is_whole && !odd)
            find_base_level(s, raised.base, scalar_negate(field, root));
    }
}

static void find_quadratic_zeros(Search *s, Poly p)
{
    Field *field = s->field;
    Scalar middle = scalar_div(field, p.items[1], scalar_mul(field, scalar_integer(-2), p.items[2]));
    Scalar square =
        scalar_sub(field, scalar_pow(field, middle, 2), scalar_div(field, p.items[0], p.items[2]));
    Sign sign = scalar_sign(field, square);
    if (sign == SIGN_UNKNOWN) {
        give_up(s);
    } else if (sign != SIGN_NEGATIVE) {
        cut(s, scalar_add(field, middle, scalar_either_sqrt(field, square)));
        cut(s, scalar_sub(field, middle, scalar_either_sqrt(field, square)));
    }
}

/* Whether the terms have one sign throughout, and one of them never vanishes. */
static bool has_terms_of_one_sign(Search *s, Formula sum)
{
    Algebra *a = s->a;
    bool strict = false, negative = formula_estimate(a, sum) < 0;
    EACH (m, sum) {
        bool own_strict = true;
        int whole;
        if (scalar_sign(s->field, m->coefficient) == SIGN_UNKNOWN ||
            (formula_estimate(a, (Formula){m, 1}) < 0) != negative)
            return false;
        EACH (raised, *m) {
            if (formula_keeps_sign(a, s->x, &s->interval, formula_of_base(a, raised->base)))
                continue;
            if (!scalar_to_integer(raised->exponent, &whole) || whole % 2)
                return false;
            own_strict = false;
        }
        strict |= own_strict;
    }
    return strict;
}

/* a + b√s vanishes only where a^2 - b^2 s does. */
static bool has_norm_of_one_sign(Search *s, Formula sum)
{
    Algebra *a = s->a;
    Formula mirror = {0};
    const Base *root = NULL;
    int num, den;
    EACH (m, sum) {
        EACH (raised, *m)
            if (!root && raised->base->kind == BASE_SUM && scalar_to_ratio(raised->exponent, &num, &den) &&
                den == 2)
                root = raised->base;
        bool rooted = root && !scalar_to_integer(monomial_exponent(*m, root), &num);
        mirror = (rooted ? formula_sub : formula_add)(a, mirror, (Formula){m, 1});
    }
    Formula norm = formula_expanded(a, formula_mul(a, sum, mirror));
    return root && norm.count && !formula_mentions(norm, root) &&
           formula_keeps_sign(a, s->x, &s->interval, norm);
}

static bool is_power_of(Algebra *a, Monomial m, BaseKind kind, int power)
{
    return m.count == 1 && m.items[0].base->kind == kind &&
           scalar_equal(a->field, m.items[0].exponent, scalar_integer(power));
}

/* a sin u + b cos u, the same in their squares, or a power of one base and a constant. */
static bool find_binomial_zeros(Search *s, Monomial m, Monomial n)
{
    Algebra *a = s->a;
    Scalar ratio = scalar_negate(s->field, scalar_div(s->field, n.coefficient, m.coefficient));
    if (m.count == 1 && n.count == 0) {
        find_power_level(s, m.items[0], ratio);
        return true;
    }
    int power = is_power_of(a, m, BASE_SIN, 2) ? 2 : 1;
    if (!is_power_of(a, m, BASE_SIN, power) || !is_power_of(a, n, BASE_COS, power) ||
        !formula_same(a, m.items[0].base->argument, n.items[0].base->argument) ||
        scalar_holds(s->field, ratio) & HOLDS_VARIABLE)
        return false;
    if (power == 2 && scalar_sign(s->field, ratio) == SIGN_NEGATIVE)
        return true;
    Scalar angle = scalar_arctan(s->field, power == 2 ? scalar_root(s->field, ratio, 2) : ratio);
    find_angles(s, m.items[0].base->argument, angle, 1);
    if (power == 2)
        find_angles(s, m.items[0].base->argument, scalar_negate(s->field, angle), 1);
    return true;
}

static void find_sum_zeros(Search *s, Formula sum)
{
    Poly p;
    if (formula_to_poly(s->a, sum, s->x, &p) && poly_degree(p) <= 2) {
        if (poly_degree(p) == 1)
            cut(s, scalar_negate(s->field, scalar_div(s->field, p.items[0], p.items[1])));
        else
            find_quadratic_zeros(s, p);
        return;
    }
    if (has_terms_of_one_sign(s, sum) || has_norm_of_one_sign(s, sum))
        return;
    if (sum.count != 2 || !(find_binomial_zeros(s, sum.items[0], sum.items[1]) ||
                            find_binomial_zeros(s, sum.items[1], sum.items[0])))
        give_up(s);
}

/* The factors of e^(7x) + 1 would hide that it has no zero. */
static bool is_shifted_exponential(Formula f)
{
    return f.count == 2 && f.items[0].count + f.items[1].count == 1 &&
           f.items[!f.items[0].count].items[0].base->kind == BASE_EXP;
}

static void find_zeros(Search *s, Formula f)
{
    Scalar slope, offset;
    if (formula_is_linear(s->a, f, s->x, &slope, &offset) || is_shifted_exponential(f)) {
        find_sum_zeros(s, f);
        return;
    }
    Monomial m = formula_factored(s->a, formula_in_exponentials(s->a, f));
    EACH (raised, m)
        if (raised->base->kind == BASE_SUM)
            find_sum_zeros(s, raised->base->argument);
        else if (raised->base->kind != BASE_EXP)
            find_base_level(s, raised->base, SCALAR_ZERO);
}

void narrow_by_zeros(Algebra *a, const Base *x, Interval *interval, Formula f)
{
    Search s = {a, a->field, x, *interval};
    find_zeros(&s, f);
    *interval = s.interval;
}

bool formula_keeps_sign(Algebra *a, const Base *x, const Interval *interval, Formula f)
{
    Search s = {a, a->field, x, *interval};
    find_zeros(&s, f);
    return !s.changed;
}

/* Trees */

static bool is_known_function(const Algebra *a, const Expr *expr)
{
    if (expr->kind == EXPR_NAME) {
        const Denotation *bound = scope_find(&a->scope, expr->text);
        return same_string(expr->text, a->x->name) ||
               (bound && bound->kind == DENOTES_CONSTANT &&
                !(scalar_holds(a->field, bound->constant) & HOLDS_UNKNOWN));
    }
    for (int i = 0; i < expr->count; i++)
        if (!is_known_function(a, expr->parts[i]))
            return false;
    return true;
}

static void keep_from_zero(Search *s, const Expr *expr)
{
    bool barred = expr->kind == EXPR_CALL && expr->function == CALL_ABS;
    for (int i = 0; (expr->kind == EXPR_PRODUCT || barred) && i < expr->count; i++)
        keep_from_zero(s, expr->parts[i]);
    if (expr->kind != EXPR_PRODUCT && !barred && expr_mentions(expr, s->x->name) &&
        is_known_function(s->a, expr))
        find_zeros(s, formula_read(s->a, expr));
}

static void survey_call(Search *s, const Expr *call)
{
    Algebra *a = s->a;
    const WaveRatio *ratio = wave_ratio_of(call);
    if (call->function == CALL_LOG || call->function == CALL_ABS ||
        (ratio && ratio->hyperbolic && ratio->sines < 0))
        keep_from_zero(s, call->parts[0]);
    bool divides = ratio && !ratio->hyperbolic && (ratio->sines < 0 || ratio->cosines < 0);
    bool arc = call->function == CALL_ARCSIN || call->function == CALL_ARCCOS;
    if (!(divides || arc) || !is_known_function(a, call))
        return;
    Formula inner = formula_read(a, call->parts[0]);
    if (divides)
        find_zeros(s, formula_call(a, ratio->sines < 0 ? BASE_SIN : BASE_COS, inner));
    else
        find_level(s, formula_mul(a, inner, inner), SCALAR_ONE);
}

static bool is_natural(Algebra *a, const Expr *exponent)
{
    Scalar value;
    int whole;
    return is_known_function(a, exponent) && formula_to_constant(formula_read(a, exponent), &value) &&
           scalar_to_integer(value, &whole) && whole >= 0;
}

/* The inner parts come first, so that each is met where it is smooth. */
static void survey(Search *s, const Expr *expr)
{
    if (!expr_mentions(expr, s->x->name))
        return;
    for (int i = 0; i < expr->count; i++)
        survey(s, expr->parts[i]);
    if (expr->kind == EXPR_QUOTIENT)
        keep_from_zero(s, expr->parts[1]);
    else if (expr->kind == EXPR_ROOT || (expr->kind == EXPR_POWER && expr->parts[0]->kind != EXPR_E &&
                                         !is_natural(s->a, expr->parts[1])))
        keep_from_zero(s, expr->parts[0]);
    else if (expr->kind == EXPR_CALL)
        survey_call(s, expr);
    else if (expr->kind == EXPR_DEFINITE)
        survey(s, with_name_replaced(s->a->arena, expr->parts[0], expr->text,
                                     expr_name(s->a->arena, s->x->name)));
}

void narrow_by_tree(Algebra *a, Interval *interval, const Expr *expr)
{
    Search s = {a, a->field, a->x, *interval};
    survey(&s, expr);
    *interval = s.interval;
}

bool tree_is_smooth(Algebra *a, const Interval *interval, const Expr *expr)
{
    Search s = {a, a->field, a->x, *interval};
    survey(&s, expr);
    return !s.changed;
}
