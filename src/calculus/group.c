#include "calculus/group.h"
#include "calculus/sequence.h"

/* The nodes that a form may grow by for a constant to join an exponent, as in (1/2) e^(x + 1). */
enum { JOINING_ALLOWANCE = 2 };

Scalar group_root(Field *field, const Group *group)
{
    return scalar_add(field, group->growth, scalar_mul(field, SCALAR_I, group->frequency));
}

int group_degree(const Group *group)
{
    return poly_degree(group->cosine.count > group->sine.count ? group->cosine : group->sine);
}

bool group_oscillates(Field *field, const Group *group)
{
    return !scalar_is_zero(field, group->frequency);
}

Quasi group_value(Field *field, const Group *group)
{
    Scalar size = scalar_exp(field, group->offset);
    if (!group_oscillates(field, group))
        return quasi_mode(field, poly_scale(field, group->cosine, size), group->growth);
    Quasi value = {0};
    for (int sign = 1; sign >= -1; sign -= 2) {
        Scalar i = scalar_mul(field, SCALAR_I, scalar_integer(sign));
        Scalar weight = scalar_mul(field, scalar_exp(field, scalar_mul(field, i, group->phase)), size);
        Poly factor = poly_sub(field, group->cosine, poly_scale(field, group->sine, i));
        factor = poly_scale(field, factor, scalar_div(field, weight, scalar_integer(2)));
        Scalar rate = scalar_add(field, group->growth, scalar_mul(field, i, group->frequency));
        value = quasi_add(field, value, quasi_mode(field, factor, rate));
    }
    return value;
}

/* The group of factor × e^(rate x + exponent), with its conjugate added if it is `paired`. */
static Group group_of(Field *field, Poly factor, Scalar rate, Scalar exponent, bool paired)
{
    if (!paired)
        return (Group){.growth = rate, .offset = exponent, .cosine = factor};
    return (Group){
        .growth = scalar_re(field, rate),
        .offset = scalar_re(field, exponent),
        .frequency = scalar_im(field, rate),
        .phase = scalar_im(field, exponent),
        .cosine = poly_scale(field, poly_map(field, factor, scalar_re), scalar_integer(2)),
        .sine = poly_scale(field, poly_map(field, factor, scalar_im), scalar_integer(-2)),
    };
}

/* One group for each exponential in the mode's coefficients. */
static Groups split_by_exponent(Field *field, Mode mode, bool paired, bool real_only)
{
    Quasi by_exponent = {0};
    for (int power = poly_degree(mode.factor); power >= 0; power--) {
        Exponentials parts = scalar_exponentials(field, mode.factor.items[power], real_only);
        EACH (part, parts)
            by_exponent =
                quasi_add(field, by_exponent,
                          quasi_mode(field, poly_monomial(field, part->factor, power), part->exponent));
    }
    Groups groups = {0};
    EACH (part, by_exponent)
        PUSH(field->arena, groups, group_of(field, part->factor, mode.rate, part->rate, paired));
    return groups;
}

static int length_of(Field *field, Groups groups)
{
    const Expr *x = expr_name(field->arena, "x");
    int length = 0;
    EACH (group, groups)
        length += expr_size(group_form(field, group, x, POWERS_FALLING));
    return length;
}

static void add_groups(Field *field, Groups *groups, Mode mode, bool paired)
{
    Group whole = group_of(field, mode.factor, mode.rate, SCALAR_ZERO, paired);
    Groups best = {&whole, 1};
    if (!field->discrete && poly_holds(field, mode.factor) & HOLDS_EXPONENTIAL &&
        !scalar_is_zero(field, mode.rate)) {
        int shortest = length_of(field, best) + JOINING_ALLOWANCE;
        for (int real_only = 1; real_only >= (int)scalar_is_real(field, mode.rate); real_only--) {
            Groups split = split_by_exponent(field, mode, paired, real_only);
            int length = length_of(field, split);
            if (length <= shortest) {
                best = split;
                shortest = length;
            }
        }
    }
    EACH (group, best)
        PUSH(field->arena, *groups, *group);
}

/* The index of a later mode that is this one's conjugate, or 0. */
static int conjugate_after(Field *field, Quasi f, int index)
{
    Mode mode = f.items[index];
    Scalar mirror = scalar_conjugate(field, mode.rate);
    work_spend(field->work, f.count);
    for (int i = index + 1; i < f.count; i++)
        if (scalar_equal(field, f.items[i].rate, mirror) &&
            poly_equal(field, f.items[i].factor, poly_map(field, mode.factor, scalar_conjugate)))
            return i;
    return 0;
}

Groups groups_of(Field *field, Quasi f)
{
    Groups groups = {0};
    bool *done = NEW_ARRAY(field->arena, bool, f.count);
    for (int i = 0; i < f.count; i++) {
        if (done[i])
            continue;
        int partner = conjugate_after(field, f, i);
        done[partner] = true;
        bool backward = partner > 0 && turns_backward(field, f.items[i].rate);
        add_groups(field, &groups, f.items[backward ? partner : i], partner > 0);
    }
    return groups;
}

const Expr *poly_form(Field *field, Poly p, const Expr *x, PowerOrder order)
{
    Exprs terms = {arena_take(field->arena, sizeof(const Expr *) * (size_t)p.count)};
    for (int i = 0; i < p.count; i++) {
        int power = order == POWERS_RISING ? i : p.count - 1 - i;
        if (!scalar_is_zero(field, p.items[power]))
            terms.items[terms.count++] =
                power ? scalar_times(field, p.items[power], expr_power(field->arena, x, power))
                      : scalar_form(field, p.items[power]);
    }
    return expr_sum(field->arena, terms);
}

static bool is_negation(const Expr *expr)
{
    return expr->kind == EXPR_NEGATION;
}

/* Whether a problem in decimals has a coefficient here that no decimal can give. */
static bool needs_fractions(Field *field, Poly p)
{
    EACH (coefficient, p)
        if (field->decimals && scalar_is_rational(*coefficient) &&
            expr_holds(scalar_form(field, *coefficient), EXPR_QUOTIENT))
            return true;
    return false;
}

/* No bracket opens with a minus: (1 - 2x) e^x, -(x^2 - x + 1) e^x. But rising powers keep their order. */
static const Expr *bracket_times(Field *field, Poly p, const Expr *x, PowerOrder order, const Expr *rest)
{
    Arena *arena = field->arena;
    if (poly_term_count(field, p) <= 1)
        return scalar_times(field, poly_leading(p),
                            expr_times(arena, expr_power(arena, x, p.count ? p.count - 1 : 0), rest));
    const Expr *sum = poly_form(field, p, x, order);
    if (expr_is_number(rest, "1") || !is_negation(sum->parts[0]))
        return expr_times(arena, sum, rest);
    if (order == POWERS_FALLING && sum->count == 2 && !is_negation(sum->parts[1]))
        return expr_times(arena, expr_plus(arena, sum->parts[1], sum->parts[0]), rest);
    Exprs opposites = {0};
    for (int i = 0; i < sum->count; i++) {
        if (order == POWERS_RISING && !is_negation(sum->parts[i]))
            return expr_times(arena, sum, rest);
        PUSH(arena, opposites, expr_negate(arena, sum->parts[i]));
    }
    return expr_negate(arena, expr_times(arena, expr_sum(arena, opposites), rest));
}

static const Expr *numbers_times(Field *field, bool fractions, Poly p, const Expr *x, PowerOrder order,
                                 const Expr *rest)
{
    bool decimals = field->decimals;
    field->decimals = decimals && !fractions;
    const Expr *form = bracket_times(field, p, x, order, rest);
    field->decimals = decimals;
    return form;
}

/* One bracket has decimals or fractions, never both. */
const Expr *poly_times(Field *field, Poly p, const Expr *x, PowerOrder order, const Expr *rest)
{
    return numbers_times(field, needs_fractions(field, p), p, x, order, rest);
}

/* 3x/2 and x ln 2, rather than (3/2)x and (ln 2)x, for a term that ends in x. */
static const Expr *with_variable_inside(Arena *arena, const Expr *term, const Expr *x)
{
    if (term->kind != EXPR_PRODUCT)
        return term;
    const Expr *last = term->parts[term->count - 2];
    if (term->count == 2 && last->kind == EXPR_QUOTIENT && last->parts[0]->kind != EXPR_SUM)
        return expr_over(arena, expr_times(arena, last->parts[0], x), last->parts[1]);
    if (last->kind == EXPR_CALL)
        return expr_times(arena, expr_times(arena, expr_product_of(arena, term->parts, term->count - 2), x),
                          last);
    return term;
}

const Expr *linear_form(Field *field, Scalar slope, Scalar offset, const Expr *x)
{
    Arena *arena = field->arena;
    const Expr *term = scalar_is_real(field, slope) ? scalar_times(field, slope, x)
                                                    : expr_times(arena, scalar_form(field, slope), x);
    const Expr *constant = scalar_is_zero(field, offset) ? NULL : scalar_form(field, offset);
    if (!is_negation(term))
        return expr_plus(arena, with_variable_inside(arena, term, x), constant);
    term = expr_negate(arena, with_variable_inside(arena, term->parts[0], x));
    return constant && is_negation(constant) ? expr_plus(arena, term, constant)
                                             : expr_plus(arena, constant, term);
}

const Expr *exponential_form(Field *field, Scalar rate, Scalar offset, const Expr *x)
{
    Arena *arena = field->arena;
    if (scalar_is_zero(field, rate))
        return scalar_form(field, scalar_exp(field, offset));
    if (scalar_is_logarithm(field, rate) && scalar_is_zero(field, offset)) {
        bool falling = scalar_looks_negative(field, rate);
        const Expr *base = scalar_form(field, scalar_exp(field, falling ? scalar_negate(field, rate) : rate));
        if (base->kind == EXPR_NUMBER || base->kind == EXPR_NAME || base->kind == EXPR_PI)
            return expr_binary(arena, EXPR_POWER, base, falling ? expr_negate(arena, x) : x);
    }
    return expr_exp(arena, linear_form(field, rate, offset, x));
}

const Expr *growth_form(Field *field, const Group *group, const Expr *x)
{
    if (!field->discrete)
        return exponential_form(field, group->growth, group->offset, x);
    Scalar base = base_of_rate(field, group_root(field, group));
    return (group_oscillates(field, group) ? sequence_size_form : sequence_power_form)(field, base, x);
}

const Expr *wave_form(Field *field, const Group *group, CallKind function, const Expr *x)
{
    if (field->discrete)
        return sequence_wave_form(field, base_of_rate(field, group_root(field, group)), function, x);
    return expr_call(field->arena, function, linear_form(field, group->frequency, group->phase, x));
}

const Expr *atom_form(Field *field, const Group *group, int power, CallKind function, const Expr *x)
{
    Arena *arena = field->arena;
    const Expr *atom = expr_times(arena, expr_power(arena, x, power), growth_form(field, group, x));
    return group_oscillates(field, group) ? expr_times(arena, atom, wave_form(field, group, function, x))
                                          : atom;
}

const Expr *group_form(Field *field, const Group *group, const Expr *x, PowerOrder order)
{
    Arena *arena = field->arena;
    if (poly_is_zero(group->sine))
        return poly_times(field, group->cosine, x, order, atom_form(field, group, 0, CALL_COS, x));
    if (poly_is_zero(group->cosine))
        return poly_times(field, group->sine, x, order, atom_form(field, group, 0, CALL_SIN, x));
    bool fractions = needs_fractions(field, group->cosine) || needs_fractions(field, group->sine);
    const Expr *waves = expr_plus(
        arena, numbers_times(field, fractions, group->cosine, x, order, wave_form(field, group, CALL_COS, x)),
        numbers_times(field, fractions, group->sine, x, order, wave_form(field, group, CALL_SIN, x)));
    return expr_times(arena, growth_form(field, group, x), waves);
}

const Expr *quasi_form(Field *field, Quasi f, const Expr *x)
{
    Exprs terms = {0};
    Groups groups = groups_of(field, f);
    EACH (group, groups)
        PUSH(field->arena, terms, group_form(field, group, x, POWERS_FALLING));
    /* 3 - 3e^(-x), not -3e^(-x) + 3. */
    if (terms.count == 2 && is_negation(terms.items[0]) && !is_negation(terms.items[1]) &&
        terms.items[1]->kind != EXPR_SUM && !expr_mentions(terms.items[1], x->text))
        return expr_plus(field->arena, terms.items[1], terms.items[0]);
    return expr_sum(field->arena, terms);
}
