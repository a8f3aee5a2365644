#include "calculus/elementary/formula.h"

#include "base/hash.h"
#include "calculus/elementary/factors.h"
#include "number/approximate.h"

#include <math.h>

enum { BASE_LIMIT = 4000, TERM_LIMIT = 1000 };

typedef LIST(Monomial) Monomials;

Algebra *algebra_new(const Scope *scope, Domain *domain)
{
    Algebra *a = NEW(scope->field->arena, Algebra);
    *a = (Algebra){scope->field, scope->field->arena, *scope, domain};
    a->scope.domain = domain;
    a->x = algebra_variable(a, scope->variable, domain->interval.sample, false);
    return a;
}

static unsigned kinds_in(Formula f)
{
    unsigned kinds = 0;
    EACH (m, f)
        EACH (raised, *m)
            kinds |= raised->base->kinds;
    return kinds;
}

static Base *add_base(Algebra *a, Base base)
{
    if (a->bases.count == BASE_LIMIT)
        work_refuse_size(a->field->work);
    base.index = a->bases.count;
    base.kinds = 1U << base.kind | kinds_in(base.argument);
    PUSH(a->arena, a->bases, arena_copy(a->arena, &base, sizeof base));
    return a->bases.items[base.index];
}

const Base *algebra_variable(Algebra *a, const char *name, double value, bool positive)
{
    return add_base(a, (Base){BASE_VARIABLE, .name = name, .value = value, .positive = positive});
}

/* Only its sign matters, so the C library's last digits do not. */
static double base_estimate(Algebra *a, const Base *base)
{
    double inner = formula_estimate(a, base->argument);
    switch (base->kind) {
    case BASE_SUM:
        return inner;
    case BASE_EXP:
        return exp(inner);
    case BASE_SIN:
        return sin(inner);
    case BASE_COS:
        return cos(inner);
    case BASE_SINH:
        return sinh(inner);
    case BASE_COSH:
        return cosh(inner);
    case BASE_LOG:
        return log(fabs(inner));
    case BASE_ARCTAN:
        return atan(inner);
    case BASE_ARCSIN:
        return asin(inner);
    case BASE_UNKNOWN:
        return scalar_at_sample(a->field, function_unknown(a->field, base->name, base->order));
    default:
        return 1;
    }
}

Base *algebra_base(Algebra *a, Base wanted)
{
    work_spend(a->field->work, a->bases.count);
    EACH (known, a->bases)
        if ((*known)->kind == wanted.kind && (*known)->order == wanted.order &&
            same_string((*known)->name, wanted.name) &&
            formula_same(a, (*known)->argument, wanted.argument) &&
            scalar_equal(a->field, (*known)->from, wanted.from))
            return *known;
    wanted.value = base_estimate(a, &wanted);
    return add_base(a, wanted);
}

/* The coefficient is not zero. */
static inline Formula single_term(Algebra *a, Scalar coefficient, const Raised *items, int count)
{
    Monomial *term = arena_take(a->arena, sizeof *term);
    *term = (Monomial){coefficient, items, count};
    return (Formula){term, 1};
}

Formula formula_of_monomial(Algebra *a, Monomial m)
{
    return scalar_is_zero(a->field, m.coefficient) ? (Formula){0}
                                                   : single_term(a, m.coefficient, m.items, m.count);
}

Formula formula_constant(Algebra *a, Scalar value)
{
    return scalar_is_zero(a->field, value) ? (Formula){0} : single_term(a, value, NULL, 0);
}

Formula formula_integer(Algebra *a, int value)
{
    return formula_constant(a, scalar_integer(value));
}

Formula formula_raised(Algebra *a, const Base *base, Scalar exponent)
{
    Raised *raised = arena_take(a->arena, sizeof *raised);
    *raised = (Raised){base, exponent};
    return single_term(a, SCALAR_ONE, raised, !scalar_is_zero(a->field, exponent));
}

Formula formula_of_base(Algebra *a, const Base *base)
{
    return formula_raised(a, base, SCALAR_ONE);
}

Formula formula_unknown(Algebra *a, const char *name, int order)
{
    return formula_of_base(a, algebra_base(a, (Base){BASE_UNKNOWN, .name = name, order}));
}

Formula formula_of_poly(Algebra *a, Poly p, const Base *x)
{
    Formula sum = {0};
    for (int power = poly_degree(p); power >= 0; power--)
        sum = formula_add(a, sum,
                          formula_scale(a, formula_raised(a, x, scalar_integer(power)), p.items[power]));
    return sum;
}

/* Monomials */

int exponent_floor(Algebra *a, Scalar exponent)
{
    int num, den;
    if (scalar_to_ratio(exponent, &num, &den))
        return num / den - (num % den < 0);
    double value = floor(scalar_at_sample(a->field, exponent));
    return fabs(value) < INT32_MAX ? (int)value : 0;
}

/* The sign of the powers at the sample. */
static int powers_sign(Algebra *a, Monomial m)
{
    int sign = 1;
    EACH (raised, m)
        if (raised->base->value < 0 && exponent_floor(a, raised->exponent) % 2)
            sign = -sign;
    return sign;
}

static void multiply(Algebra *a, Monomial *product, const Monomial *m, const Monomial *n)
{
    Field *field = a->field;
    work_spend(field->work, 1 + m->count + n->count);
    product->coefficient = scalar_mul(field, m->coefficient, n->coefficient);
    product->items = m->count ? m->items : n->items;
    product->count = m->count + n->count;
    if (m->count == 0 || n->count == 0)
        return;
    Raised *items = arena_take(a->arena, sizeof(Raised) * (size_t)product->count), *next = items;
    const Raised *p = m->items, *q = n->items, *p_end = p + m->count, *q_end = q + n->count;
    while (p < p_end || q < q_end) {
        if (p == p_end || q == q_end || p->base != q->base) {
            *next++ = q == q_end || (p < p_end && p->base->index < q->base->index) ? *p++ : *q++;
            continue;
        }
        Scalar exponent = scalar_add(field, p->exponent, q->exponent);
        if (p->base->value < 0 &&
            (exponent_floor(a, p->exponent) ^ exponent_floor(a, q->exponent) ^ exponent_floor(a, exponent)) &
                1)
            product->coefficient = scalar_negate(field, product->coefficient);
        if (!scalar_is_zero(field, exponent))
            *next++ = (Raised){p->base, exponent};
        p++;
        q++;
    }
    product->items = items;
    product->count = (int)(next - items);
}

Monomial monomial_mul(Algebra *a, Monomial m, Monomial n)
{
    Monomial product;
    multiply(a, &product, &m, &n);
    return product;
}

Monomial monomial_power(Algebra *a, Monomial m, Scalar exponent)
{
    Field *field = a->field;
    Raised *items = arena_take(a->arena, sizeof(Raised) * (size_t)m.count);
    int times;
    Monomial power = {SCALAR_ONE, items, scalar_is_zero(field, exponent) ? 0 : m.count};
    bool whole = scalar_to_integer(exponent, &times);
    for (int i = 0; i < m.count; i++) {
        items[i] = (Raised){m.items[i].base, scalar_mul(field, m.items[i].exponent, exponent)};
        whole = whole && !(m.items[i].base->value < 0);
    }
    if (whole)
        return (Monomial){scalar_pow(field, m.coefficient, times), items, power.count};
    Scalar size = scalar_mul(field, m.coefficient, scalar_integer(powers_sign(a, m)));
    int num, den;
    if (!(scalar_to_ratio(exponent, &num, &den) && den % 2) && scalar_at_sample(field, size) < 0) {
        a->unreal = true;
        size = scalar_negate(field, size);
    }
    power.coefficient =
        scalar_mul(field, scalar_power(field, size, exponent), scalar_integer(powers_sign(a, power)));
    return power;
}

Monomial monomial_div(Algebra *a, Monomial m, Monomial n)
{
    return monomial_mul(a, m, monomial_power(a, n, scalar_integer(-1)));
}

Scalar monomial_exponent(Monomial m, const Base *base)
{
    EACH (raised, m)
        if (raised->base == base)
            return raised->exponent;
    return SCALAR_ZERO;
}

static inline Monomial selected(Algebra *a, Scalar coefficient, const Monomial *m, unsigned kinds,
                                const Base *left_out)
{
    Raised *items = arena_take(a->arena, sizeof(Raised) * (size_t)m->count);
    int count = 0;
    EACH (raised, *m)
        if (kinds >> raised->base->kind & 1 && raised->base != left_out)
            items[count++] = *raised;
    return (Monomial){coefficient, items, count};
}

Monomial monomial_without(Algebra *a, Monomial m, const Base *base)
{
    return selected(a, m.coefficient, &m, ~0U, base);
}

Monomial monomial_part(Algebra *a, Monomial m, unsigned kinds)
{
    return selected(a, SCALAR_ONE, &m, kinds, NULL);
}

bool monomials_alike(Algebra *a, Monomial m, Monomial n)
{
    if (m.count != n.count)
        return false;
    for (int i = 0; i < m.count; i++)
        if (m.items[i].base != n.items[i].base ||
            !scalar_equal(a->field, m.items[i].exponent, n.items[i].exponent))
            return false;
    return true;
}

/* Sums */

static Monomials room_for(Algebra *a, int count)
{
    return (Monomials){arena_take(a->arena, sizeof(Monomial) * (size_t)count), 0, count};
}

static void gather(Algebra *a, Monomials *terms, const Monomial *m)
{
    work_spend(a->field->work, 1 + terms->count);
    EACH (term, *terms)
        if (monomials_alike(a, *term, *m)) {
            term->coefficient = scalar_add(a->field, term->coefficient, m->coefficient);
            return;
        }
    if (terms->count == TERM_LIMIT)
        work_refuse_size(a->field->work);
    PUSH(a->arena, *terms, *m);
}

static Formula without_zeros(Algebra *a, Monomials terms)
{
    int count = 0;
    while (count < terms.count && !scalar_is_zero(a->field, terms.items[count].coefficient))
        count++;
    for (int i = count + 1; i < terms.count; i++)
        if (!scalar_is_zero(a->field, terms.items[i].coefficient))
            terms.items[count++] = terms.items[i];
    return (Formula){terms.items, count};
}

Formula formula_add(Algebra *a, Formula f, Formula g)
{
    if (f.count == 0 || g.count == 0)
        return f.count ? f : g;
    Monomials terms = room_for(a, f.count + g.count);
    terms.count = f.count;
    memcpy(terms.items, f.items, sizeof(Monomial) * (size_t)f.count);
    EACH (term, g)
        gather(a, &terms, term);
    return without_zeros(a, terms);
}

Formula formula_scale(Algebra *a, Formula f, Scalar factor)
{
    if (f.count == 0 || scalar_is_zero(a->field, factor))
        return (Formula){0};
    Monomial *terms = room_for(a, f.count).items;
    for (int i = 0; i < f.count; i++)
        terms[i] = (Monomial){scalar_mul(a->field, f.items[i].coefficient, factor), f.items[i].items,
                              f.items[i].count};
    return (Formula){terms, f.count};
}

Formula formula_negate(Algebra *a, Formula f)
{
    return formula_scale(a, f, scalar_integer(-1));
}

Formula formula_sub(Algebra *a, Formula f, Formula g)
{
    return formula_add(a, f, formula_negate(a, g));
}

Formula formula_mul(Algebra *a, Formula f, Formula g)
{
    /* A single term leaves unlike terms unlike. */
    bool single = f.count == 1 || g.count == 1;
    Monomials terms = room_for(a, single ? f.count * g.count : f.count + g.count);
    EACH (m, f)
        EACH (n, g) {
            Monomial product;
            multiply(a, single ? &terms.items[terms.count++] : &product, m, n);
            if (!single)
                gather(a, &terms, &product);
        }
    return without_zeros(a, terms);
}

Formula formula_power(Algebra *a, Formula f, Scalar exponent)
{
    if (scalar_equal(a->field, exponent, SCALAR_ONE))
        return f;
    return formula_of_monomial(a, monomial_power(a, formula_factored(a, f), exponent));
}

Formula formula_div(Algebra *a, Formula f, Formula g)
{
    return formula_mul(a, f, formula_power(a, g, scalar_integer(-1)));
}

static Formula monomial_expanded(Algebra *a, const Monomial *m)
{
    EACH (raised, *m) {
        int whole = raised->base->kind == BASE_SUM ? exponent_floor(a, raised->exponent) : 0;
        if (whole < 1 || !scalar_is_rational(raised->exponent))
            continue;
        if (whole > POLY_DEGREE_LIMIT)
            work_refuse_size(a->field->work);
        Formula product =
            formula_mul(a, (Formula){m, 1}, formula_raised(a, raised->base, scalar_integer(-whole)));
        for (; whole > 0; whole--)
            product = formula_mul(a, product, raised->base->argument);
        return formula_expanded(a, product);
    }
    return (Formula){m, 1};
}

Formula formula_expanded(Algebra *a, Formula f)
{
    if (!formula_holds(f, BASE_SUM))
        return f;
    Monomials terms = room_for(a, f.count);
    EACH (m, f) {
        Formula own = monomial_expanded(a, m);
        EACH (term, own)
            gather(a, &terms, term);
    }
    return without_zeros(a, terms);
}

/* Questions */

static bool has_scaled_terms(Algebra *a, Formula f, Formula g, Scalar multiple)
{
    EACH (m, f) {
        const Monomial *n = g.items;
        while (n < g.items + g.count && !monomials_alike(a, *m, *n))
            n++;
        if (n == g.items + g.count ||
            !scalar_equal(a->field, m->coefficient, scalar_mul(a->field, multiple, n->coefficient)))
            return false;
    }
    return true;
}

bool formula_same(Algebra *a, Formula f, Formula g)
{
    return f.count == g.count && (f.items == g.items || has_scaled_terms(a, f, g, SCALAR_ONE));
}

bool formula_is_multiple(Algebra *a, Formula f, Formula g, Scalar *multiple)
{
    EACH (m, f)
        if (f.count == g.count && monomials_alike(a, *m, g.items[0])) {
            *multiple = scalar_div(a->field, m->coefficient, g.items[0].coefficient);
            return has_scaled_terms(a, f, g, *multiple);
        }
    return false;
}

bool formula_to_constant(Formula f, Scalar *value)
{
    *value = f.count ? f.items[0].coefficient : SCALAR_ZERO;
    return f.count == 0 || (f.count == 1 && f.items[0].count == 0);
}

bool formula_to_poly(Algebra *a, Formula f, const Base *x, Poly *p)
{
    *p = (Poly){0};
    EACH (m, f) {
        int power;
        if (m->count > 1 || (m->count && m->items[0].base != x) ||
            !scalar_to_integer(monomial_exponent(*m, x), &power) || power < 0 || power > POLY_DEGREE_LIMIT)
            return false;
        *p = poly_add(a->field, *p, poly_monomial(a->field, m->coefficient, power));
    }
    return true;
}

bool formula_is_linear(Algebra *a, Formula f, const Base *x, Scalar *slope, Scalar *offset)
{
    Scalar coefficients[] = {SCALAR_ZERO, SCALAR_ZERO};
    EACH (m, f) {
        if (m->count > 1 || (m->count && (m->items[0].base != x ||
                                          !scalar_equal(a->field, m->items[0].exponent, SCALAR_ONE))))
            return false;
        coefficients[m->count] = m->coefficient;
    }
    if (scalar_is_zero(a->field, coefficients[1]))
        return false;
    *slope = coefficients[1];
    *offset = coefficients[0];
    return true;
}

bool formula_mentions(Formula f, const Base *base)
{
    EACH (m, f)
        EACH (raised, *m)
            if (raised->base == base || formula_mentions(raised->base->argument, base))
                return true;
    return false;
}

bool formula_holds(Formula f, BaseKind kind)
{
    return kinds_in(f) >> kind & 1;
}

static uint64_t hash_of_number(Field *field, uint64_t hash, Scalar value)
{
    double estimate = scalar_to_double(field, value);
    uint64_t bits;
    memcpy(&bits, &estimate, sizeof bits);
    return hash_number(hash, bits);
}

uint64_t powers_hash(Algebra *a, Monomial m)
{
    uint64_t sum = 0;
    EACH (raised, m) {
        uint64_t inner = 0;
        EACH (term, raised->base->argument)
            inner += hash_of_number(a->field, powers_hash(a, *term), term->coefficient);
        sum += hash_of_number(a->field, hash_number(inner, raised->base->kind), raised->exponent);
    }
    return sum;
}

double formula_estimate(Algebra *a, Formula f)
{
    double sum = 0;
    EACH (m, f) {
        double product = scalar_at_sample(a->field, m->coefficient) * powers_sign(a, *m);
        EACH (raised, *m) {
            double size = fabs(raised->base->value), exponent = scalar_at_sample(a->field, raised->exponent);
            product *= exponent == 1 ? size : pow(size, exponent);
        }
        sum += product;
    }
    return sum;
}
