#include "technique/fraction.h"

Factor factor_of_root(Field *field, Root root, int multiplicity)
{
    Poly poly = root_polynomial(field, root);
    Factor factor = {poly, multiplicity, poly_degree(poly) == 1 ? FACTOR_LINEAR : FACTOR_QUADRATIC};
    PUSH(field->arena, factor.roots, root);
    return factor;
}

/* Divides the factor out as often as it goes, up to `most` times. */
static int take_out(Field *field, Poly *p, Poly factor, int most)
{
    int count = 0;
    for (Poly rest; count < most && p->count >= factor.count; count++) {
        Poly quotient = poly_divide(field, *p, factor, &rest);
        if (!poly_is_zero(rest))
            break;
        *p = quotient;
    }
    return count;
}

static void name_new_roots(Fractions *fractions, int first)
{
    Writer *w = fractions->writer;
    for (int i = first; i < fractions->names.given.count; i++) {
        const char *name = fractions->names.given.items[i];
        scope_bind(&w->scope, name, denote_constant(fractions->names.values.items[i]));
    }
}

static Factors new_factors(Fractions *fractions, Poly p)
{
    Writer *w = fractions->writer;
    Field *field = w->field;
    if (poly_degree(p) > 2 && !fractions->names.real)
        fractions->names =
            (RootNames){symbols_take(&w->symbols, "r rho"), symbols_take(&w->symbols, "alpha mu"),
                        symbols_take(&w->symbols, "beta nu")};
    int named = fractions->names.given.count;
    Factors found = poly_factors(field, p, &fractions->names), real = {0};
    name_new_roots(fractions, named);
    EACH (factor, found) {
        factor->poly = poly_monic(field, factor->poly);
        bool whole = factor->kind != FACTOR_BINOMIAL && factor->kind != FACTOR_BIQUADRATIC;
        if (whole)
            PUSH(w->arena, real, *factor);
        for (int i = 0; !whole && i < factor->roots.count; i++)
            PUSH(w->arena, real, factor_of_root(field, factor->roots.items[i], factor->multiplicity));
    }
    return real;
}

Factors real_factors(Fractions *fractions, Poly p)
{
    Field *field = fractions->writer->field;
    Factors factors = {0};
    EACH (known, fractions->known) {
        Factor factor = *known;
        factor.multiplicity = take_out(field, &p, factor.poly, POLY_DEGREE_LIMIT);
        if (factor.multiplicity)
            PUSH(field->arena, factors, factor);
    }
    Factors more = poly_degree(p) > 0 ? new_factors(fractions, p) : (Factors){0};
    EACH (factor, more) {
        PUSH(field->arena, factors, *factor);
        PUSH(field->arena, fractions->known, *factor);
    }
    return factors;
}

Poly factors_product(Field *field, Factors factors)
{
    Poly product = poly_monomial(field, SCALAR_ONE, 0);
    EACH (factor, factors)
        product = poly_mul(field, product, poly_pow(field, factor->poly, factor->multiplicity));
    return product;
}

static int multiplicity_in(Field *field, Factors factors, const Factor *wanted)
{
    EACH (factor, factors)
        if (poly_equal(field, factor->poly, wanted->poly))
            return factor->multiplicity;
    return 0;
}

static Factors factors_times(Field *field, Factors a, Factors b)
{
    Factors product = {0};
    EACH (factor, a) {
        PUSH(field->arena, product, *factor);
        product.items[product.count - 1].multiplicity += multiplicity_in(field, b, factor);
    }
    EACH (factor, b)
        if (!multiplicity_in(field, a, factor))
            PUSH(field->arena, product, *factor);
    return product;
}

/* What a has and b lacks. */
static Factors factors_beyond(Field *field, Factors a, Factors b)
{
    Factors beyond = {0};
    EACH (factor, a) {
        Factor rest = *factor;
        rest.multiplicity -= multiplicity_in(field, b, factor);
        if (rest.multiplicity > 0)
            PUSH(field->arena, beyond, rest);
    }
    return beyond;
}

Fraction fraction_add(Field *field, Fraction a, Fraction b)
{
    if (poly_is_zero(a.above) || poly_is_zero(b.above))
        return poly_is_zero(a.above) ? b : a;
    Factors for_a = factors_beyond(field, b.below, a.below), for_b = factors_beyond(field, a.below, b.below);
    return (Fraction){poly_add(field, poly_mul(field, a.above, factors_product(field, for_a)),
                               poly_mul(field, b.above, factors_product(field, for_b))),
                      factors_times(field, a.below, for_a)};
}

Fraction fraction_mul(Field *field, Fraction a, Fraction b)
{
    return (Fraction){poly_mul(field, a.above, b.above), factors_times(field, a.below, b.below)};
}

Fraction fraction_reciprocal(Fractions *fractions, Fraction a)
{
    Field *field = fractions->writer->field;
    field_note_nonzero(field, poly_leading(a.above));
    Scalar unit = scalar_div(field, SCALAR_ONE, poly_leading(a.above));
    return (Fraction){poly_scale(field, factors_product(field, a.below), unit),
                      real_factors(fractions, a.above)};
}

Fraction fraction_cancelled(Field *field, Fraction a)
{
    Fraction lowest = {a.above};
    EACH (factor, a.below) {
        Factor left = *factor;
        left.multiplicity -= take_out(field, &lowest.above, factor->poly, factor->multiplicity);
        if (left.multiplicity && !poly_is_zero(a.above))
            PUSH(field->arena, lowest.below, left);
    }
    return lowest;
}

bool fraction_is_multiple(Field *field, Fraction a, Fraction b, Scalar *multiple)
{
    if (a.above.count != b.above.count || factors_beyond(field, a.below, b.below).count ||
        factors_beyond(field, b.below, a.below).count)
        return false;
    if (!poly_equal(field, poly_scale(field, a.above, poly_leading(b.above)),
                    poly_scale(field, b.above, poly_leading(a.above))))
        return false;
    *multiple = scalar_div(field, poly_leading(a.above), poly_leading(b.above));
    /* A letter in b's numerator may be zero, and must not be divided by. */
    return !(scalar_holds(field, poly_leading(b.above)) & HOLDS_VARIABLE) ||
           !(scalar_holds(field, *multiple) & HOLDS_VARIABLE);
}

const Expr *factors_form(const Fractions *fractions, Factors factors)
{
    Writer *w = fractions->writer;
    const Expr *product = integer(w, 1);
    EACH (factor, factors) {
        const Expr *power = expr_power(
            w->arena, poly_form(w->field, factor->poly, fractions->x, POWERS_FALLING), factor->multiplicity);
        product = scalar_is_zero(w->field, factor->poly.items[0]) ? times(w, power, product)
                                                                  : times(w, product, power);
    }
    return product;
}

/* The denominator that a number is written with. */
static Scalar written_denominator(Writer *w, Scalar a)
{
    const Expr *form = number(w, a);
    form = form->kind == EXPR_NEGATION ? form->parts[0] : form;
    form = form->kind == EXPR_PRODUCT ? form->parts[0] : form;
    bool known = form->kind == EXPR_QUOTIENT && free_names(&w->scope, form->parts[1]).count == 0;
    return known ? evaluate_constant(&w->scope, form->parts[1]) : SCALAR_ONE;
}

const Expr *quotient_form(Writer *w, Poly above, const Expr *x, const Expr *below)
{
    Field *field = w->field;
    if (expr_is_number(below, "1"))
        return poly_times(field, above, x, POWERS_FALLING, below);
    Scalar divisor = SCALAR_ONE;
    for (int i = 0; i < above.count; i++) {
        Scalar own = written_denominator(w, above.items[i]);
        divisor = scalar_mul(field, divisor, own);
        above = poly_scale(field, above, own);
    }
    bool negative = scalar_looks_negative(field, poly_leading(above));
    above = poly_scale(field, above, scalar_integer(negative ? -1 : 1));
    const Expr *numerator = poly_form(field, above, x, POWERS_FALLING);
    const Expr *quotient = expr_over(w->arena, numerator, scalar_times(field, divisor, below));
    return negative ? expr_negate(w->arena, quotient) : quotient;
}

const Expr *fraction_form(const Fractions *fractions, Fraction a)
{
    return quotient_form(fractions->writer, a.above, fractions->x, factors_form(fractions, a.below));
}
