/* The generators of functions, the derivation on the tower, and substitution. */
#include "number/function.h"

#include "number/ball.h"
#include "number/bases.h"

#include <math.h>

static void place_sample(Field *field, int index, double sample)
{
    Tower *tower = field->tower;
    if (tower->generators.items[index].sample != sample)
        memset(tower->recalled, 0, sizeof tower->recalled);
    tower->generators.items[index].sample = sample;
}

static int variable_index(Field *field)
{
    if (!field->tower->variable)
        field->tower->variable = 1 + tower_index(field, GENERATOR_VARIABLE, NULL, SCALAR_ZERO);
    return field->tower->variable - 1;
}

Scalar function_variable(Field *field, double sample)
{
    int index = variable_index(field);
    place_sample(field, index, sample);
    return generator_value(field, index);
}

Scalar function_unknown(Field *field, const char *name, int order)
{
    return generator_value(field, tower_index(field, GENERATOR_JET, name, scalar_integer(order)));
}

int function_order(const Field *field, const char *name)
{
    int order = -1;
    EACH (generator, field->tower->generators)
        if (generator->kind == GENERATOR_JET && same_string(generator->name, name) &&
            generator->argument.re > order)
            order = generator->argument.re;
    return order;
}

void function_place_unknown(Field *field, Scalar unknown, double sample)
{
    place_sample(field, symbol_index(unknown), sample);
}

/* A definite integral has a name, so that one from another point is another generator. */
static Scalar definite_integral(Field *field, Scalar integrand, Scalar from)
{
    int count = field->tower->generators.count;
    for (int i = 0; i < count; i++) {
        Generator known = *generator_at(field, i);
        if (known.kind == GENERATOR_INTEGRAL && known.name && scalar_equal(field, known.offset, from) &&
            plainly_equal(field, known.argument, integrand))
            return generator_value(field, i);
    }
    Generator integral = {GENERATOR_INTEGRAL, arena_format(field->arena, "(integral %d)", count), integrand,
                          .offset = from};
    return generator_value(field, tower_find(field, integral));
}

/* A generator is real, so the two parts are integrated apart. */
Scalar function_integral(Field *field, Scalar integrand, const Scalar *from)
{
    Scalar parts[] = {integrand, SCALAR_ZERO}, total = SCALAR_ZERO;
    if (!same_form(integrand, scalar_conjugate(field, integrand))) {
        parts[0] = scalar_re(field, integrand);
        parts[1] = scalar_im(field, integrand);
    }
    for (int i = 0; i < 2; i++) {
        if (plainly_equal(field, parts[i], SCALAR_ZERO))
            continue;
        Scalar integral = from ? definite_integral(field, parts[i], *from)
                               : tower_scalar(field, GENERATOR_INTEGRAL, parts[i]);
        total = scalar_add(field, total, scalar_mul(field, integral, i ? SCALAR_I : SCALAR_ONE));
    }
    return total;
}

typedef struct {
    int generator;
    Scalar value;
} Found;

typedef struct {
    Field *field;
    int symbol;     /* the generator that is differentiated by or replaced */
    unsigned holds; /* what a generator must hold to depend on it */
    bool total;
    Scalar value;
    LIST(Found) found;
} Walk;

static Walk walk_new(Field *field, int symbol)
{
    return (Walk){field, symbol, generator_at(field, symbol)->holds};
}

static Scalar found_once(Walk *walk, int generator, Scalar (*find)(Walk *, int))
{
    EACH (found, walk->found)
        if (found->generator == generator)
            return found->value;
    Scalar value = find(walk, generator);
    PUSH(walk->field->arena, walk->found, (Found){generator, value});
    return value;
}

static Scalar derived(Walk *walk, Scalar a);

static Scalar integral_derivative(Walk *walk, Generator integral)
{
    Field *field = walk->field;
    if (generator_at(field, walk->symbol)->kind == GENERATOR_VARIABLE)
        return integral.argument;
    return function_integral(field, derived(walk, integral.argument),
                             integral.name ? &integral.offset : NULL);
}

/* For any but an exponential. */
static Scalar generator_derivative(Walk *walk, int index)
{
    Field *field = walk->field;
    if (index == walk->symbol)
        return SCALAR_ONE;
    Generator g = *generator_at(field, index);
    if (g.kind == GENERATOR_JET)
        return walk->total ? function_unknown(field, g.name, g.argument.re + 1) : SCALAR_ZERO;
    if (g.kind == GENERATOR_INTEGRAL)
        return integral_derivative(walk, g);
    Scalar inner = derived(walk, g.argument), self = generator_value(field, index);
    if (gauss_is(inner, 0))
        return inner;
    switch (g.kind) {
    case GENERATOR_LOG:
        return scalar_div(field, inner, g.argument);
    case GENERATOR_ARCTAN:
        return scalar_div(field, inner, scalar_add(field, SCALAR_ONE, scalar_pow(field, g.argument, 2)));
    case GENERATOR_SQRT:
        return scalar_div(field, inner, scalar_add(field, self, self));
    default:
        return inner;
    }
}

/* The derivative with respect to one generator, as if the others did not depend on it. */
static Sum formal_derivative(Field *field, Sum sum, int index)
{
    Terms terms = {arena_take(field->arena, sizeof(Term) * (size_t)sum.count), 0, sum.count};
    EACH (term, sum) {
        Power power = term_power(*term, index);
        if (!gauss_is(power.exponent, 0))
            terms.items[terms.count++] =
                (Term){scalar_mul(field, term->coefficient, power.exponent), term->items, term->count};
    }
    return (Sum){terms.items, terms.count};
}

static Scalar relative_rate(Walk *walk, int index)
{
    const Generator *g = generator_at(walk->field, index);
    if (g->kind == GENERATOR_EXP || g->kind == GENERATOR_TURN) {
        Scalar unit = g->kind == GENERATOR_EXP ? SCALAR_ONE : SCALAR_I;
        return scalar_mul(walk->field, derived(walk, g->argument), unit);
    }
    Scalar derivative = generator_derivative(walk, index);
    return gauss_is(derivative, 0) ? derivative
                                   : scalar_div(walk->field, derivative, generator_value(walk->field, index));
}

static Walk total_walk(Field *field)
{
    Walk walk = walk_new(field, variable_index(field));
    walk.total = true;
    return walk;
}

static Scalar new_total_rate(Field *field, Scalar generator)
{
    Walk walk = total_walk(field);
    return relative_rate(&walk, symbol_index(generator));
}

static Scalar rate_of(Walk *walk, int index)
{
    Field *field = walk->field;
    if (walk->total && !(generator_at(field, index)->holds & HOLDS_LETTER))
        return recalled(field, RECALL_RATE, generator_value(field, index), new_total_rate);
    return found_once(walk, index, relative_rate);
}

static Scalar sum_derivative(Walk *walk, Sum sum)
{
    Field *field = walk->field;
    Scalar total = SCALAR_ZERO;
    for (int i = sum_next_generator(sum, -1); i >= 0; i = sum_next_generator(sum, i)) {
        if (!(generator_at(field, i)->holds & walk->holds))
            continue;
        Scalar rate = rate_of(walk, i);
        if (!gauss_is(rate, 0))
            total =
                scalar_add(field, total,
                           scalar_mul(field, scalar_of_sum(field, formal_derivative(field, sum, i)), rate));
    }
    return total;
}

static Scalar derived(Walk *walk, Scalar a)
{
    Field *field = walk->field;
    if (!(scalar_holds(field, a) & walk->holds))
        return SCALAR_ZERO;
    Scalar above = sum_derivative(walk, numerator_of(field, a));
    if (!has_denominator(a))
        return above;
    Sum below = denominator_of(a);
    return scalar_div(field, scalar_sub(field, above, scalar_mul(field, a, sum_derivative(walk, below))),
                      scalar_of_sum(field, below));
}

static Scalar new_derivative(Field *field, Scalar a)
{
    Walk walk = total_walk(field);
    return derived(&walk, a);
}

Scalar function_derivative(Field *field, Scalar a)
{
    return scalar_is_function(field, a) ? recalled(field, RECALL_DERIVATIVE, a, new_derivative) : SCALAR_ZERO;
}

Scalar function_partial(Field *field, Scalar a, Scalar symbol)
{
    Walk walk = walk_new(field, symbol_index(symbol));
    return derived(&walk, a);
}

static Scalar substituted(Walk *walk, Scalar a);

static Scalar integral_with(Walk *walk, Generator integral)
{
    Field *field = walk->field;
    if (!walk->total)
        return function_integral(field, substituted(walk, integral.argument),
                                 integral.name ? &integral.offset : NULL);
    if (!integral.name || !scalar_equal(field, integral.offset, walk->value))
        work_refuse(field->work, (Span){0}, NULL,
                    "this needs the value of an integral that could not be worked out");
    return SCALAR_ZERO;
}

/* For an exponential, its argument. */
static Scalar generator_with(Walk *walk, int index)
{
    Field *field = walk->field;
    Generator g = *generator_at(field, index);
    if (index == walk->symbol)
        return walk->value;
    if (g.kind == GENERATOR_INTEGRAL)
        return integral_with(walk, g);
    if (g.kind == GENERATOR_JET && walk->total) {
        const char *name = arena_format(field->arena, "(%s %d)", g.name, g.argument.re);
        return generator_value(field, tower_find(field, (Generator){GENERATOR_UNKNOWN, name, walk->value}));
    }
    if (g.kind == GENERATOR_JET || g.kind == GENERATOR_VARIABLE || g.kind == GENERATOR_UNKNOWN)
        return generator_value(field, index);
    Scalar inner = substituted(walk, g.argument);
    switch (g.kind) {
    case GENERATOR_LOG:
        return function_log(field, inner);
    case GENERATOR_ARCTAN:
        return scalar_arctan(field, inner);
    case GENERATOR_SQRT:
        return scalar_root(field, inner, 2);
    case GENERATOR_TURN:
        return scalar_mul(field, inner, SCALAR_I);
    default:
        return inner;
    }
}

static Scalar power_with(Walk *walk, Power power)
{
    Field *field = walk->field;
    int index = power.generator;
    GeneratorKind kind = generator_at(field, index)->kind;
    if (!(generator_at(field, index)->holds & walk->holds))
        return scalar_of_power(field, power);
    Scalar value = found_once(walk, index, generator_with);
    if (kind == GENERATOR_EXP || kind == GENERATOR_TURN)
        return scalar_exp(field, scalar_mul(field, value, power.exponent));
    return scalar_power(field, value, power.exponent);
}

static Scalar sum_with(Walk *walk, Sum sum)
{
    Scalar total = SCALAR_ZERO;
    EACH (term, sum) {
        Scalar product = term->coefficient;
        EACH (power, *term)
            product = scalar_mul(walk->field, product, power_with(walk, *power));
        total = scalar_add(walk->field, total, product);
    }
    return total;
}

static Scalar substituted(Walk *walk, Scalar a)
{
    Field *field = walk->field;
    if (!(scalar_holds(field, a) & walk->holds))
        return a;
    return scalar_div(field, sum_with(walk, numerator_of(field, a)), sum_with(walk, denominator_of(a)));
}

Scalar function_at_point(Field *field, Scalar a, Scalar point)
{
    Walk walk = total_walk(field);
    walk.value = point;
    return substituted(&walk, a);
}

Scalar function_with(Field *field, Scalar a, Scalar symbol, Scalar value)
{
    Walk walk = walk_new(field, symbol_index(symbol));
    walk.value = value;
    return substituted(&walk, a);
}

double scalar_at_sample(Field *field, Scalar a)
{
    int num, den;
    if (scalar_to_ratio(a, &num, &den))
        return (double)num / den;
    /* A multiple of π or of an unknown takes one multiplication, which is the same on every machine. */
    const Generator *unit = as_generator(field, a);
    if (unit && (unit->kind == GENERATOR_PI || unit->kind == GENERATOR_JET) &&
        scalar_to_ratio(numerator_of(field, a).items[0].coefficient, &num, &den))
        return (unit->kind == GENERATOR_PI ? M_PI : unit->sample) * num / den;
    acb_t ball;
    acb_init(ball);
    ball_at_sample(ball, field, a, FIRST_PRECISION);
    bool tight = mag_cmp_2exp_si(arb_radref(acb_realref(ball)), -40) < 0 || acb_rel_accuracy_bits(ball) > 53;
    double value = tight ? arf_get_d(arb_midref(acb_realref(ball)), ARF_RND_NEAR) : NAN;
    acb_clear(ball);
    return value;
}

double function_estimate(Field *field, Scalar a, double point)
{
    int index = variable_index(field);
    double *sample = &field->tower->generators.items[index].sample, kept = *sample;
    *sample = point;
    double value = scalar_at_sample(field, a);
    *sample = kept;
    work_spend(field->work, 0);
    return value;
}

Irreducibles poly_irreducibles(Field *field, Poly p)
{
    Scalar symbol = scalar_unknown(field, "(indeterminate)");
    Irreducibles found = {0};
    Factored factored = sum_factor(field, numerator_of(field, poly_at(field, p, symbol)));
    int power = scalar_degree(field, factored.unit, symbol);
    if (power > 0)
        PUSH(field->arena, found, (Irreducible){poly_monomial(field, SCALAR_ONE, 1), power});
    EACH (factor, factored.factors)
        if (sum_mentions(factor->base, symbol_index(symbol)))
            PUSH(field->arena, found,
                 (Irreducible){poly_in(field, scalar_of_sum(field, factor->base), symbol), factor->exponent});
    return found;
}
