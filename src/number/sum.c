#include "number/tower.h"

#include <stdlib.h>

enum { SHORT_SUM = 12 };

/* Negative if `a` comes first, that is, has the greater exponent at the first generator where they differ. */
static inline int compare_monomials(const Term *a, const Term *b)
{
    const Power *p = a->items, *q = b->items;
    int left = a->count < b->count ? a->count : b->count;
    for (; left > 0 && p->generator == q->generator; left--, p++, q++) {
        int order = gauss_order(q->exponent, p->exponent);
        if (order)
            return order;
    }
    if (left == 0 && a->count == b->count)
        return 0;
    bool only_in_a = left ? p->generator < q->generator : a->count > b->count;
    return only_in_a ? -gauss_sign(p->exponent) : gauss_sign(q->exponent);
}

static int compare_terms(const void *a, const void *b)
{
    return compare_monomials(a, b);
}

int sum_compare(Sum a, Sum b)
{
    int order = a.count - b.count;
    for (int i = 0; i < a.count && order == 0; i++) {
        order = compare_monomials(&a.items[i], &b.items[i]);
        order = order ? order : gauss_compare(a.items[i].coefficient, b.items[i].coefficient);
    }
    return order;
}

Power power_of(Field *field, int generator, Scalar exponent)
{
    GeneratorKind kind = generator_at(field, generator)->kind;
    if (!is_small(exponent) && kind != GENERATOR_EXP && kind != GENERATOR_TURN)
        work_refuse_size(field->work);
    return (Power){generator, exponent};
}

Power term_power(Term term, int generator)
{
    EACH (power, term)
        if (power->generator == generator)
            return *power;
    return (Power){generator, SCALAR_ZERO};
}

bool term_mentions(Term term, int generator)
{
    EACH (power, term)
        if (power->generator == generator)
            return true;
    return false;
}

/* The product as it comes, with exponents added and nothing reduced. */
static inline void term_product(Field *field, Term *out, const Term *a, const Term *b)
{
    out->coefficient = scalar_mul(field, a->coefficient, b->coefficient);
    out->items = a->count ? a->items : b->items;
    out->count = a->count + b->count;
    if (a->count == 0 || b->count == 0)
        return;
    Power *powers = arena_take(field->arena, sizeof(Power) * (size_t)out->count), *next = powers;
    const Power *p = a->items, *q = b->items, *p_end = p + a->count, *q_end = q + b->count;
    while (p < p_end && q < q_end) {
        if (p->generator != q->generator) {
            *next++ = p->generator < q->generator ? *p++ : *q++;
            continue;
        }
        Scalar exponent = scalar_add(field, p->exponent, q->exponent);
        if (!gauss_is(exponent, 0))
            *next++ = power_of(field, p->generator, exponent);
        p++;
        q++;
    }
    while (p < p_end)
        *next++ = *p++;
    while (q < q_end)
        *next++ = *q++;
    out->items = powers;
    out->count = (int)(next - powers);
}

static Term product_of(Field *field, Term a, Term b)
{
    Term product;
    term_product(field, &product, &a, &b);
    return product;
}

Term term_without(Field *field, Term term, int generator)
{
    Power *powers = arena_take(field->arena, sizeof(Power) * (size_t)term.count);
    int count = 0;
    EACH (power, term)
        if (power->generator != generator)
            powers[count++] = *power;
    return (Term){term.coefficient, powers, count};
}

static int64_t floor_divide(int64_t a, int64_t b)
{
    return a / b - (a % b < 0);
}

/* If a power is out of canonical form, splits it into `factor` times what is left of the power. */
static bool reduce_power(Field *field, Power *power, Scalar *factor)
{
    const Generator *generator = generator_at(field, power->generator);
    if (generator_is_free(generator))
        return false;
    int64_t num = power_top(*power), den = power_bottom(*power), whole;
    if (generator->kind == GENERATOR_PRIME && (num < 0 || num >= den)) {
        whole = floor_divide(num, den);
        *factor = scalar_pow(field, generator->argument, (int)whole);
    } else if (generator->kind == GENERATOR_SQRT && num > 1) {
        whole = num - num % 2;
        *factor = scalar_pow(field, generator->argument, (int)(whole / 2));
    } else if (generator->kind == GENERATOR_UNITY && 12 % den == 0) {
        *factor = root_of_unity(field, (int)(num * (12 / den) % 24));
        power->exponent = SCALAR_ZERO;
        return true;
    } else if (generator->kind == GENERATOR_UNITY && 2 * llabs(num) > den) {
        whole = floor_divide(2 * num + den, 2 * den);
        *factor = scalar_integer(whole % 2 ? -1 : 1);
    } else {
        return false;
    }
    power->exponent = scalar_ratio(field, num - whole * den, den);
    return true;
}

static void add_reduced(Field *field, Terms *out, Term term)
{
    for (int i = 0; i < term.count; i++) {
        Power left = term.items[i];
        Scalar factor;
        if (!reduce_power(field, &left, &factor))
            continue;
        Term rest = term_without(field, term, left.generator);
        if (!gauss_is(left.exponent, 0))
            rest = product_of(field, rest, (Term){SCALAR_ONE, &left, 1});
        rest.items = arena_copy(field->arena, rest.items, sizeof(Power) * (size_t)rest.count);
        Sum expansion = numerator_of(field, factor);
        work_spend(field->work, 4 * (int64_t)expansion.count);
        EACH (part, expansion)
            add_reduced(field, out, product_of(field, rest, *part));
        return;
    }
    PUSH(field->arena, *out, term);
}

/* Most sums are short and all but sorted, and a call to qsort would cost more than the rest of a product. */
static void sort_terms(Terms terms)
{
    if (terms.count > SHORT_SUM) {
        qsort(terms.items, (size_t)terms.count, sizeof(Term), compare_terms);
        return;
    }
    for (int i = 1; i < terms.count; i++) {
        Term term = terms.items[i];
        int place = i;
        for (; place > 0 && compare_monomials(&term, &terms.items[place - 1]) < 0; place--)
            terms.items[place] = terms.items[place - 1];
        terms.items[place] = term;
    }
}

Sum sum_collect(Field *field, Terms terms)
{
    sort_terms(terms);
    int count = 0;
    for (int i = 0; i < terms.count;) {
        Term term = terms.items[i++];
        for (; i < terms.count && compare_monomials(&term, &terms.items[i]) == 0; i++)
            term.coefficient = gauss_add(field, term.coefficient, terms.items[i].coefficient);
        if (!gauss_is(term.coefficient, 0))
            terms.items[count++] = term;
    }
    return (Sum){terms.items, count};
}

Sum sum_of_term(Field *field, Term term)
{
    if (!field->tower->has_roots)
        return (Sum){arena_copy(field->arena, &term, sizeof term), !gauss_is(term.coefficient, 0)};
    Terms terms = {arena_take(field->arena, sizeof(Term)), 0, 1};
    add_reduced(field, &terms, term);
    return sum_collect(field, terms);
}

static inline Term signed_term(Field *field, const Term *term, bool negated)
{
    return (Term){negated ? scalar_negate(field, term->coefficient) : term->coefficient, term->items,
                  term->count};
}

static inline Sum merged(Field *field, Sum a, Sum b, bool subtracts)
{
    work_spend(field->work, a.count + b.count);
    Term *terms = arena_take(field->arena, sizeof(Term) * (size_t)(a.count + b.count)), *next = terms;
    int i = 0, j = 0;
    while (i < a.count && j < b.count) {
        int order = compare_monomials(&a.items[i], &b.items[j]);
        if (order < 0) {
            *next++ = a.items[i++];
            continue;
        }
        Term term = signed_term(field, &b.items[j++], subtracts);
        if (order == 0)
            term.coefficient = scalar_add(field, term.coefficient, a.items[i++].coefficient);
        if (!gauss_is(term.coefficient, 0))
            *next++ = (Term){term.coefficient, term.items, term.count};
    }
    while (i < a.count)
        *next++ = a.items[i++];
    while (j < b.count)
        *next++ = signed_term(field, &b.items[j++], subtracts);
    return (Sum){terms, (int)(next - terms)};
}

Sum sum_add(Field *field, Sum a, Sum b)
{
    if (a.count == 0 || b.count == 0)
        return a.count ? a : b;
    return merged(field, a, b, false);
}

Sum sum_sub(Field *field, Sum a, Sum b)
{
    return merged(field, a, b, true);
}

Sum sum_scale(Field *field, Sum a, Scalar gaussian)
{
    if (gauss_is(gaussian, 0))
        return (Sum){0};
    work_spend(field->work, a.count);
    Term *terms = arena_take(field->arena, sizeof(Term) * (size_t)a.count);
    bool negates = gauss_is(gaussian, -1);
    for (int i = 0; i < a.count; i++) {
        Scalar own = a.items[i].coefficient;
        terms[i] = (Term){negates && is_small(own) ? small_negated(own) : scalar_mul(field, own, gaussian),
                          a.items[i].items, a.items[i].count};
    }
    return (Sum){terms, a.count};
}

/* A single term that needs no reducing leaves the others in their order. */
static inline Sum times_term(Field *field, Sum a, const Term *term)
{
    Term *terms = arena_take(field->arena, sizeof(Term) * (size_t)a.count);
    for (int i = 0; i < a.count; i++)
        term_product(field, &terms[i], &a.items[i], term);
    return (Sum){terms, a.count};
}

OUT_OF_LINE static Sum long_product(Field *field, Sum a, Sum b, bool reducible)
{
    Terms terms = {arena_take(field->arena, sizeof(Term) * (size_t)(a.count * b.count)), 0,
                   a.count * b.count};
    EACH (x, a)
        EACH (y, b)
            if (reducible)
                add_reduced(field, &terms, product_of(field, *x, *y));
            else
                term_product(field, &terms.items[terms.count++], x, y);
    return sum_collect(field, terms);
}

Sum sum_mul(Field *field, Sum a, Sum b)
{
    enum { MOST_PRODUCTS = 400000, MOST_MERGED = 4 };
    if ((int64_t)a.count * b.count > MOST_PRODUCTS)
        work_refuse_size(field->work);
    work_spend(field->work, 10 * (int64_t)a.count * b.count);
    bool reducible = field->tower->has_roots &&
                     (sum_holds(field, a) | sum_holds(field, b)) & (HOLDS_SURD | HOLDS_ROOT_OF_UNITY);
    Sum longer = a.count < b.count ? b : a, shorter = a.count < b.count ? a : b, product = {0};
    if (reducible || shorter.count > MOST_MERGED)
        return long_product(field, a, b, reducible);
    for (int i = 0; i < shorter.count; i++) {
        Sum row = times_term(field, longer, &shorter.items[i]);
        product = i ? sum_add(field, product, row) : row;
    }
    return product;
}

static Term with_exponents_negated(Field *field, Term term, bool only_imaginary)
{
    Power *powers = arena_take(field->arena, sizeof(Power) * (size_t)term.count);
    for (int i = 0; i < term.count; i++) {
        Power power = term.items[i];
        bool negated = !only_imaginary || generator_is_imaginary(generator_at(field, power.generator));
        powers[i] = (Power){power.generator, negated ? scalar_negate(field, power.exponent) : power.exponent};
    }
    return (Term){term.coefficient, powers, term.count};
}

Sum sum_conjugate(Field *field, Sum a)
{
    work_spend(field->work, a.count);
    bool turns = sum_holds(field, a) & HOLDS_EXPONENTIAL;
    Terms terms = {arena_copy(field->arena, a.items, sizeof(Term) * (size_t)a.count), a.count, a.count};
    EACH (term, terms) {
        term->coefficient = gauss_conjugate(field, term->coefficient);
        if (turns)
            *term = with_exponents_negated(field, *term, true);
    }
    return turns ? sum_collect(field, terms) : (Sum){terms.items, terms.count};
}

Sum term_inverse(Field *field, Term term)
{
    term.coefficient = gauss_inverse(field, term.coefficient);
    return sum_of_term(field, with_exponents_negated(field, term, false));
}

unsigned sum_holds(const Field *field, Sum a)
{
    unsigned holds = 0;
    EACH (term, a)
        EACH (power, *term)
            holds |= generator_at(field, power->generator)->holds;
    return holds;
}

bool sum_mentions(Sum a, int generator)
{
    EACH (term, a)
        if (term_mentions(*term, generator))
            return true;
    return false;
}

int sum_next_generator(Sum a, int after)
{
    int next = INT32_MAX;
    EACH (term, a)
        for (int i = 0; i < term->count; i++)
            if (term->items[i].generator > after) {
                next = term->items[i].generator < next ? term->items[i].generator : next;
                break;
            }
    return next == INT32_MAX ? -1 : next;
}

Scalar sum_content(Field *field, Sum a)
{
    Scalar content = SCALAR_ZERO;
    EACH (term, a)
        content = gauss_content(field, content, term->coefficient);
    return content;
}

Term sum_lowest_powers(Field *field, Sum a)
{
    LIST(Power) powers = {0};
    work_spend(field->work, (int64_t)field->tower->generators.count * a.count / 4);
    for (int generator = -1; (generator = sum_next_generator(a, generator)) >= 0;) {
        Power lowest = term_power(a.items[0], generator);
        EACH (term, a)
            if (gauss_order(term_power(*term, generator).exponent, lowest.exponent) < 0)
                lowest = term_power(*term, generator);
        if (!gauss_is(lowest.exponent, 0) && generator_is_free(generator_at(field, generator)))
            PUSH(field->arena, powers, lowest);
    }
    return (Term){SCALAR_ONE, powers.items, powers.count};
}
