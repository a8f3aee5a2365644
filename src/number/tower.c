#include "number/tower.h"

#include "number/sample.h"

enum { GENERATOR_LIMIT = 2000 };

Field *field_new(Work *work)
{
    Field *field = NEW(work->arena, Field);
    *field = (Field){.work = work, .arena = work->arena, .tower = NEW(work->arena, Tower)};
    return field;
}

void field_scratch(Field *field, void (*task)(void *data), void *data)
{
    Arena arena = *field->arena;
    Tower tower = *field->tower;
    task(data);
    *field->tower = tower;
    arena_rewind(field->arena, &arena);
}

static int letter_count(const Tower *tower)
{
    int count = 0;
    EACH (generator, tower->generators)
        count += generator->kind == GENERATOR_LETTER;
    return count;
}

static int add_generator(Field *field, Generator wanted)
{
    static const unsigned holds[] = {
        [GENERATOR_PRIME] = HOLDS_SURD,
        [GENERATOR_PI] = HOLDS_TRANSCENDENTAL,
        [GENERATOR_LETTER] = HOLDS_LETTER,
        [GENERATOR_UNKNOWN] = HOLDS_UNKNOWN,
        [GENERATOR_LOG] = HOLDS_TRANSCENDENTAL,
        [GENERATOR_ARCTAN] = HOLDS_TRANSCENDENTAL,
        [GENERATOR_EXP] = HOLDS_EXPONENTIAL,
        [GENERATOR_TURN] = HOLDS_EXPONENTIAL,
        [GENERATOR_UNITY] = HOLDS_EXPONENTIAL | HOLDS_ROOT_OF_UNITY,
        [GENERATOR_SQRT] = HOLDS_SURD,
        [GENERATOR_NAMED] = HOLDS_NAMED_ROOT,
        [GENERATOR_WRITTEN] = 0,
        [GENERATOR_VARIABLE] = HOLDS_FUNCTION,
        [GENERATOR_JET] = HOLDS_FUNCTION,
        [GENERATOR_BASE] = HOLDS_FUNCTION,
        [GENERATOR_INTEGRAL] = HOLDS_FUNCTION | HOLDS_TRANSCENDENTAL,
    };
    Tower *tower = field->tower;
    if (tower->generators.count == GENERATOR_LIMIT)
        work_refuse_size(field->work);
    wanted.holds = holds[wanted.kind] | scalar_holds(field, wanted.argument);
    wanted.mark = wanted.kind == GENERATOR_LETTER ? reliance_mark(letter_count(tower)) : 0;
    wanted.sample = first_sample(tower->generators.count);
    PUSH(field->arena, tower->generators, wanted);
    int index = tower->generators.count - 1;
    tower->has_roots |= !generator_is_free(&wanted);
    Scalar value = scalar_of_power(field, (Power){index, SCALAR_ONE});
    tower->generators.items[index].value = value;
    return index;
}

/* -1 if there is none. */
static int known_index(Field *field, GeneratorKind kind, const char *name, Scalar argument)
{
    work_spend(field->work, field->tower->generators.count / 4);
    EACH (known, field->tower->generators)
        if (known->kind == kind && same_form(known->argument, argument) && same_string(known->name, name))
            return (int)(known - field->tower->generators.items);
    return -1;
}

int tower_find(Field *field, Generator wanted)
{
    int index = known_index(field, wanted.kind, wanted.name, wanted.argument);
    return index < 0 ? add_generator(field, wanted) : index;
}

int tower_index(Field *field, GeneratorKind kind, const char *name, Scalar argument)
{
    int index = known_index(field, kind, name, argument);
    return index < 0 ? add_generator(field, (Generator){kind, name, argument}) : index;
}

const Generator *as_generator(Field *field, Scalar a)
{
    if (is_gaussian(a) || !is_single_term(a))
        return NULL;
    Term term = numerator_of(field, a).items[0];
    Power power = term.items[0];
    return term.count == 1 && gauss_is(power.exponent, 1) ? generator_at(field, power.generator) : NULL;
}

const Generator *turned_arctangent(Field *field, int index)
{
    const Generator *turn = generator_at(field, index);
    const Generator *angle = turn->kind == GENERATOR_TURN ? as_generator(field, turn->argument) : NULL;
    return angle && angle->kind == GENERATOR_ARCTAN ? angle : NULL;
}

Scalar power_exponent(Field *field, Power power)
{
    return scalar_mul(field, generator_at(field, power.generator)->argument, power.exponent);
}

Scalar tower_scalar(Field *field, GeneratorKind kind, Scalar argument)
{
    return generator_value(field, tower_index(field, kind, NULL, argument));
}

Scalar scalar_pi(Field *field)
{
    return tower_scalar(field, GENERATOR_PI, SCALAR_ZERO);
}

static Scalar signed_letter(Field *field, const char *name, bool negative)
{
    int index = tower_find(field, (Generator){.kind = GENERATOR_LETTER, .name = name, .negative = negative});
    Scalar size = generator_value(field, index);
    return generator_at(field, index)->negative ? scalar_negate(field, size) : size;
}

Scalar scalar_letter(Field *field, const char *name)
{
    return signed_letter(field, name, false);
}

Scalar scalar_negative_letter(Field *field, const char *name)
{
    return signed_letter(field, name, true);
}

Scalar scalar_real_letter(Field *field, const char *name)
{
    Generator letter = {.kind = GENERATOR_LETTER, .name = name, .either_sign = true};
    return generator_value(field, tower_find(field, letter));
}

Scalar scalar_unknown(Field *field, const char *name)
{
    return generator_value(field, tower_index(field, GENERATOR_UNKNOWN, name, SCALAR_ZERO));
}

bool generator_is_free(const Generator *generator)
{
    return generator->kind != GENERATOR_PRIME && generator->kind != GENERATOR_SQRT &&
           generator->kind != GENERATOR_UNITY;
}

bool generator_is_imaginary(const Generator *generator)
{
    return generator->kind == GENERATOR_TURN || generator->kind == GENERATOR_UNITY;
}

const Squares *tower_squares(Field *field, Sum factor)
{
    EACH (squares, field->tower->squares) {
        Sum scaled = sum_scale(field, squares->norm, factor.items[0].coefficient);
        if (sum_compare(scaled, sum_scale(field, factor, squares->norm.items[0].coefficient)) == 0)
            return squares;
    }
    return NULL;
}
