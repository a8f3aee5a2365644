#include "number/bases.h"

#include "number/function.h"
#include "number/sample.h"

static bool is_function_generator(const Field *field, int index)
{
    return generator_at(field, index)->holds & HOLDS_FUNCTION;
}

static int floor_of(Power power)
{
    int top = power_top(power), bottom = power_bottom(power);
    return bottom == 1 ? top : top / bottom - (top % bottom < 0);
}

/* The same for sums that are written alike, and seldom for others. */
static uint32_t outline_of(Sum sum)
{
    if (sum.count == 0)
        return 0;
    const Term *first = sum.items;
    const Power *last = first->count ? &first->items[first->count - 1] : &(Power){0};
    return (uint32_t)sum.count + 64U * (uint32_t)first->count + 1024U * (uint32_t)last->generator +
           65537U * (uint32_t)last->exponent.re + 0x1000003U * (uint32_t)first->coefficient.re;
}

Scalar recalled(Field *field, RecallKind kind, Scalar a, Scalar (*work_out)(Field *, Scalar))
{
    enum { MOST_RECALLED = 64 };
    uint32_t outline = outline_of(numerator_of(field, a));
    EACH (known, field->tower->recalled[kind])
        if (known->outline == outline && same_form(known->argument, a))
            return known->value;
    Scalar value = work_out(field, a);
    if (field->tower->recalled[kind].count < MOST_RECALLED && !(scalar_holds(field, a) & HOLDS_LETTER))
        PUSH(field->arena, field->tower->recalled[kind], (Recalled){a, value, outline});
    return value;
}

static Scalar whole_power(Field *field, int generator, int exponent)
{
    return scalar_of_power(field, (Power){generator, scalar_integer(exponent)});
}

static Term lowered(Field *field, Term term, Power power, int by)
{
    if (power_is_whole(power))
        return term_without(field, term, power.generator);
    return sum_mul(field, (Sum){&term, 1}, numerator_of(field, whole_power(field, power.generator, -by)))
        .items[0];
}

/* The terms with each power of the base from `lowest` up multiplied out, by Horner's rule. */
static Sum multiplied_out(Field *field, Sum sum, int base, int lowest, int highest)
{
    Sum argument = numerator_of(field, generator_at(field, base)->argument), total = {0};
    if (highest - lowest > POLY_DEGREE_LIMIT)
        work_refuse_size(field->work);
    Terms *levels = NEW_ARRAY(field->arena, Terms, highest - lowest + 1);
    EACH (term, sum) {
        Power power = term_power(*term, base);
        int level = floor_of(power);
        *PUSH_ROOM(field->arena, levels[level - lowest]) =
            level == 0 ? *term : lowered(field, *term, power, level);
    }
    for (int i = highest - lowest; i >= 0; i--) {
        Sum part = {levels[i].items, levels[i].count};
        total = sum_add(field, sum_mul(field, total, argument), part);
    }
    return total;
}

static bool has_base(const Field *field, Sum sum)
{
    EACH (term, sum)
        EACH (power, *term)
            if (generator_at(field, power->generator)->kind == GENERATOR_BASE)
                return true;
    return false;
}

Cleared sum_cleared(Field *field, Sum sum)
{
    Cleared cleared = {sum, SCALAR_ONE};
    if (!has_base(field, sum))
        return cleared;
    for (int base = field->tower->generators.count - 1; base >= 0 && cleared.sum.count; base--) {
        if (generator_at(field, base)->kind != GENERATOR_BASE || !sum_mentions(cleared.sum, base))
            continue;
        int lowest = INT32_MAX, highest = -INT32_MAX;
        EACH (term, cleared.sum) {
            int level = floor_of(term_power(*term, base));
            lowest = level < lowest ? level : lowest;
            highest = level > highest ? level : highest;
        }
        if (lowest == 0 && highest == 0)
            continue;
        cleared.sum = multiplied_out(field, cleared.sum, base, lowest, highest);
        cleared.multiplier = scalar_mul(field, cleared.multiplier, whole_power(field, base, lowest));
    }
    return cleared;
}

bool plainly_equal(Field *field, Scalar a, Scalar b)
{
    return sum_cleared(field, numerator_of(field, scalar_sub(field, a, b))).sum.count == 0;
}

static Scalar of_term(Field *field, Term term)
{
    return scalar_of_sum(field, sum_of_term(field, term));
}

Scalar function_expanded(Field *field, Scalar a)
{
    if (!scalar_is_function(field, a))
        return a;
    Scalar total = SCALAR_ZERO;
    Sum numerator = numerator_of(field, a);
    if (!has_denominator(a) && !has_base(field, numerator))
        return a;
    EACH (term, numerator) {
        Scalar value = of_term(field, *term);
        EACH (power, *term) {
            Generator base = *generator_at(field, power->generator);
            int level = base.kind == GENERATOR_BASE ? floor_of(*power) : 0;
            if (level > 0 || (level < 0 && is_single_term(base.argument)))
                value =
                    scalar_mul(field, scalar_mul(field, value, whole_power(field, power->generator, -level)),
                               scalar_pow(field, base.argument, level));
        }
        total = scalar_add(field, total, value);
    }
    return scalar_div(field, total, scalar_of_sum(field, denominator_of(a)));
}

Sign function_sign(Field *field, Scalar a)
{
    if (!scalar_is_real(field, a))
        return SIGN_UNKNOWN;
    if (scalar_is_zero(field, a))
        return SIGN_ZERO;
    Sum turned = sum_conjugate(field, denominator_of(a));
    return sign_at_sample(field, sum_mul(field, numerator_of(field, a), turned));
}

void function_refuse_sign(Field *field)
{
    field->undecided = true;
    work_refuse(field->work, (Span){0}, NULL,
                "this is beyond the exact arithmetic: the sign of a function in it cannot be found");
}

/* A real sum is `constant` times the base. */
typedef struct {
    Scalar constant;
    int base;
} Scaled;

static Scaled base_of(Field *field, Sum real)
{
    Sign sign = sign_at_sample(field, real);
    if (sign == SIGN_UNKNOWN)
        function_refuse_sign(field);
    Scalar constant = scalar_mul(field, sum_content(field, real), scalar_integer(sign));
    Scalar argument = scalar_of_sum(field, sum_scale(field, real, gauss_inverse(field, constant)));
    return (Scaled){constant, tower_index(field, GENERATOR_BASE, NULL, argument)};
}

/* The powers that all the terms share, but for those of e^(iθ), which would leave the rest complex. */
static Term real_common_powers(Field *field, Sum sum)
{
    Term lowest = sum_lowest_powers(field, sum), common = lowest;
    EACH (power, lowest)
        if (generator_is_imaginary(generator_at(field, power->generator)))
            common = term_without(field, common, power->generator);
    return common;
}

static Term constant_part(Field *field, Term term)
{
    Term constant = term;
    EACH (power, term)
        if (is_function_generator(field, power->generator))
            constant = term_without(field, constant, power->generator);
    return constant;
}

static Scalar term_reciprocal(Field *field, Term term)
{
    Scalar result = scalar_div(field, SCALAR_ONE, of_term(field, constant_part(field, term)));
    EACH (power, term)
        if (is_function_generator(field, power->generator))
            result = scalar_mul(
                field, result,
                scalar_of_power(field, (Power){power->generator, scalar_negate(field, power->exponent)}));
    return result;
}

static Scalar sum_reciprocal(Field *field, Sum sum)
{
    if (sum.count == 1)
        return term_reciprocal(field, sum.items[0]);
    Scalar outside = term_reciprocal(field, real_common_powers(field, sum));
    Scalar rest = scalar_mul(field, scalar_of_sum(field, sum), outside);
    if (!scalar_is_function(field, rest))
        return scalar_div(field, outside, rest);
    Scalar mirror = scalar_conjugate(field, rest);
    if (!scalar_equal(field, rest, mirror))
        return scalar_div(field, scalar_mul(field, outside, mirror), scalar_mul(field, rest, mirror));
    Scaled scaled = base_of(field, numerator_of(field, rest));
    return scalar_div(field, scalar_mul(field, outside, whole_power(field, scaled.base, -1)),
                      scaled.constant);
}

static Scalar new_reciprocal(Field *field, Scalar a)
{
    Cleared cleared = sum_cleared(field, numerator_of(field, a));
    Scalar result = scalar_mul(field, sum_reciprocal(field, cleared.sum),
                               sum_reciprocal(field, numerator_of(field, cleared.multiplier)));
    return scalar_mul(field, result, scalar_of_sum(field, denominator_of(a)));
}

Scalar function_reciprocal(Field *field, Scalar a)
{
    if (is_single_term(a) && !field->tower->has_roots)
        return scalar_of_sum(field, term_inverse(field, numerator_of(field, a).items[0]));
    return recalled(field, RECALL_RECIPROCAL, a, new_reciprocal);
}

/* The size of a real function: that of a constant, times powers of exponentials and of bases that do not
 * split. */
typedef struct {
    Scalar constant;
    LIST(Power) powers;
} Size;

/* The powers of e^(iθ) start from 0 while it is factored. Else sin(x/2), which is a factor of sin x, would
 * split into quarter angles in its turn, and equal roots would have different bases. */
static Factored factors_in_whole_turns(Field *field, Sum sum)
{
    Term lowest = sum_lowest_powers(field, sum);
    Scalar shift = SCALAR_ONE;
    EACH (power, lowest)
        if (generator_at(field, power->generator)->kind == GENERATOR_TURN)
            shift = scalar_mul(field, shift, scalar_of_power(field, *power));
    Factored factored =
        sum_factor(field, numerator_of(field, scalar_div(field, scalar_of_sum(field, sum), shift)));
    factored.unit = scalar_mul(field, factored.unit, shift);
    return factored;
}

static Factored remembered_factors(Field *field, Sum sum)
{
    EACH (known, field->tower->factorings)
        if (sum_compare(known->sum, sum) == 0)
            return known->factored;
    Factored factored = factors_in_whole_turns(field, sum);
    PUSH(field->arena, field->tower->factorings, (Factoring){sum, factored});
    return factored;
}

/* What makes a factor real, as e^(-ix)/i does e^(2ix) - 1. False if nothing does. */
static bool find_realiser(Field *field, Sum factor, Scalar *realiser)
{
    Scalar value = scalar_of_sum(field, factor), turn = SCALAR_ONE;
    for (int i = 0; i < field->tower->generators.count; i++) {
        if (generator_at(field, i)->kind != GENERATOR_TURN || !sum_mentions(factor, i))
            continue;
        Scalar lowest = term_power(factor.items[0], i).exponent, highest = lowest;
        EACH (term, factor) {
            Scalar exponent = term_power(*term, i).exponent;
            lowest = gauss_order(exponent, lowest) < 0 ? exponent : lowest;
            highest = gauss_order(exponent, highest) > 0 ? exponent : highest;
        }
        Scalar back = scalar_mul(field, scalar_add(field, lowest, highest), scalar_ratio(field, -1, 2));
        turn = scalar_mul(field, turn, scalar_of_power(field, (Power){i, back}));
    }
    *realiser =
        scalar_is_real(field, scalar_mul(field, value, turn)) ? turn : scalar_mul(field, turn, SCALAR_I);
    return scalar_is_real(field, scalar_mul(field, value, *realiser));
}

static void add_base(Field *field, Size *size, Sum real, Scalar exponent)
{
    Scaled scaled = base_of(field, real);
    Scalar positive = scalar_mul(field, scaled.constant, scalar_integer(gauss_sign(scaled.constant)));
    size->constant = scalar_mul(field, size->constant, scalar_power(field, positive, exponent));
    PUSH(field->arena, size->powers, (Power){scaled.base, exponent});
}

static void add_sum(Field *field, Size *size, Sum sum, Scalar exponent);

static void add_constant(Field *field, Size *size, Scalar real, Scalar exponent)
{
    Scalar positive = scalar_sign(field, real) == SIGN_NEGATIVE ? scalar_negate(field, real) : real;
    size->constant = scalar_mul(field, size->constant, scalar_power(field, positive, exponent));
}

static void add_term(Field *field, Size *size, Term term, Scalar exponent)
{
    add_constant(field, size, of_term(field, constant_part(field, term)), exponent);
    EACH (power, term) {
        Generator generator = *generator_at(field, power->generator);
        Scalar own = scalar_mul(field, power->exponent, exponent);
        if (!(generator.holds & HOLDS_FUNCTION))
            continue;
        if (generator.kind == GENERATOR_EXP)
            PUSH(field->arena, size->powers, (Power){power->generator, own});
        else if (generator.kind == GENERATOR_BASE)
            add_sum(field, size, numerator_of(field, generator.argument), own);
        else
            add_base(field, size, numerator_of(field, generator_value(field, power->generator)), own);
    }
}

/* Factors that are not real stay together, and their product is. */
static void add_sum(Field *field, Size *size, Sum sum, Scalar exponent)
{
    Factored factored =
        sum.count > 1 ? remembered_factors(field, sum) : (Factored){scalar_of_sum(field, sum)};
    Scalar rest = factored.unit, realiser;
    EACH (factor, factored.factors) {
        Scalar value = scalar_of_sum(field, factor->base);
        if (!scalar_is_function(field, value) || !find_realiser(field, factor->base, &realiser)) {
            rest = scalar_mul(field, rest, scalar_pow(field, value, factor->exponent));
            continue;
        }
        add_base(field, size, numerator_of(field, scalar_mul(field, value, realiser)),
                 scalar_mul(field, exponent, scalar_integer(factor->exponent)));
        rest = scalar_mul(field, rest, scalar_pow(field, realiser, -factor->exponent));
    }
    Term common = is_single_term(rest) ? numerator_of(field, rest).items[0]
                                       : real_common_powers(field, numerator_of(field, rest));
    add_term(field, size, common, exponent);
    rest = scalar_mul(field, rest, term_reciprocal(field, common));
    if (scalar_is_function(field, rest))
        add_base(field, size, numerator_of(field, rest), exponent);
    else
        add_constant(field, size, rest, exponent);
}

static Size size_of(Field *field, Scalar real, Scalar exponent)
{
    Size size = {SCALAR_ONE};
    Cleared cleared = sum_cleared(field, numerator_of(field, real));
    Scalar below = scalar_of_sum(field, denominator_of(real));
    if (!scalar_is_real(field, below)) {
        cleared.sum = sum_mul(field, cleared.sum, sum_conjugate(field, numerator_of(field, below)));
        below = scalar_mul(field, below, scalar_conjugate(field, below));
    }
    add_sum(field, &size, cleared.sum, exponent);
    add_sum(field, &size, numerator_of(field, cleared.multiplier), exponent);
    add_constant(field, &size, below, scalar_negate(field, exponent));
    return size;
}

Scalar function_root(Field *field, Scalar a, int order)
{
    Sign sign = function_sign(field, a);
    if (sign == SIGN_ZERO)
        return SCALAR_ZERO;
    if (sign == SIGN_UNKNOWN || (sign == SIGN_NEGATIVE && order % 2 == 0))
        work_refuse(field->work, (Span){0}, NULL,
                    "this takes a root of a function that is not positive on the interval");
    Size size = size_of(field, a, scalar_ratio(field, 1, order));
    Scalar root = scalar_mul(field, size.constant, scalar_integer(sign));
    EACH (power, size.powers)
        root = scalar_mul(field, root,
                          scalar_of_power(field, power_of(field, power->generator, power->exponent)));
    return root;
}

static Scalar new_log(Field *field, Scalar a)
{
    if (!scalar_is_real(field, a) || scalar_is_zero(field, a))
        work_refuse(field->work, (Span){0}, NULL, "this takes the logarithm of zero or of a complex number");
    Size size = size_of(field, a, SCALAR_ONE);
    Scalar log = scalar_log(field, size.constant);
    EACH (power, size.powers) {
        Generator generator = *generator_at(field, power->generator);
        Scalar own = generator.kind == GENERATOR_EXP
                         ? generator.argument
                         : tower_scalar(field, GENERATOR_LOG, generator_value(field, power->generator));
        log = scalar_add(field, log, scalar_mul(field, own, power->exponent));
    }
    return log;
}

Scalar function_log(Field *field, Scalar a)
{
    return scalar_is_function(field, a) ? recalled(field, RECALL_LOG, a, new_log) : new_log(field, a);
}

Scalar function_arctan(Field *field, Scalar a)
{
    if (scalar_is_zero(field, a))
        return SCALAR_ZERO;
    for (int i = 0; i < field->tower->generators.count; i++) {
        Generator known = *generator_at(field, i);
        if (known.kind != GENERATOR_ARCTAN || !(known.holds & HOLDS_FUNCTION))
            continue;
        if (plainly_equal(field, known.argument, a))
            return generator_value(field, i);
        if (plainly_equal(field, known.argument, scalar_negate(field, a)))
            return scalar_negate(field, generator_value(field, i));
    }
    return tower_scalar(field, GENERATOR_ARCTAN, a);
}
