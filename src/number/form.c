#include "number/form.h"

#include "number/logs.h"
#include "number/term_form.h"
#include "number/waves.h"

typedef LIST(SumPower) SumPowers;

/* unit × above / below, on its way to the page. */
typedef struct {
    Scalar unit;
    SumPowers above, below;
} Fraction;

static Term unit_term(Field *field, const Fraction *fraction)
{
    return numerator_of(field, fraction->unit).items[0];
}

static bool has_term_of_sign(const Field *field, Sum sum, int sign)
{
    EACH (term, sum)
        if (term_shown_sign(field, *term) == sign)
            return true;
    return false;
}

/* Leaves the value of the fraction as it is. */
static void negate_factor(Field *field, Fraction *fraction, SumPower *factor)
{
    factor->base = sum_scale(field, factor->base, scalar_integer(-1));
    if (factor->exponent % 2)
        fraction->unit = scalar_negate(field, fraction->unit);
}

void field_face_like(Field *field, Scalar divisor)
{
    if ((scalar_holds(field, divisor) & ~(unsigned)HOLDS_SURD) != HOLDS_LETTER ||
        !scalar_is_real(field, divisor))
        return;
    Factored factored = sum_factor(field, numerator_of(field, divisor));
    bool backward = term_shown_sign(field, numerator_of(field, factored.unit).items[0]) < 0;
    EACH (factor, factored.factors) {
        if (backward && factor->exponent % 2 && factor_sign(field, factor->base) == SIGN_UNKNOWN) {
            factor->base = sum_scale(field, factor->base, scalar_integer(-1));
            backward = false;
        }
        PUSH(field->arena, field->tower->facings, factor->base);
        for (const SumPower *earlier = factored.factors.items; earlier < factor; earlier++) {
            Sum product = sum_mul(field, earlier->base, factor->base);
            PUSH(field->arena, field->tower->facings, product);
        }
    }
}

/* A denominator always faces the same way: positive if its sign is known, or as field_face_like has seen it,
 * or else with its lowest term positive, as in k - mω^2. */
static bool faces_backward(Field *field, Sum sum)
{
    Sign sign = factor_sign(field, sum);
    if (sign != SIGN_UNKNOWN)
        return sign == SIGN_NEGATIVE;
    EACH (facing, field->tower->facings) {
        if (sum_compare(*facing, sum) == 0)
            return false;
        if (sum_add(field, *facing, sum).count == 0)
            return true;
    }
    const Term *lowest = sum.items;
    EACH (term, sum)
        if (term_degree(field, *term) < term_degree(field, *lowest))
            lowest = term;
    return term_shown_sign(field, *lowest) < 0;
}

/* Factors whose product is no longer than one of them, like a^2 - b^2, stay together. */
static void add_factor(Field *field, SumPowers *side, SumPower factor)
{
    EACH (earlier, *side) {
        if (earlier->exponent != factor.exponent)
            continue;
        Sum product = sum_mul(field, earlier->base, factor.base);
        if (product.count <= earlier->base.count || product.count <= factor.base.count) {
            earlier->base = product;
            return;
        }
    }
    PUSH(field->arena, *side, factor);
}

/* Factors a sum into one side of a fraction, and returns the unit that is left. */
static Scalar add_factors(Field *field, SumPowers *side, Sum sum)
{
    Factored factored = sum_factor(field, sum);
    EACH (factor, factored.factors)
        add_factor(field, side, *factor);
    return factored.unit;
}

/* Likewise, but takes only the denominators of its terms out of the sum. */
static Scalar add_whole(Field *field, SumPowers *side, Sum sum)
{
    if (sum.count == 1)
        return scalar_of_sum(field, sum);
    Scalar unit = gauss_inverse(field, gauss_denominator(field, sum_content(field, sum)));
    Term lowest = sum_lowest_powers(field, sum);
    EACH (power, lowest)
        if (gauss_sign(power->exponent) < 0 && generator_at(field, power->generator)->kind != GENERATOR_EXP)
            unit = scalar_mul(field, unit, scalar_of_power(field, *power));
    PUSH(field->arena, *side,
         (SumPower){numerator_of(field, scalar_div(field, scalar_of_sum(field, sum), unit)), 1});
    return unit;
}

/* Moves a square root below the line where its radicand is: √s/s is 1/√s. */
static const Expr *lowered_root(Field *field, Fraction *fraction, SumPower *factor)
{
    Term unit = unit_term(field, fraction);
    EACH (power, unit) {
        Generator generator = *generator_at(field, power->generator);
        if (generator.kind != GENERATOR_SQRT ||
            sum_compare(numerator_of(field, generator.argument), factor->base) != 0)
            continue;
        fraction->unit =
            scalar_of_sum(field, sum_of_term(field, term_without(field, unit, power->generator)));
        factor->exponent--;
        return expr_root(field->arena, sum_form(field, factor->base), 2);
    }
    return NULL;
}

static const Expr *square_form(Field *field, Scalar a)
{
    Sum sum = numerator_of(field, a);
    if (sum.count == 1)
        return scalar_form(field, scalar_pow(field, a, 2));
    if (faces_backward(field, sum))
        a = scalar_negate(field, a);
    return expr_power(field->arena, scalar_form(field, a), 2);
}

/* The longer square comes first: (k - mω^2)^2 + c^2 ω^2. */
static const Expr *squares_form(Field *field, const Squares *squares)
{
    bool re_first = numerator_of(field, squares->re).count >= numerator_of(field, squares->im).count;
    const Expr *re = square_form(field, squares->re), *im = square_form(field, squares->im);
    return re_first ? expr_plus(field->arena, re, im) : expr_plus(field->arena, im, re);
}

/* One factor below the line. What its form leaves over goes into the fraction's unit. */
static const Expr *divisor_form(Field *field, Fraction *fraction, SumPower *factor)
{
    if (faces_backward(field, factor->base))
        negate_factor(field, fraction, factor);
    if (sum_holds(field, factor->base) & HOLDS_LETTER)
        field_note_nonzero(field, scalar_of_sum(field, factor->base));
    const Expr *root = lowered_root(field, fraction, factor), *base = sum_form(field, factor->base);
    const Squares *squares =
        has_term_of_sign(field, factor->base, -1) ? tower_squares(field, factor->base) : NULL;
    if (squares) {
        Scalar ratio =
            scalar_div(field, squares->norm.items[0].coefficient, factor->base.items[0].coefficient);
        fraction->unit = scalar_mul(field, fraction->unit, scalar_pow(field, ratio, factor->exponent));
        base = squares_form(field, squares);
        if (root && gauss_is(ratio, 1))
            root = expr_root(field->arena, base, 2);
    }
    return expr_times(field->arena, expr_power(field->arena, base, factor->exponent), root);
}

/* A factor above the line takes in the fraction's minus sign if it can: (b - a)/c, not -(a - b)/c. */
static const Expr *fraction_form(Field *field, Fraction fraction)
{
    Arena *arena = field->arena;
    const Expr *above = NULL, *below = NULL;
    EACH (factor, fraction.below)
        below = expr_times(arena, below, divisor_form(field, &fraction, factor));
    EACH (factor, fraction.above)
        if (!has_term_of_sign(field, factor->base, 1))
            negate_factor(field, &fraction, factor);
    EACH (factor, fraction.above) {
        if (term_shown_sign(field, unit_term(field, &fraction)) < 0 && factor->exponent % 2 &&
            has_term_of_sign(field, factor->base, -1))
            negate_factor(field, &fraction, factor);
        above = expr_times(arena, above, expr_power(arena, sum_form(field, factor->base), factor->exponent));
    }
    return term_form(field, unit_term(field, &fraction), above, below);
}

/* Whether a sum with no denominator of its own reads better over a common one, as (1 + √5)/2 does. */
static bool wants_common_denominator(Field *field, Sum sum)
{
    if (sum.count == 1 || field->decimals || sum_holds(field, sum) & ~(unsigned)(HOLDS_LETTER | HOLDS_SURD))
        return false;
    bool fractions = false;
    EACH (term, sum) {
        fractions = fractions || !gauss_is(gauss_denominator(field, term->coefficient), 1);
        EACH (power, *term) {
            bool letter = generator_at(field, power->generator)->kind == GENERATOR_LETTER;
            if (letter && !power_is_whole(*power))
                return false;
            fractions = fractions || gauss_sign(power->exponent) < 0;
        }
    }
    return fractions;
}

static const Expr *undivided_form(Field *field, Sum sum)
{
    if (!wants_common_denominator(field, sum))
        return sum_form(field, sum);
    Fraction fraction = {0};
    fraction.unit = add_whole(field, &fraction.above, sum);
    return fraction_form(field, fraction);
}

static const Expr *quotient_form(Field *field, Quotient q, bool letters)
{
    Fraction fraction = {0};
    Scalar top = add_factors(field, &fraction.above, q.numerator);
    Scalar bottom = add_factors(field, &fraction.below, q.denominator);
    fraction.unit = scalar_div(field, top, bottom);
    /* A root of a sum that is common to a denominator has no inverse of one term. */
    if (!is_single_term(fraction.unit) || (!letters && fraction.above.count > 1))
        return expr_over(field->arena, sum_form(field, q.numerator), sum_form(field, q.denominator));
    return fraction_form(field, fraction);
}

static const Expr *real_form(Field *field, Scalar a)
{
    if (is_gaussian(a))
        return rational_form(field, a);
    Quotient q = quotient_in_whole_logs(field, quotient_in_waves(field, a));
    if (q.denominator.count != 1 || q.denominator.items[0].count > 0)
        return quotient_form(field, q, scalar_holds(field, a) & HOLDS_LETTER);
    Scalar scale = gauss_inverse(field, q.denominator.items[0].coefficient);
    return undivided_form(field, sum_scale(field, q.numerator, scale));
}

/* i follows numbers and fractions, and goes before all else: 2i and (√3/2)i, but iω, 2iω and i sin 1. */
static const Expr *imaginary_form(Field *field, Scalar im)
{
    Arena *arena = field->arena;
    const Expr *i = imaginary_unit(field), *form = real_form(field, im);
    const Expr *size = form->kind == EXPR_NEGATION ? form->parts[0] : form;
    if (!(scalar_holds(field, im) & ~(unsigned)HOLDS_SURD) || size->kind == EXPR_QUOTIENT)
        return expr_times(arena, form, i);
    if (size->kind != EXPR_PRODUCT || size->parts[0]->kind != EXPR_NUMBER)
        return expr_times(arena, i, form);
    const Expr *product = expr_times(arena, size->parts[0], i);
    for (int j = 1; j < size->count; j++)
        product = expr_times(arena, product, size->parts[j]);
    return size == form ? product : expr_negate(arena, product);
}

const Expr *imaginary_unit(Field *field)
{
    return expr_leaf(field->arena, EXPR_I, field->writes_j ? "j" : "i");
}

static const Expr *complex_form(Field *field, Scalar a)
{
    if (scalar_is_real(field, a))
        return real_form(field, a);
    if (a.tag == 0)
        return expr_plus(field->arena, a.re ? expr_integer(field->arena, a.re) : NULL,
                         expr_multiple(field->arena, a.im, imaginary_unit(field)));
    const Expr *imaginary = imaginary_form(field, scalar_im(field, a));
    return expr_plus(field->arena, real_form(field, scalar_re(field, a)), imaginary);
}

/* Whether each term is a number, alone or times one unknown. They then stand in the order of the unknowns. */
static bool is_plain_combination(Field *field, Scalar a)
{
    Sum sum = numerator_of(field, a);
    EACH (term, sum)
        if (term->count > 1 ||
            (term->count && (!gauss_is(term->items[0].exponent, 1) ||
                             generator_at(field, term->items[0].generator)->kind != GENERATOR_UNKNOWN)))
            return false;
    return !has_denominator(a);
}

static const Expr *plain_combination_form(Field *field, Sum sum)
{
    Exprs terms = {0};
    EACH (term, sum) {
        const char *name = term->count ? generator_at(field, term->items[0].generator)->name : NULL;
        PUSH(field->arena, terms,
             name ? scalar_times(field, term->coefficient, expr_name(field->arena, name))
                  : complex_form(field, term->coefficient));
    }
    return expr_sum(field->arena, terms);
}

/* A multiple of each unknown in turn, then the rest. */
static const Expr *combination_form(Field *field, Scalar a)
{
    Exprs terms = {0};
    Sum sum = numerator_of(field, a);
    if (is_plain_combination(field, a))
        return plain_combination_form(field, sum);
    for (int index = 0; index < field->tower->generators.count; index++) {
        if (generator_at(field, index)->kind != GENERATOR_UNKNOWN || !sum_mentions(sum, index))
            continue;
        Scalar unknown = generator_value(field, index);
        if (scalar_degree(field, a, unknown) != 1)
            continue;
        const Expr *name = expr_name(field->arena, generator_at(field, index)->name);
        PUSH(field->arena, terms, multiple_of(field, scalar_coefficient(field, a, unknown, 1), name));
        a = scalar_coefficient(field, a, unknown, 0);
    }
    PUSH(field->arena, terms, complex_form(field, a));
    return expr_sum(field->arena, terms);
}

/* b^k for the exponent k ln b, or NULL. */
static const Expr *power_of_logarithm(Arena *arena, const Expr *exponent)
{
    const Expr *size = exponent->kind == EXPR_NEGATION ? exponent->parts[0] : exponent;
    const Expr *log = size->kind == EXPR_PRODUCT ? size->parts[size->count - 1] : size;
    if (log == size || log->kind != EXPR_CALL || log->function != CALL_LOG)
        return NULL;
    const Expr *k = expr_product_of(arena, size->parts, size->count - 1);
    return expr_binary(arena, EXPR_POWER, log->parts[0], size == exponent ? k : expr_negate(arena, k));
}

/* Beside sequences, e^(N ln 2) is 2^N. */
static const Expr *in_powers(Arena *arena, const Expr *form)
{
    if (form->kind == EXPR_POWER && form->parts[0]->kind == EXPR_E) {
        const Expr *exponent = form->parts[1], *product = NULL;
        for (int i = 0; i < (exponent->kind == EXPR_SUM ? exponent->count : 1); i++) {
            const Expr *power =
                power_of_logarithm(arena, exponent->kind == EXPR_SUM ? exponent->parts[i] : exponent);
            if (!power)
                return form;
            product = expr_times(arena, product, power);
        }
        return product;
    }
    Expr *copy = expr_copy(arena, form);
    for (int i = 0; i < form->count; i++)
        copy->parts[i] = in_powers(arena, form->parts[i]);
    return form->kind == EXPR_PRODUCT ? expr_product_of(arena, copy->parts, copy->count) : copy;
}

const Expr *scalar_form(Field *field, Scalar a)
{
    if (a.tag == 0 && a.im == 0)
        return expr_integer(field->arena, a.re);
    if (scalar_is_rational(a))
        return rational_form(field, a);
    if (scalar_holds(field, a) & HOLDS_FUNCTION)
        work_refuse(field->work, (Span){0}, NULL, "a function stands where a number is needed");
    const Expr *form = (scalar_holds(field, a) & HOLDS_UNKNOWN ? combination_form : complex_form)(field, a);
    return field->discrete && expr_holds(form, EXPR_E) ? in_powers(field->arena, form) : form;
}

/* Whether a sum's sign belongs before its bracket: -(a + b), and -(1 - 2i). */
static bool gives_up_sign(Scalar a, const Expr *sum)
{
    int deciding = is_gaussian(a) ? 1 : sum->count;
    for (int i = 0; i < deciding; i++)
        if (sum->parts[i]->kind != EXPR_NEGATION)
            return false;
    return true;
}

const Expr *scalar_times(Field *field, Scalar a, const Expr *rest)
{
    Arena *arena = field->arena;
    if (both_small_integers(a, a) && rest)
        return expr_multiple(arena, a.re, rest);
    const Expr *form = scalar_form(field, a);
    if (form->kind == EXPR_SUM && gives_up_sign(a, form) && !expr_is_number(rest, "1"))
        return expr_negate(arena, expr_times(arena, scalar_form(field, scalar_negate(field, a)), rest));
    return expr_times(arena, form, rest);
}

static bool follows_unknown(const Expr *factor)
{
    const Expr *base = factor->kind == EXPR_POWER ? factor->parts[0] : factor;
    return base->kind == EXPR_E || base->kind == EXPR_CALL;
}

const Expr *multiple_of(Field *field, Scalar a, const Expr *unknown)
{
    Arena *arena = field->arena;
    const Expr *plain = scalar_times(field, a, unknown);
    const Expr *product = plain->kind == EXPR_NEGATION ? plain->parts[0] : plain;
    if (product->kind != EXPR_PRODUCT)
        return plain;
    int last = product->count - 1, place = last;
    while (place > 0 && follows_unknown(product->parts[place - 1]))
        place--;
    if (place == last)
        return plain;
    Expr *moved = expr_copy(arena, product);
    for (int i = last; i > place; i--)
        moved->parts[i] = moved->parts[i - 1];
    moved->parts[place] = unknown;
    return product == plain ? moved : expr_negate(arena, moved);
}

bool scalar_looks_negative(Field *field, Scalar a)
{
    if (is_gaussian(a))
        return gauss_sign(a) < 0;
    Sum sum = numerator_of(field, a);
    if (is_single_term(a) && sum_holds(field, sum) & HOLDS_LETTER)
        return term_shown_sign(field, sum.items[0]) < 0;
    Sign sign = scalar_sign(field, a);
    return sign == SIGN_UNKNOWN ? term_shown_sign(field, sum.items[0]) < 0 : sign == SIGN_NEGATIVE;
}
