/* Substitution of a new variable for a part of the integrand. */
#include "technique/integration/search.h"

/* With u = inner, the power `unit` of the base `pivot` is `value`. There may be no pivot. */
typedef struct {
    Search *search;
    Algebra *a;
    const Base *x, *u;
    Formula inner;
    const Base *pivot, *radicand;
    Scalar unit, root;
    Formula value;
    bool inverts;   /* x may become e^u */
    bool rewritten; /* sin^2 + cos^2 = 1 has been used */
} Change;

/* A root forgets the sign of its base: with u = √(-x), x is -u^2. `size` is the power but for its sign. */
static Formula signed_like(Algebra *a, Formula size, Raised power)
{
    if (!(power.base->value < 0))
        return size;
    bool negative = exponent_floor(a, power.exponent) % 2;
    return (formula_estimate(a, size) < 0) == negative ? size : formula_negate(a, size);
}

/* Solves a m + b = value for m, where that is a power of one base. */
static void find_pivot(Change *c, Formula sum, Formula value)
{
    Algebra *a = c->a;
    const Monomial *varying = NULL;
    EACH (m, sum) {
        if (m->count && (varying || m->count > 1))
            return;
        if (m->count)
            varying = m;
        else
            value = formula_sub(a, value, (Formula){m, 1});
    }
    if (!varying)
        return;
    Raised power = varying->items[0];
    value = formula_div(a, value, formula_constant(a, varying->coefficient));
    if (power.base->kind == BASE_SUM && sum.count == 1) {
        c->radicand = power.base;
        c->root = power.exponent;
        value = formula_power(a, value, scalar_div(a->field, SCALAR_ONE, power.exponent));
        find_pivot(c, power.base->argument, signed_like(a, value, (Raised){power.base, SCALAR_ONE}));
        return;
    }
    c->pivot = power.base;
    c->unit = power.exponent;
    c->value = value;
}

static bool in_new_variable(void *data, Raised raised, Formula *result)
{
    Change *c = data;
    Algebra *a = c->a;
    Field *field = a->field;
    const Base *base = raised.base;
    Formula u = formula_of_base(a, c->u);
    Scalar multiple;
    int whole;
    if (base == c->radicand) {
        *result =
            signed_like(a, formula_raised(a, c->u, scalar_div(field, raised.exponent, c->root)), raised);
    } else if (base->kind != BASE_EXP && base->kind != BASE_LOG && base->kind != BASE_INTEGRAL &&
               base->argument.count && formula_is_multiple(a, base->argument, c->inner, &multiple)) {
        u = formula_scale(a, u, multiple);
        *result = formula_in_place_of(a, base->kind == BASE_SUM ? u : formula_call(a, base->kind, u),
                                      raised.exponent);
    } else if (base == c->pivot && (scalar_equal(field, c->unit, SCALAR_ONE) ||
                                    scalar_to_integer(scalar_div(field, raised.exponent, c->unit), &whole))) {
        *result = signed_like(
            a, formula_in_place_of(a, c->value, scalar_div(field, raised.exponent, c->unit)), raised);
    } else if (c->pivot && base_is_wave(c->pivot) && base_is_wave(base) &&
               scalar_equal(field, c->unit, SCALAR_ONE) &&
               formula_same(a, base->argument, c->pivot->argument) &&
               scalar_to_integer(raised.exponent, &whole) && whole % 2 == 0) {
        Formula square = formula_sub(a, formula_integer(a, 1), formula_mul(a, c->value, c->value));
        *result = formula_power(a, square, scalar_integer(whole / 2));
        c->rewritten = true;
    } else if (c->inverts && base == c->x) {
        *result = formula_exp(a, formula_scale(a, u, raised.exponent));
    } else {
        return false;
    }
    return true;
}

static bool without_secants(void *data, Raised raised, Formula *result)
{
    Change *c = data;
    Algebra *a = c->a;
    int whole;
    if (raised.base != c->pivot || !scalar_to_integer(raised.exponent, &whole) || whole % 2)
        return false;
    Formula square = formula_add(a, formula_integer(a, 1), formula_raised(a, c->u, scalar_integer(2)));
    *result = formula_power(a, square, scalar_integer(-whole / 2));
    c->rewritten = true;
    return true;
}

static Formula in_tangent(Change *c, Formula f)
{
    Algebra *a = c->a;
    Formula angle = c->inner.items[0].items[0].base->argument, cosine = formula_call(a, BASE_COS, angle);
    const Base *sine = formula_call(a, BASE_SIN, angle).items[0].items[0].base;
    c->pivot = cosine.items[0].items[0].base;
    f = formula_with(a, f, sine, formula_mul(a, formula_of_base(a, c->u), cosine));
    return formula_rewritten(a, f, without_secants, c);
}

static Formula in_terms_of_inner(Change *c, Monomial m)
{
    Algebra *a = c->a;
    Formula exponent = total_exponent(a, m), exponential = formula_integer(a, 1),
            u = formula_of_base(a, c->u);
    Scalar multiple;
    if (formula_is_multiple(a, exponent, c->inner, &multiple)) {
        exponential = formula_exp(a, formula_scale(a, u, multiple));
        m = monomial_div(a, m, monomial_part(a, m, 1U << BASE_EXP));
    }
    find_pivot(c, c->inner, u);
    c->inverts &=
        c->x->value > 0 && formula_same(a, c->inner, formula_whole_log(a, formula_of_base(a, c->x)));
    return formula_mul(a, exponential, formula_rewritten(a, formula_of_monomial(a, m), in_new_variable, c));
}

static bool is_positive_everywhere(Formula inner)
{
    int num, den;
    const Monomial *m = inner.items;
    return inner.count == 1 && m->count == 1 &&
           (m->items[0].base->kind == BASE_EXP ||
            (scalar_to_ratio(m->items[0].exponent, &num, &den) && den % 2 == 0));
}

Formula without_constant(Algebra *a, Formula f)
{
    EACH (m, f)
        if (m->count == 0)
            return formula_sub(a, f, (Formula){m, 1});
    return f;
}

const Way *inner_way(Search *s, Formula f, const Base *u, bool at_once)
{
    s->level++;
    const Way *way = by_table(s, f, u);
    way = way ? way : by_table(s, formula_expanded(s->a, f), u);
    way = way || at_once ? way : find_way(s, f, u);
    s->level--;
    return way;
}

/* Powers of x + 1 are left whole where the table has given them so. */
static Formula tidied(Algebra *a, Formula f)
{
    Formula plain = without_constant(a, f), short_form = without_constant(a, formula_simplified(a, plain));
    return expr_size(formula_tree(a, plain)) <= expr_size(formula_tree(a, short_form)) ? plain : short_form;
}

/* x^6 + 1 is a function of x^3, though neither of its factors is. */
static Monomial with_divisors_joined(Algebra *a, Monomial m)
{
    Monomial sums = monomial_part(a, m, 1U << BASE_SUM);
    Formula product = formula_integer(a, 1);
    EACH (raised, sums) {
        if (!scalar_equal(a->field, raised->exponent, scalar_integer(-1)))
            return m;
        product = formula_mul(a, product, raised->base->argument);
    }
    if (sums.count < 2 || product.count != 2)
        return m;
    const Base *whole = algebra_base(a, (Base){BASE_SUM, product});
    return monomial_mul(a, monomial_div(a, m, sums), formula_raised(a, whole, scalar_integer(-1)).items[0]);
}

typedef struct {
    Algebra *a;
    const Base *u;
    Formula inner;
} Return;

/* ln|u| stays one logarithm, though u has factors. */
static bool in_old_variable(void *data, Raised raised, Formula *result)
{
    const Return *r = data;
    Algebra *a = r->a;
    if (raised.base == r->u) {
        *result = formula_in_place_of(a, r->inner, raised.exponent);
        return true;
    }
    if (raised.base->kind != BASE_LOG || r->inner.count < 2 ||
        !formula_same(a, raised.base->argument, formula_of_base(a, r->u)))
        return false;
    Monomial factors = formula_factored(a, r->inner);
    if (factors.count < 2 || monomial_part(a, factors, ~(KINDS_ALGEBRAIC | 1U << BASE_EXP)).count ||
        !scalar_equal(a->field, scalar_pow(a->field, factors.coefficient, 2), SCALAR_ONE))
        return false;
    factors.coefficient = SCALAR_ONE;
    *result = formula_in_place_of(a, formula_whole_log(a, formula_of_monomial(a, factors)), raised.exponent);
    return true;
}

static const Way *try_candidate(Search *s, Monomial m, const Base *x, Candidate candidate, bool at_once)
{
    Algebra *a = s->a;
    Formula inner = candidate.inner;
    Monomial rate = formula_factored(a, formula_derivative(a, inner, x));
    if (scalar_is_zero(a->field, rate.coefficient))
        return NULL;
    const Base *u = algebra_variable(a, s->letters[s->level], formula_estimate(a, inner),
                                     is_positive_everywhere(inner) && formula_estimate(a, inner) > 0);
    Change c = {s, a, x, u, inner, .inverts = !at_once};
    Monomial rest = monomial_div(a, m, rate);
    if (inner.count == 1 && inner.items[0].items[0].base == x)
        rest = with_divisors_joined(a, rest);
    if (!scalar_is_zero(a->field, candidate.power))
        rest = monomial_div(a, rest, formula_in_place_of(a, inner, candidate.power).items[0]);
    Formula f =
        candidate.tangent ? in_tangent(&c, formula_of_monomial(a, rest)) : in_terms_of_inner(&c, rest);
    f = formula_mul(a, f, formula_raised(a, u, candidate.power));
    if (formula_mentions(f, x) || (at_once && c.rewritten))
        return NULL;
    const Way *next = inner_way(s, f, u, at_once);
    if (!next)
        return NULL;
    field_note_nonzero(a->field, rate.coefficient);
    const char *phrase = c.rewritten           ? "integral.substitute.identity"
                         : candidate.sum.count ? "integral.substitute.mirror"
                                               : "integral.substitute";
    Way *way = way_through(s, BY_SUBSTITUTION, phrase, formula_of_monomial(a, m), x, next);
    way->u = u;
    way->inner = inner;
    way->outer = candidate.sum;
    way->result = tidied(a, formula_rewritten(a, next->result, in_old_variable, &(Return){a, u, inner}));
    return way;
}

/* A shift gains nothing unless it frees a root, a logarithm or an arc, and two of them could undo each other.
 */
static bool is_idle_shift(Search *s, Monomial m, const Base *x, Formula inner)
{
    Scalar slope, offset;
    return formula_is_linear(s->a, inner, x, &slope, &offset) &&
           (s->level > 0 ||
            !monomial_part(s->a, m, 1U << BASE_LOG | 1U << BASE_ARCTAN | 1U << BASE_ARCSIN).count);
}

const Way *by_substitution(Search *s, Monomial m, const Base *x, bool at_once)
{
    Candidates candidates =
        s->level < DEEPEST_SUBSTITUTION ? candidates_in(s, m, x, at_once) : (Candidates){0};
    EACH (candidate, candidates) {
        const Way *way = !at_once && is_idle_shift(s, m, x, candidate->inner)
                             ? NULL
                             : try_candidate(s, m, x, *candidate, at_once);
        if (way)
            return way;
    }
    return NULL;
}
