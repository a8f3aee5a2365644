/* Whether a scalar is zero, and its sign. Zero is only ever proved by algebra. Nonzero is proved by the
 * independence of the generators, or by a ball that excludes zero at the sample. What is left is refused. */
#include "number/bases.h"
#include "number/reliance.h"
#include "number/sample.h"
#include "number/tower.h"
#include "number/vanishing.h"

/* A large number that was not split serves as a prime if it shares no factor with the others. */
static bool serves_as_prime(Field *field, const Generator *generator)
{
    if (generator->kind != GENERATOR_PRIME || is_small(generator->argument))
        return generator->kind == GENERATOR_PRIME;
    EACH (other, field->tower->generators)
        if (other != generator && other->kind == GENERATOR_PRIME &&
            !gauss_is(gauss_content(field, other->argument, generator->argument), 1))
            return false;
    return true;
}

/* e^s or e^(is), where s is 1 or a product of roots of primes. */
static bool is_algebraic_exponential(Field *field, const Generator *generator)
{
    if (generator->kind != GENERATOR_EXP && generator->kind != GENERATOR_TURN)
        return false;
    if (is_gaussian(generator->argument))
        return gauss_is(generator->argument, 1);
    const Quotient *exponent = wide_of(generator->argument);
    Term term = exponent->numerator.items[0];
    EACH (power, term)
        if (!serves_as_prime(field, generator_at(field, power->generator)))
            return false;
    return exponent->numerator.count == 1 && exponent->denominator.count == 0 &&
           gauss_is(term.coefficient, 1);
}

/* Letters and the roots of distinct primes satisfy no relation but those that arithmetic reduces by. By the
 * theorem of Lindemann and Weierstrass, that stays so with pi, or else with algebraic exponentials. */
static bool is_independent(Field *field, Sum sum)
{
    bool pi = false, exponential = false;
    EACH (term, sum)
        EACH (power, *term) {
            const Generator *generator = generator_at(field, power->generator);
            if (generator->kind == GENERATOR_PI)
                pi = true;
            else if (is_algebraic_exponential(field, generator))
                exponential = true;
            else if (generator->kind != GENERATOR_LETTER && generator->kind != GENERATOR_UNKNOWN &&
                     generator->kind != GENERATOR_VARIABLE && generator->kind != GENERATOR_JET &&
                     !serves_as_prime(field, generator))
                return false;
        }
    return !(pi && exponential);
}

typedef struct {
    Field *field;
    Sum sum;
    bool zero;
} ZeroTest;

static void settle(void *data)
{
    ZeroTest *test = data;
    Field *field = test->field;
    if (sum_holds(field, test->sum) & HOLDS_FUNCTION) {
        test->sum = sum_cleared(field, test->sum).sum;
        test->zero = test->sum.count == 0;
        if (test->sum.count < 2 || is_independent(field, test->sum))
            return;
    }
    if (rough_sign_at_sample(field, test->sum) != SIGN_UNKNOWN)
        return;
    test->zero = sum_vanishes(field, test->sum);
    if (test->zero || sign_at_sample(field, test->sum) != SIGN_UNKNOWN)
        return;
    field->undecided = true;
    work_refuse(field->work, (Span){0},
                "Write equal numbers in the same way, or give this problem as `text` with an `answer`.",
                "this is beyond the exact arithmetic: a number that the solution depends on looks like zero, "
                "but cannot be proved to be zero");
}

static bool sum_is_zero(Field *field, Sum sum)
{
    ZeroTest test = {field, sum};
    if (sum.count > 1 && !is_independent(field, sum))
        field_scratch(field, settle, &test);
    return test.zero;
}

bool general_is_zero(Field *field, Scalar a)
{
    return is_gaussian(a) ? gauss_is(a, 0) : sum_is_zero(field, numerator_of(field, a));
}

bool general_equal(Field *field, Scalar a, Scalar b)
{
    if (same_form(a, b))
        return true;
    /* Among sines and cosines, bringing the difference to lowest terms can cost far more than the test. */
    unsigned holds = scalar_holds(field, a) | scalar_holds(field, b);
    if (holds & HOLDS_EXPONENTIAL && !(holds & HOLDS_LETTER) && has_denominator(a) && has_denominator(b)) {
        Sum crossed = sum_mul(field, numerator_of(field, a), denominator_of(b));
        b = scalar_of_sum(field, sum_mul(field, numerator_of(field, b), denominator_of(a)));
        a = scalar_of_sum(field, crossed);
    }
    return scalar_is_zero(field, scalar_sub(field, a, b));
}

bool scalar_is_real(Field *field, Scalar a)
{
    if (is_gaussian(a))
        return gauss_is_real(a);
    bool plainly_real = !has_denominator(a) && !(scalar_holds(field, a) & HOLDS_EXPONENTIAL);
    Sum sum = numerator_of(field, a);
    EACH (term, sum)
        plainly_real &= gauss_is_real(term->coefficient);
    return plainly_real || scalar_equal(field, a, scalar_conjugate(field, a));
}

static Sign sign_product(Sign a, Sign b)
{
    return a == SIGN_UNKNOWN || b == SIGN_UNKNOWN ? SIGN_UNKNOWN : (Sign)(a * b);
}

static Sign term_sign(Field *field, Term term)
{
    Sign sign = gauss_is_real(term.coefficient) ? (Sign)gauss_sign(term.coefficient) : SIGN_UNKNOWN;
    EACH (power, term) {
        Generator generator = *generator_at(field, power->generator);
        if (generator_is_imaginary(&generator))
            return SIGN_UNKNOWN;
        if (power_is_whole(*power) && power_top(*power) % 2 == 0)
            continue;
        field->relied.signs |= generator.mark;
        if (generator.kind == GENERATOR_UNKNOWN || generator.either_sign)
            sign = SIGN_UNKNOWN;
        else if (generator.kind == GENERATOR_LOG)
            sign = sign_product(sign, scalar_sign(field, scalar_sub(field, generator.argument, SCALAR_ONE)));
        else if (generator.kind == GENERATOR_ARCTAN || generator.kind == GENERATOR_NAMED ||
                 generator.kind == GENERATOR_WRITTEN)
            sign = sign_product(sign, scalar_sign(field, generator.argument));
    }
    return sign;
}

/* Terms of one sign add up to zero only if each vanishes, so it is enough that one does not. */
static void rely_on_a_term(Field *field, Sum sum)
{
    uint64_t known = field->relied.signs | field->relied.nonzero, fewest = UINT64_MAX;
    EACH (term, sum) {
        uint64_t letters = 0;
        EACH (power, *term)
            letters |= generator_at(field, power->generator)->mark & ~known;
        fewest = letters < fewest ? letters : fewest;
    }
    field->relied.nonzero |= fewest;
}

/* A verdict that was not reached rests on nothing. */
static Sign verdict(Field *field, Reliance before, Sign sign)
{
    if (sign == SIGN_UNKNOWN)
        field->relied = before;
    return sign;
}

/* The sign that is plain to see: that of a number, or that of all the terms. */
static Sign evident_sign(Field *field, Sum sum)
{
    Reliance before = field->relied;
    Sign sign = term_sign(field, sum.items[0]);
    EACH (term, sum)
        if (term != sum.items && term_sign(field, *term) != sign)
            sign = SIGN_UNKNOWN;
    rely_on_a_term(field, sum);
    if (sign != SIGN_UNKNOWN || sum_holds(field, sum) & HOLDS_VARIABLE)
        return verdict(field, before, sign);
    return scalar_is_real(field, scalar_of_sum(field, sum)) ? sign_at_sample(field, sum) : SIGN_UNKNOWN;
}

bool is_exponential_gap(Field *field, Sum sum, Scalar *u)
{
    if (sum.count != 2 || !(sum_holds(field, sum) & HOLDS_EXPONENTIAL))
        return false;
    Term rest[] = {sum.items[0], sum.items[1]};
    Scalar exponents[2] = {0};
    for (int i = 0; i < 2; i++)
        EACH (power, sum.items[i])
            if (generator_at(field, power->generator)->kind == GENERATOR_EXP) {
                exponents[i] = scalar_add(field, exponents[i], power_exponent(field, *power));
                rest[i] = term_without(field, rest[i], power->generator);
            }
    *u = scalar_sub(field, exponents[0], exponents[1]);
    return sum_add(field, (Sum){rest, 1}, (Sum){rest + 1, 1}).count == 0;
}

static Sign assumed_sign(Field *field, Sum factor)
{
    for (int i = 0; i < field->tower->positive.count; i++) {
        Reliance before = field->relied;
        field->relied.facts |= reliance_mark(i);
        Scalar ratio = scalar_div(field, scalar_of_sum(field, factor), field->tower->positive.items[i]);
        Sign sign = sign_product(evident_sign(field, numerator_of(field, ratio)),
                                 evident_sign(field, denominator_of(ratio)));
        if (verdict(field, before, sign) != SIGN_UNKNOWN)
            return sign;
    }
    return SIGN_UNKNOWN;
}

Sign factor_sign(Field *field, Sum factor)
{
    Sign sign = evident_sign(field, factor);
    if (sign != SIGN_UNKNOWN)
        return sign;
    const Squares *squares = gauss_is_real(factor.items[0].coefficient) ? tower_squares(field, factor) : NULL;
    if (squares && (evident_sign(field, numerator_of(field, squares->re)) != SIGN_UNKNOWN ||
                    evident_sign(field, numerator_of(field, squares->im)) != SIGN_UNKNOWN))
        return (Sign)gauss_sign(factor.items[0].coefficient);
    Reliance before = field->relied;
    Scalar u;
    if (is_exponential_gap(field, factor, &u))
        sign = sign_product(evident_sign(field, (Sum){factor.items, 1}), scalar_sign(field, u));
    return verdict(field, before, sign) != SIGN_UNKNOWN ? sign : assumed_sign(field, factor);
}

/* Splits a sum into a sign, a positive factor, and `rest`: its odd factors of unknown sign. */
static Sign sign_but_for(Field *field, Sum sum, Scalar *rest)
{
    Factored factored = sum_factor(field, sum);
    Sign sign = evident_sign(field, numerator_of(field, factored.unit));
    *rest = SCALAR_ONE;
    EACH (factor, factored.factors) {
        Scalar base = scalar_of_sum(field, factor->base);
        if (factor->exponent > 1 && !scalar_is_real(field, base))
            return SIGN_UNKNOWN;
        if (factor->exponent % 2 == 0)
            continue;
        Sign own = factor_sign(field, factor->base);
        if (own == SIGN_UNKNOWN)
            *rest = scalar_mul(field, *rest, base);
        else
            sign = sign_product(sign, own);
    }
    return sign;
}

/* The term's powers that hold a letter or unknown, or the others with its coefficient. */
static Sum part_of_term(Field *field, Term term, bool variable)
{
    Term part = {variable ? SCALAR_ONE : term.coefficient, term.items, term.count};
    EACH (power, term)
        if (((generator_at(field, power->generator)->holds & HOLDS_VARIABLE) != 0) != variable)
            part = term_without(field, part, power->generator);
    return sum_of_term(field, part);
}

/* The sign that the terms share once each product of letters has one number as its coefficient, as k has
 * in k cos 1 + m. */
static Sign gathered_sign(Field *field, Sum sum)
{
    Sign sign = SIGN_ZERO;
    while (sum.count > 0 && sign != SIGN_UNKNOWN) {
        Sum letters = part_of_term(field, sum.items[0], true), number = {0};
        Terms others = {0};
        EACH (term, sum)
            if (sum_compare(part_of_term(field, *term, true), letters) == 0)
                number = sum_add(field, number, part_of_term(field, *term, false));
            else
                PUSH(field->arena, others, *term);
        work_spend(field->work, 10 * (int64_t)sum.count);
        if (number.count > 0 && !sum_is_zero(field, number)) {
            Sign own = sign_product(evident_sign(field, letters), evident_sign(field, number));
            sign = sign == SIGN_ZERO || sign == own ? own : SIGN_UNKNOWN;
        }
        sum = (Sum){others.items, others.count};
    }
    return sign;
}

Sign sum_sign(Field *field, Sum sum)
{
    Sign sign = factor_sign(field, sum);
    if (sign != SIGN_UNKNOWN)
        return sign;
    Scalar rest;
    sign = sign_but_for(field, sum, &rest);
    sign = sign_product(sign, factor_sign(field, numerator_of(field, rest)));
    return sign == SIGN_UNKNOWN && sum_holds(field, sum) & HOLDS_VARIABLE ? gathered_sign(field, sum) : sign;
}

Sign scalar_sign(Field *field, Scalar a)
{
    if (is_gaussian(a))
        return gauss_is_real(a) ? (Sign)gauss_sign(a) : SIGN_UNKNOWN;
    if (scalar_holds(field, a) & HOLDS_FUNCTION)
        return function_sign(field, a);
    if (scalar_is_zero(field, a))
        return SIGN_ZERO;
    Reliance before = field->relied;
    Sum numerator = numerator_of(field, a), denominator = denominator_of(a);
    Sign sign = sum_holds(field, denominator) & HOLDS_EXPONENTIAL
                    ? sum_sign(field, sum_mul(field, numerator, sum_conjugate(field, denominator)))
                    : sign_product(sum_sign(field, numerator), sum_sign(field, denominator));
    return verdict(field, before, sign);
}

void field_assume_positive(Field *field, Scalar a)
{
    Scalar rest;
    Sum alike = sum_mul(field, numerator_of(field, a), sum_conjugate(field, denominator_of(a)));
    move_sample(field, alike);
    Sign sign = sign_but_for(field, alike, &rest);
    Scalar positive = sign == SIGN_UNKNOWN ? a : scalar_mul(field, rest, scalar_integer(sign));
    PUSH(field->arena, field->tower->positive, positive);
    PUSH(field->arena, field->tower->assumed, a);
    field_keep_reliance(field);
}
