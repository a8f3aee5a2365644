#include "number/reliance.h"

#include "number/exclusions.h"
#include "number/tower.h"
#include "number/waves.h"

void field_forget_reliance(Field *field)
{
    field->relied = field->tower->kept;
}

void field_keep_reliance(Field *field)
{
    Reliance *kept = &field->tower->kept;
    kept->signs |= field->relied.signs;
    kept->nonzero |= field->relied.nonzero;
    kept->facts |= field->relied.facts;
}

static const Generator *letter_named(Field *field, const char *name)
{
    return generator_at(field, tower_index(field, GENERATOR_LETTER, name, SCALAR_ZERO));
}

/* A letter of either sign may share its mark with one that has a sign. */
static bool has_relied_sign(const Field *field, const Generator *letter)
{
    return !letter->either_sign && field->relied.signs & letter->mark;
}

void field_declare_sign(Field *field, const char *letter)
{
    field->tower->declared |= letter_named(field, letter)->mark;
}

bool field_relies_on_sign(Field *field, const char *letter)
{
    return has_relied_sign(field, letter_named(field, letter));
}

bool field_relies_on_fact(Field *field, Scalar positive)
{
    for (int i = 0; i < field->tower->assumed.count; i++)
        if (field->relied.facts & reliance_mark(i) && same_form(field->tower->assumed.items[i], positive))
            return true;
    return false;
}

static const Generator *lone_letter(Field *field, Sum factor)
{
    const Generator *generator = as_generator(field, scalar_of_sum(field, factor));
    return generator && generator->kind == GENERATOR_LETTER ? generator : NULL;
}

/* Whether the factor must be ruled out by name. One of two terms is, rather than cost a letter its sign. */
static bool stays_open(Field *field, Sum factor)
{
    const Generator *letter = lone_letter(field, factor);
    if (letter) {
        field->relied.nonzero |= letter->mark;
        return false;
    }
    Reliance before = field->relied;
    Sign sign = factor_sign(field, factor);
    bool costly = factor.count <= 2 && field->relied.signs & ~(before.signs | field->tower->declared);
    if (sign != SIGN_UNKNOWN && !costly)
        return false;
    field->relied = before;
    return true;
}

static Sums noted_factors(Field *field)
{
    Sums factors = {0};
    for (int i = 0; i < field->tower->nonzero.count; i++) {
        Reliance before = field->relied;
        Scalar real = real_witness(field, field->tower->nonzero.items[i]);
        Sum above = quotient_in_waves(field, real).numerator;
        field->relied = before;
        if (scalar_holds(field, real) & HOLDS_LETTER)
            add_vanishing_factors(field, &factors, above);
    }
    return factors;
}

/* a ≠ b and a ≠ -b are said at once, as a^2 ≠ b^2. */
static void add_merged(Field *field, Sums *open, Sum factor)
{
    EACH (earlier, *open) {
        Sum product = earlier->count == 2 && factor.count == 2 ? sum_mul(field, *earlier, factor) : (Sum){0};
        if (product.count == 2) {
            *earlier = product;
            return;
        }
    }
    PUSH(field->arena, *open, factor);
}

static Sums nonzero_letters(Field *field)
{
    Sums letters = {0};
    field->relied.signs |= field->relied.nonzero & field->tower->declared;
    for (int i = 0; i < field->tower->generators.count; i++)
        if (generator_at(field, i)->mark & field->relied.nonzero &&
            !has_relied_sign(field, generator_at(field, i)))
            PUSH(field->arena, letters, numerator_of(field, generator_value(field, i)));
    return letters;
}

Relations field_settle_reliance(Field *field)
{
    Sums factors = noted_factors(field), open = {0};
    /* The long ones go first, as the signs that they call for may settle the short ones. */
    for (int lengthy = 1; lengthy >= 0; lengthy--)
        EACH (factor, factors)
            if ((factor->count > 2) == lengthy && stays_open(field, *factor))
                add_merged(field, &open, *factor);
    Sums excluded = nonzero_letters(field);
    EACH (factor, open)
        PUSH(field->arena, excluded, *factor);
    field->tower->excluded = excluded;
    field->tower->settled = true;
    Reliance settled = field->relied;
    Relations exclusions = exclusions_of(field, excluded);
    field->relied = settled;
    return exclusions;
}
