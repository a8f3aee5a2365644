/* The inverse of one fraction. */
#include "technique/laplace/inverse.h"

#include "technique/laplace/named_poles.h"
#include "technique/partial_fractions.h"

static void add_term(const Laplace *l, Inverse *inverse, InverseTerm term)
{
    Field *field = l->writer->field;
    if (scalar_is_zero(field, term.coefficient))
        return;
    PUSH(field->arena, inverse->terms, term);
    inverse->value = quasi_add(field, inverse->value, quasi_scale(field, term.value, term.coefficient));
}

static InverseTerm term_of(const Laplace *l, Scalar coefficient, Entry entry)
{
    Field *field = l->writer->field;
    return (InverseTerm){coefficient,
                         NULL,
                         entry_transform(l, entry),
                         entry_function(l, entry),
                         entry_value(field, entry),
                         entry_rule(field, entry),
                         (entry.wave || entry.power) && !scalar_is_zero(field, entry.rate)};
}

static void invert_linear(const Laplace *l, Inverse *inverse, const SimpleFraction *part)
{
    Field *field = l->writer->field;
    Entry entry = {SCALAR_ONE, part->below.multiplicity - 1, part->below.roots.items[0].re};
    for (int k = 2; k <= entry.power; k++)
        entry.coefficient = scalar_div(field, entry.coefficient, scalar_integer(k));
    add_term(l, inverse, term_of(l, part->above.items[0], entry));
}

/* The cosine's entry for a quadratic, which is (s - rate)^2 ± frequency^2. */
static Entry completed_square(Field *field, const Factor *quadratic)
{
    const Root *roots = quadratic->roots.items;
    if (quadratic->roots.count == 1)
        return (Entry){SCALAR_ONE, 0, roots[0].re, WAVE_COS, roots[0].im};
    Scalar middle = scalar_div(field, scalar_add(field, roots[0].re, roots[1].re), scalar_integer(2));
    return (Entry){SCALAR_ONE, 0, middle, WAVE_COSH, scalar_sub(field, roots[0].re, middle)};
}

/* With q for the quadratic and σ for s - rate, multiplication by t takes the inverses of σ/q^k and 1/q^k to
 * those of the next power. */
static void invert_repeated(const Laplace *l, Inverse *inverse, Entry cosine, int power,
                            const Scalar shares[2])
{
    Writer *w = l->writer;
    Field *field = w->field;
    Entry sine = {scalar_div(field, SCALAR_ONE, cosine.frequency), 0, cosine.rate, WAVE_SIN,
                  cosine.frequency};
    Quasi values[] = {entry_value(field, cosine), entry_value(field, sine)},
          t = quasi_atom(field, 1, SCALAR_ZERO);
    Scalar square = scalar_pow(field, cosine.frequency, 2);
    for (int k = 1; k < power; k++) {
        Quasi next = quasi_sub(field, quasi_scale(field, values[1], scalar_integer(2 * k - 1)),
                               quasi_mul(field, t, values[0]));
        values[0] = quasi_scale(field, quasi_mul(field, t, values[1]), scalar_ratio(field, 1, 2L * k));
        values[1] = quasi_scale(field, next, scalar_div(field, scalar_ratio(field, 1, 2L * k), square));
    }
    const Expr *s = shifted_frequency(l, cosine.rate);
    const Expr *below = expr_power(w->arena, plus(w, expr_power(w->arena, s, 2), number(w, square)), power);
    for (int i = 0; i < 2; i++)
        add_term(l, inverse,
                 (InverseTerm){shares[i], NULL, expr_over(w->arena, i ? NULL : s, below),
                               function(w, values[i]), values[i],
                               power == 2 ? "rule.resonant" : "rule.resonant.higher",
                               !scalar_is_zero(field, cosine.rate)});
}

static void invert_quadratic(const Laplace *l, Inverse *inverse, const SimpleFraction *part)
{
    Field *field = l->writer->field;
    Entry even = completed_square(field, &part->below), odd = even;
    odd.wave++;
    field_note_nonzero(field, even.frequency);
    const Scalar shares[] = {poly_coefficient(part->above, 1), poly_at(field, part->above, even.rate)};
    if (part->below.multiplicity > 1) {
        invert_repeated(l, inverse, even, part->below.multiplicity, shares);
        return;
    }
    add_term(l, inverse, term_of(l, shares[0], even));
    add_term(l, inverse, term_of(l, scalar_div(field, shares[1], even.frequency), odd));
}

static void invert_named(Laplace *l, Inverse *inverse, const SimpleFraction *part)
{
    NamedPoles poles = split_named(l, part->above, &part->below);
    EACH (pole, poles) {
        InverseTerm term = term_of(l, pole->coefficient, pole->entry);
        term.name = pole->name;
        add_term(l, inverse, term);
    }
}

static void invert_whole(const Laplace *l, Inverse *inverse, Poly whole)
{
    Writer *w = l->writer;
    for (int order = poly_degree(whole); order >= 0; order--)
        add_term(l, inverse,
                 (InverseTerm){whole.items[order], NULL, expr_power(w->arena, l->s, order),
                               impulse_form(&l->jumps, SCALAR_ZERO, order),
                               quasi_derivative(w->field, jumps_impulse(w->field, SCALAR_ZERO), order),
                               "rule.impulse"});
}

/* A table has s/(s^2 - 9) and 3/(s^2 - 9) as they stand. */
static Fraction with_hyperbolic_kept(Field *field, Fraction fraction)
{
    const Factor *two = fraction.below.items;
    if (fraction.below.count != 2 || poly_term_count(field, fraction.above) != 1 || fraction.above.count > 2)
        return fraction;
    Poly below = factors_product(field, fraction.below);
    if (poly_degree(below) != 2 || !scalar_is_zero(field, below.items[1]))
        return fraction;
    int first = scalar_looks_negative(field, two[0].roots.items[0].re);
    Factor joined = {below, 1, FACTOR_QUADRATIC};
    PUSH(field->arena, joined.roots, two[first].roots.items[0]);
    PUSH(field->arena, joined.roots, two[!first].roots.items[0]);
    return (Fraction){fraction.above, {arena_copy(field->arena, &joined, sizeof joined), 1}};
}

static const Expr *term_times(const Laplace *l, const InverseTerm *term, Scalar multiple, const Expr *form)
{
    Writer *w = l->writer;
    if (term->name)
        return scalar_times(w->field, multiple, times(w, term->name, form));
    return scalar_times(w->field, scalar_mul(w->field, multiple, term->coefficient), form);
}

static void match_table(Laplace *l, const Expr *name, const PartialFractions *split, const Inverse *inverse)
{
    Writer *w = l->writer;
    bool squares = false, named = false, quadratic = false;
    EACH (part, split->parts) {
        quadratic |= part->below.kind == FACTOR_QUADRATIC;
        named |= part->below.kind == FACTOR_NAMED;
        squares |=
            part->below.kind == FACTOR_QUADRATIC && !scalar_is_zero(w->field, part->below.poly.items[1]);
    }
    const Expr *sum = NULL;
    bool plain = true;
    EACH (term, inverse->terms) {
        sum = plus(w, sum, term_times(l, term, SCALAR_ONE, term->transform));
        plain = plain && !same_string(term->rule, "rule.sine") && !same_string(term->rule, "rule.hyperbolic");
    }
    plain = plain && inverse->terms.count == split->parts.count + poly_term_count(w->field, split->whole);
    if (!named && (!quadratic || (plain && !squares) || expr_same(sum, split->form)))
        return;
    (named ? state : say)(w, named ? "hence" : squares ? "laplace.square" : "laplace.match");
    show(w, IDENTITY(w, NULL, name, sum));
    PUSH(w->arena, l->table_lines, last_relation(w));
}

static void read_table_backwards(Laplace *l, const Inverse *inverse)
{
    Writer *w = l->writer;
    Exprs lefts = {0};
    bool shifted = false, any = false;
    EACH (term, inverse->terms) {
        const Expr *left = inverse_of_form(l, term->transform);
        bool is_new = is_new_line(l, left);
        PUSH(w->arena, lefts, is_new ? left : NULL);
        shifted |= is_new && term->shifted;
        any |= is_new;
    }
    if (!any)
        return;
    say(w, shifted ? "laplace.backwards.shifted" : "laplace.backwards")->layout = LAYOUT_ROW;
    for (int i = 0; i < lefts.count; i++)
        if (lefts.items[i]) {
            show(w, inverting(IDENTITY(w, NULL, lefts.items[i], inverse->terms.items[i].function)));
            PUSH(w->arena, l->table_lines, last_relation(w));
            cite_rule(l, inverse->terms.items[i].rule);
        }
}

/* A power counts for one more than its base. */
static int count_factors(const Laplace *l, const Expr *product)
{
    if (product->kind == EXPR_POWER)
        return 2 * count_factors(l, product->parts[0]);
    int count = product->kind != EXPR_PRODUCT && expr_mentions(product, l->s->text);
    for (int i = 0; product->kind == EXPR_PRODUCT && i < product->count; i++)
        count += count_factors(l, product->parts[i]);
    return count;
}

/* Whether it was printed as one quotient, whose denominator has as many factors and powers as ours. */
static bool looks_factored(const Laplace *l, const Expr *shown, Fraction fraction)
{
    shown = shown->kind == EXPR_NEGATION ? shown->parts[0] : shown;
    if (shown->kind != EXPR_QUOTIENT)
        return fraction.below.count == 0;
    return count_factors(l, shown->parts[1]) == count_factors(l, factors_form(&l->fractions, fraction.below));
}

/* Whether it was printed as a sum whose terms are partial fractions already. */
static bool take_as_split(Laplace *l, const Expr *shown, PartialFractions *split)
{
    Field *field = l->writer->field;
    if (!shown || shown->kind != EXPR_SUM)
        return false;
    *split = (PartialFractions){.form = shown};
    for (int i = 0; i < shown->count; i++) {
        Image image = image_of_tree(l, shown->parts[i]);
        if (image.count != 1 || !scalar_is_zero(field, image.items[0].delay))
            return false;
        Fraction term = with_hyperbolic_kept(field, image.items[0].fraction);
        if (term.below.count == 0)
            split->whole = poly_add(field, split->whole, term.above);
        else if (fraction_is_simple(term) && term.below.items[0].kind != FACTOR_NAMED)
            PUSH(field->arena, split->parts, (SimpleFraction){term.above, term.below.items[0]});
        else
            return false;
    }
    return true;
}

static PartialFractions factor_and_split(Laplace *l, const Expr *name, const Expr *shown, Fraction fraction)
{
    Writer *w = l->writer;
    Fraction lowest = with_hyperbolic_kept(w->field, fraction_cancelled(w->field, fraction));
    const Expr *form = fraction_form(&l->fractions, lowest);
    bool cancels = lowest.above.count < fraction.above.count;
    if (cancels || (shown && !looks_factored(l, shown, lowest))) {
        say(w, cancels ? "laplace.cancel" : shown->kind == EXPR_SUM ? "laplace.combine" : "laplace.factor");
        show(w, IDENTITY(w, NULL, name, cancels ? fraction_form(&l->fractions, fraction) : NULL, form));
    }
    return split_fraction(&l->fractions, name, lowest);
}

Inverse invert_fraction(Laplace *l, const Expr *name, const Expr *shown, Fraction fraction)
{
    PartialFractions split;
    if (poly_is_zero(fraction.above) || !take_as_split(l, shown, &split))
        split = factor_and_split(l, name, shown, fraction);
    EACH (line, split.lines)
        PUSH(l->writer->arena, l->lines[LINES_FRACTIONS], *line);
    Inverse inverse = {0};
    invert_whole(l, &inverse, split.whole);
    EACH (part, split.parts)
        if (part->below.kind == FACTOR_NAMED)
            invert_named(l, &inverse, part);
        else
            (part->below.kind == FACTOR_LINEAR ? invert_linear : invert_quadratic)(l, &inverse, part);
    match_table(l, name, &split, &inverse);
    read_table_backwards(l, &inverse);
    return inverse;
}

const Expr *inverse_form(const Laplace *l, const Inverse *inverse, Scalar multiple)
{
    Writer *w = l->writer;
    bool as_found = false;
    const Expr *sum = NULL;
    EACH (term, inverse->terms) {
        Quasi value = quasi_scale(w->field, term->value, scalar_mul(w->field, multiple, term->coefficient));
        bool as_usual = !term->name && !same_string(term->rule, "rule.hyperbolic");
        as_found |= !as_usual;
        sum = plus(w, sum,
                   as_usual ? steps_form(&l->jumps, value) : term_times(l, term, multiple, term->function));
    }
    return as_found ? sum : steps_form(&l->jumps, quasi_scale(w->field, inverse->value, multiple));
}
