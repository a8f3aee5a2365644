#include "papers/letters.h"

#include "base/random.h"

#include <stdlib.h>

static int by_name(const void *a, const void *b)
{
    return strcmp(((const Parameter *)a)->name, ((const Parameter *)b)->name);
}

static bool uses(const Parameter *parameter, const char *name)
{
    for (int i = 0; i < parameter->letter->ranges.count; i++)
        if (parameter->formulas[i] && expr_mentions(parameter->formulas[i], name))
            return true;
    return false;
}

static void read_formulas(Work *work, Letters *letters, Parameter *parameter, const Vocabulary *vocabulary)
{
    const Letter *letter = parameter->letter;
    parameter->formulas = NEW_ARRAY(work->arena, const Expr *, letter->ranges.count);
    for (int i = 0; i < letter->ranges.count; i++) {
        const ValueRange *range = &letter->ranges.items[i];
        if (range->formula.chars)
            parameter->formulas[i] = read_expression(work, &range->formula, vocabulary);
        letters->decimals |= range->formula.chars ? strpbrk(range->formula.chars, ".,") != NULL
                                                  : range->first % 1000 || range->step % 1000;
    }
}

static bool is_ready(const Parameter *items, int count, int candidate, int placed)
{
    for (int i = placed; i < count; i++)
        if (uses(&items[candidate], items[i].name))
            return false;
    return true;
}

static void put_in_order(Work *work, Letters *letters)
{
    Parameter *items = letters->parameters.items;
    for (int placed = 0; items && placed < letters->parameters.count; placed++) {
        int next = placed;
        while (next < letters->parameters.count && !is_ready(items, letters->parameters.count, next, placed))
            next++;
        if (next == letters->parameters.count)
            work_refuse(work, items[placed].letter->name.span,
                        "Give one of them a range or a list of numbers.",
                        "the value of `%s` depends on letters that depend on themselves", items[placed].name);
        Parameter ready = items[next];
        memmove(items + placed + 1, items + placed, (size_t)(next - placed) * sizeof *items);
        items[placed] = ready;
    }
}

static void find_sources(Letters *letters)
{
    EACH (parameter, letters->parameters) {
        parameter->sources = (uint64_t)1 << (parameter - letters->parameters.items);
        for (const Parameter *earlier = letters->parameters.items; earlier < parameter; earlier++)
            parameter->sources |= uses(parameter, earlier->name) ? earlier->sources : 0;
    }
}

Letters letters_read(Work *work, const Variation *variation)
{
    Letters letters = {.combinations = 1};
    Vocabulary vocabulary = {"", ""};
    EACH (letter, variation->letters) {
        const char *name = read_declared_name(work, &letter->name);
        if (strings_hold(vocabulary.letters, name))
            work_refuse(work, letter->name.span, NULL, "the letter `%s` is given twice", name);
        PUSH(work->arena, vocabulary.letters, name);
        PUSH(work->arena, letters.parameters, (Parameter){letter, name});
        if (__builtin_mul_overflow(letters.combinations, (uint64_t)letter->count, &letters.combinations))
            letters.combinations = 0;
    }
    if (letters.parameters.items)
        qsort(letters.parameters.items, (size_t)letters.parameters.count, sizeof(Parameter), by_name);
    EACH (parameter, letters.parameters) {
        read_formulas(work, &letters, parameter, &vocabulary);
        EACH (other, letters.parameters)
            other->feeds |= uses(parameter, other->name);
    }
    put_in_order(work, &letters);
    find_sources(&letters);
    return letters;
}

const int64_t *letters_choose(Arena *arena, const Letters *letters, uint64_t serial)
{
    int64_t *choices = NEW_ARRAY(arena, int64_t, letters->parameters.count);
    Random random = {serial};
    for (int i = 0; i < letters->parameters.count; i++) {
        uint64_t count = (uint64_t)letters->parameters.items[i].letter->count;
        choices[i] = (int64_t)(letters->combinations ? serial % count : random_below(&random, count));
        serial /= count;
    }
    return choices;
}

/* The range that holds a letter's value number *choice, which becomes its place in that range. */
static int range_of(const Letter *letter, int64_t *choice)
{
    int range = 0;
    for (; *choice >= letter->ranges.items[range].count; range++)
        *choice -= letter->ranges.items[range].count;
    return range;
}

Givens letters_given(Arena *arena, const Letters *letters, const int64_t *choices)
{
    Givens givens = {0};
    EACH (parameter, letters->parameters) {
        int64_t place = *choices++;
        const ValueRange *range = &parameter->letter->ranges.items[range_of(parameter->letter, &place)];
        Text value = range->formula;
        if (!value.chars) {
            int64_t number = range->first + place * range->step;
            value.chars =
                arena_format(arena, "%s%s", number < 0 ? "-" : "", points_string(arena, llabs(number)));
            value.length = strlen(value.chars);
        }
        PUSH(arena, givens, (Given){parameter->name, value});
    }
    return givens;
}

Scope letters_evaluate(Work *work, const Letters *letters, const int64_t *choices)
{
    Field *field = field_new(work);
    Scope scope = scope_new(field, "");
    field->decimals = letters->decimals;
    EACH (parameter, letters->parameters) {
        int64_t place = *choices++;
        int index = range_of(parameter->letter, &place);
        const ValueRange *range = &parameter->letter->ranges.items[index];
        Scalar value = parameter->formulas[index]
                           ? evaluate_constant(&scope, parameter->formulas[index])
                           : scalar_ratio(field, range->first + place * range->step, 1000);
        scope_bind(&scope, parameter->name, denote_constant(value));
    }
    return scope;
}
