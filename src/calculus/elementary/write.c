/* How a formula is written: tan and sec for quotients of waves, one exponential, roots, and one fraction bar.
 */
#include "calculus/elementary/calls.h"
#include "calculus/elementary/factors.h"
#include "calculus/elementary/names.h"
#include "calculus/elementary/trees.h"
#include "calculus/elementary/value.h"
#include "calculus/elementary/zeros.h"
#include "calculus/group.h"

/* One term on its way to the page. */
typedef struct {
    Algebra *a;
    Scalar coefficient;
    const Expr *above, *below;
    bool positive; /* each sum is written so that it is positive */
} Layout;

static const Expr *power_form(Algebra *a, const Expr *base, Scalar exponent)
{
    int num, den;
    if (!scalar_to_ratio(exponent, &num, &den))
        return expr_binary(a->arena, EXPR_POWER, base, scalar_form(a->field, exponent));
    if (den == 1)
        return expr_power(a->arena, base, num);
    if (num == 1 && den == 2)
        return expr_root(a->arena, base, 2);
    return expr_binary(a->arena, EXPR_POWER, base,
                       expr_over(a->arena, expr_integer(a->arena, num), expr_integer(a->arena, den)));
}

static void place(Layout *l, const Expr *base, Scalar exponent)
{
    Algebra *a = l->a;
    bool below = scalar_is_rational(exponent) && exponent_floor(a, exponent) < 0;
    const Expr **side = below ? &l->below : &l->above;
    *side = expr_times(a->arena, *side,
                       power_form(a, base, below ? scalar_negate(a->field, exponent) : exponent));
}

/* A power of what is `negative` at the sample is a root only once that is turned round. */
static void place_signed(Layout *l, Formula inner, Scalar exponent, bool negative, bool reversed)
{
    Algebra *a = l->a;
    int whole;
    bool turned = scalar_to_integer(exponent, &whole) && !l->positive ? reversed : negative;
    /* -(1 - x) is x - 1. */
    if (!l->positive && scalar_equal(a->field, exponent, SCALAR_ONE) &&
        !scalar_looks_negative(a->field, l->coefficient))
        turned = false;
    if (turned && exponent_floor(a, exponent) % 2)
        l->coefficient = scalar_negate(a->field, l->coefficient);
    place(l, formula_tree(a, turned ? formula_negate(a, inner) : inner), exponent);
}

/* Roots come after whole powers. */
static Raised next_sum(Monomial sums)
{
    EACH (raised, sums)
        if (scalar_to_integer(raised->exponent, &(int){0}))
            return *raised;
    return sums.items[0];
}

/* x^2 - 1 is not left in factors, and nor is any polynomial under a root. */
static void place_sums(Layout *l, Monomial sums)
{
    Algebra *a = l->a;
    while (sums.count) {
        Raised first = next_sum(sums);
        Formula inner = first.base->argument;
        bool negative = first.base->value < 0, reversed = first.base->reversed;
        int whole;
        sums = monomial_without(a, sums, first.base);
        for (int i = 0; i < sums.count; i++) {
            const Raised *other = &sums.items[i];
            if (!scalar_equal(a->field, other->exponent, first.exponent))
                continue;
            Formula product = formula_mul(a, inner, other->base->argument);
            if (product.count > (scalar_to_integer(first.exponent, &whole) ? 2 : 3))
                continue;
            inner = product;
            negative ^= other->base->value < 0;
            reversed ^= other->base->reversed;
            sums = monomial_without(a, sums, other->base);
            i = -1;
        }
        place_signed(l, inner, first.exponent, negative, reversed);
    }
}

/* x^2/2 in an exponent or an angle, where a term by itself is (1/2)x^2. */
static const Expr *argument_form(Algebra *a, Formula f)
{
    const Expr *sum = formula_tree(a, f);
    if (!expr_holds(sum, EXPR_QUOTIENT))
        return sum;
    Exprs terms = {0};
    for (int i = 0; i < (sum->kind == EXPR_SUM ? sum->count : 1); i++) {
        const Expr *signed_term = sum->kind == EXPR_SUM ? sum->parts[i] : sum;
        const Expr *term = signed_term->kind == EXPR_NEGATION ? signed_term->parts[0] : signed_term;
        if (term->kind == EXPR_PRODUCT && term->parts[0]->kind == EXPR_QUOTIENT &&
            !expr_holds(term, EXPR_CALL)) {
            const Expr *rest = expr_product_of(a->arena, term->parts + 1, term->count - 1);
            term = expr_over(a->arena, expr_times(a->arena, term->parts[0]->parts[0], rest),
                             term->parts[0]->parts[1]);
        }
        PUSH(a->arena, terms, signed_term->kind == EXPR_NEGATION ? expr_negate(a->arena, term) : term);
    }
    return expr_sum(a->arena, terms);
}

/* e^(x ln x) is x^x. */
static bool place_varying_power(Layout *l, Formula exponent)
{
    Algebra *a = l->a;
    Monomial logs = monomial_part(a, exponent.items[0], 1U << BASE_LOG);
    if (logs.count != 1 || !scalar_equal(a->field, logs.items[0].exponent, SCALAR_ONE) ||
        !log_is_bare(a, logs.items[0].base))
        return false;
    const Base *log = logs.items[0].base;
    const Expr *power = argument_form(a, formula_coefficient(a, exponent, log));
    place(l, expr_binary(a->arena, EXPR_POWER, formula_tree(a, formula_abs(a, log->argument)), power),
          SCALAR_ONE);
    return true;
}

/* A coefficient that is one exponential joins the exponent, as in e^(x - 1). */
static void place_exponentials(Layout *l, Monomial exponentials)
{
    Algebra *a = l->a;
    Formula exponent = {0};
    EACH (raised, exponentials) {
        Formula own = formula_scale(a, raised->base->argument, raised->exponent);
        if (!place_varying_power(l, own))
            exponent = formula_add(a, exponent, own);
    }
    if (!exponent.count)
        return;
    Exponentials parts = scalar_holds(a->field, l->coefficient) & HOLDS_EXPONENTIAL
                             ? scalar_exponentials(a->field, l->coefficient, true)
                             : (Exponentials){0};
    if (parts.count == 1 && !(scalar_holds(a->field, parts.items[0].factor) & HOLDS_EXPONENTIAL)) {
        l->coefficient = parts.items[0].factor;
        exponent = formula_add(a, exponent, formula_constant(a, parts.items[0].exponent));
    }
    Scalar slope, offset;
    place(l,
          formula_is_linear(a, exponent, a->x, &slope, &offset)
              ? exponential_form(a->field, slope, offset, expr_name(a->arena, a->x->name))
              : expr_exp(a->arena, argument_form(a, exponent)),
          SCALAR_ONE);
}

static inline void place_wave(Layout *l, WaveRatio wanted, const Expr *angle, int exponent)
{
    if (exponent > 0)
        place(l, wave_ratio_form(l->a->arena, wanted, angle), scalar_integer(exponent));
}

static int least(int m, int n)
{
    return m < n ? m : n;
}

static void place_wave_pair(Layout *l, const Expr *angle, WaveRatio whole)
{
    int sines = whole.sines, cosines = whole.cosines;
    int tangents = sines > 0 && cosines < 0 ? least(sines, -cosines) : 0;
    int cotangents = sines < 0 && cosines > 0 ? least(-sines, cosines) : 0;
    sines += cotangents - tangents;
    cosines += tangents - cotangents;
    bool hyperbolic = whole.hyperbolic;
    place_wave(l, (WaveRatio){.hyperbolic = hyperbolic, 1, 0}, angle, sines);
    place_wave(l, (WaveRatio){.hyperbolic = hyperbolic, 0, 1}, angle, cosines);
    place_wave(l, (WaveRatio){.hyperbolic = hyperbolic, 0, -1}, angle, -cosines);
    place_wave(l, (WaveRatio){.hyperbolic = hyperbolic, -1, 0}, angle, -sines);
    place_wave(l, (WaveRatio){.hyperbolic = hyperbolic, 1, -1}, angle, tangents);
    place_wave(l, (WaveRatio){.hyperbolic = hyperbolic, -1, 1}, angle, cotangents);
}

static void lay_out(Layout *l, Monomial m);
static const Expr *layout_form(const Layout *l);

static bool is_quotient(Algebra *a, Formula f)
{
    for (int i = 0; f.count == 1 && i < f.items[0].count; i++)
        if (f.items[0].items[i].base->kind <= BASE_SUM && exponent_floor(a, f.items[0].items[i].exponent) < 0)
            return true;
    return false;
}

/* What stands under a logarithm, with the sign that suits it. */
static const Expr *logged_form(Algebra *a, Formula inner, bool bare)
{
    if (is_quotient(a, inner)) {
        Layout l = {a, inner.items[0].coefficient, .positive = true};
        lay_out(&l, inner.items[0]);
        const Expr *form = layout_form(&l);
        return form->kind == EXPR_NEGATION ? form->parts[0] : form;
    }
    bool turned = bare && formula_estimate(a, inner) < 0;
    for (int i = 0; !bare && inner.count == 1 && i < inner.items[0].count; i++)
        turned ^= inner.items[0].items[i].base->reversed;
    return formula_tree(a, formula_expanded(a, turned ? formula_negate(a, inner) : inner));
}

static const Expr *log_form(Algebra *a, const Base *log)
{
    bool bare = log_is_bare(a, log);
    const Expr *form = logged_form(a, log->argument, bare);
    return expr_call(a->arena, CALL_LOG, bare ? form : expr_call(a->arena, CALL_ABS, form));
}

static const Expr *integral_form(Algebra *a, const Base *base)
{
    Expr *integral = expr_new(a->arena, EXPR_DEFINITE, 3);
    integral->text = base->name;
    integral->parts[0] = with_name_replaced(a->arena, formula_tree(a, base->argument), a->x->name,
                                            expr_name(a->arena, base->name));
    integral->parts[1] = scalar_form(a->field, base->from);
    integral->parts[2] = expr_name(a->arena, a->x->name);
    return integral;
}

/* (x + 1)/2, as it comes from completing a square. */
static const Expr *arc_argument_form(Algebra *a, Formula f)
{
    int num, den;
    Scalar lead = formula_leading(a, f).coefficient;
    bool radical = !scalar_is_rational(lead) && scalar_is_rational(scalar_pow(a->field, lead, 2));
    if ((f.count < 2 && !radical) || formula_holds(f, BASE_SUM))
        return argument_form(a, f);
    Scalar divisor =
        scalar_to_ratio(lead, &num, &den) ? scalar_integer(den) : scalar_div(a->field, SCALAR_ONE, lead);
    if (radical && scalar_to_ratio(scalar_pow(a->field, lead, 2), &num, &den))
        divisor = scalar_root(a->field, scalar_integer(den), 2);
    return expr_over(a->arena, formula_tree(a, formula_scale(a, f, divisor)), scalar_form(a->field, divisor));
}

static const Expr *base_form(Algebra *a, const Base *base)
{
    static const CallKind calls[] = {
        [BASE_SIN] = CALL_SIN,   [BASE_COS] = CALL_COS,       [BASE_SINH] = CALL_SINH,
        [BASE_COSH] = CALL_COSH, [BASE_ARCTAN] = CALL_ARCTAN, [BASE_ARCSIN] = CALL_ARCSIN};
    switch (base->kind) {
    case BASE_VARIABLE:
    case BASE_UNKNOWN:
        return expr_derivative(a->arena, expr_name(a->arena, base->name), base->order, SPELLING_PRIMES,
                               a->x->name);
    case BASE_LOG:
        return log_form(a, base);
    case BASE_INTEGRAL:
        return integral_form(a, base);
    default:
        return expr_call(a->arena, calls[base->kind],
                         (base->kind < BASE_LOG ? argument_form : arc_argument_form)(a, base->argument));
    }
}

static void place_plain(Layout *l, Raised raised)
{
    Algebra *a = l->a;
    int whole;
    if (raised.base->value < 0 && (l->positive || !scalar_to_integer(raised.exponent, &whole)))
        place_signed(l, formula_of_base(a, raised.base), raised.exponent, true, false);
    else
        place(l, base_form(a, raised.base), raised.exponent);
}

static bool place_root_of_tangent(Layout *l, Monomial waves, BaseKind sine)
{
    Algebra *a = l->a;
    if (waves.count != 2)
        return false;
    Raised above = waves.items[exponent_floor(a, waves.items[0].exponent) < 0],
           below = waves.items[exponent_floor(a, waves.items[0].exponent) >= 0];
    if (scalar_to_integer(above.exponent, &(int){0}) || above.base->value < 0 || below.base->value < 0 ||
        !scalar_is_zero(a->field, scalar_add(a->field, above.exponent, below.exponent)) ||
        !formula_same(a, above.base->argument, below.base->argument))
        return false;
    int sines = above.base->kind == sine ? 1 : -1;
    WaveRatio ratio = {.hyperbolic = sine == BASE_SINH, sines, -sines};
    place(l, wave_ratio_form(a->arena, ratio, argument_form(a, above.base->argument)), above.exponent);
    return true;
}

/* `sine` is the first of a pair of kinds. */
static void place_waves(Layout *l, Monomial m, BaseKind sine)
{
    Algebra *a = l->a;
    Monomial waves = monomial_part(a, m, 3U << sine);
    if (place_root_of_tangent(l, waves, sine))
        return;
    while (waves.count) {
        Formula angle = waves.items[0].base->argument;
        int exponents[2] = {0};
        const Monomial left = waves;
        EACH (raised, left) {
            if (!formula_same(a, raised->base->argument, angle))
                continue;
            if (!scalar_to_integer(raised->exponent, &exponents[raised->base->kind != sine])) {
                exponents[raised->base->kind != sine] = 0;
                place_plain(l, *raised);
            }
            waves = monomial_without(a, waves, raised->base);
        }
        place_wave_pair(l, argument_form(a, angle),
                        (WaveRatio){.hyperbolic = sine == BASE_SINH, exponents[0], exponents[1]});
    }
}

static void lay_out(Layout *l, Monomial m)
{
    Algebra *a = l->a;
    unsigned kinds = 0;
    EACH (raised, m)
        kinds |= 1U << raised->base->kind;
    /* A cosine is placed with its sine. */
    kinds |= (kinds & (1U << BASE_COS | 1U << BASE_COSH)) >> 1;
    for (BaseKind kind = 0; kinds >> kind; kind++) {
        if (!(kinds >> kind & 1))
            continue;
        if (kind == BASE_SUM)
            place_sums(l, monomial_part(a, m, 1U << BASE_SUM));
        else if (kind == BASE_EXP)
            place_exponentials(l, monomial_part(a, m, 1U << BASE_EXP));
        else if (kind == BASE_SIN || kind == BASE_SINH)
            place_waves(l, m, kind);
        else if (kind != BASE_COS && kind != BASE_COSH)
            EACH (raised, m)
                if (raised->base->kind == kind)
                    place_plain(l, *raised);
    }
}

static Layout layout_of(Algebra *a, Monomial m)
{
    Layout l = {a, m.coefficient};
    lay_out(&l, m);
    return l;
}

/* A coefficient shares the fraction bar, if there is one. */
static const Expr *layout_form(const Layout *l)
{
    Arena *arena = l->a->arena;
    const Expr *above = l->above ? l->above : expr_integer(arena, 1);
    if (!l->below)
        return scalar_times(l->a->field, l->coefficient, above);
    const Expr *number = scalar_form(l->a->field, l->coefficient);
    bool negative = number->kind == EXPR_NEGATION;
    number = negative ? number->parts[0] : number;
    const Expr *first = number->kind == EXPR_PRODUCT ? number->parts[0] : number, *below = l->below;
    if (first->kind == EXPR_QUOTIENT) {
        below = expr_times(arena, first->parts[1], below);
        number =
            expr_times(arena, first->parts[0],
                       first == number ? NULL : expr_product_of(arena, number->parts + 1, number->count - 1));
    }
    const Expr *quotient = expr_over(arena, expr_times(arena, number, above), below);
    return negative ? expr_negate(arena, quotient) : quotient;
}

static const Expr *monomial_form(Algebra *a, Monomial m)
{
    if (m.count == 0)
        return scalar_form(a->field, m.coefficient);
    if (m.count == 1 && m.items[0].base->kind == BASE_VARIABLE &&
        scalar_equal(a->field, m.items[0].exponent, SCALAR_ONE))
        return scalar_times(a->field, m.coefficient, expr_name(a->arena, m.items[0].base->name));
    Layout l = layout_of(a, m);
    if (l.above && l.above->kind == EXPR_SUM && !l.below &&
        scalar_equal(a->field, l.coefficient, scalar_integer(-1)))
        return formula_tree(a, formula_expanded(a, formula_of_monomial(a, m)));
    return layout_form(&l);
}

static double degree_of(Algebra *a, Monomial m)
{
    return m.count && m.items[0].base->kind == BASE_VARIABLE ? scalar_at_sample(a->field, m.items[0].exponent)
                                                             : 0;
}

/* Terms that differ only in a power of the variable come together, the highest first. */
static Monomial *in_reading_order(Algebra *a, Formula f)
{
    const unsigned others = ~(1U << BASE_VARIABLE);
    Monomial *terms = NEW_ARRAY(a->arena, Monomial, f.count);
    for (int i = 0; i < f.count; i++) {
        Monomial own = monomial_part(a, f.items[i], others);
        int at = i;
        for (int j = 0; j < i; j++)
            if (monomials_alike(a, own, monomial_part(a, terms[j], others))) {
                at = j + (degree_of(a, terms[j]) > degree_of(a, f.items[i]));
                if (at == j)
                    break;
            }
        memmove(terms + at + 1, terms + at, sizeof *terms * (size_t)(i - at));
        terms[at] = f.items[i];
    }
    return terms;
}

const Expr *formula_tree(Algebra *a, Formula f)
{
    if (f.count == 1)
        return monomial_form(a, f.items[0]);
    const Monomial *terms = in_reading_order(a, f);
    Exprs forms = {0};
    for (int i = 0; i < f.count; i++)
        PUSH(a->arena, forms, monomial_form(a, terms[i]));
    if (f.count == 2 && forms.items[0]->kind == EXPR_NEGATION && forms.items[1]->kind != EXPR_NEGATION)
        return expr_plus(a->arena, forms.items[1], forms.items[0]);
    return expr_sum(a->arena, forms);
}

const Expr *formula_before(Algebra *a, Formula f, const Expr *rest)
{
    if (f.count < 2)
        return expr_times(a->arena, formula_tree(a, f), rest);
    bool negative = true;
    EACH (m, f)
        negative &= scalar_looks_negative(a->field, m->coefficient);
    const Expr *product = expr_times(a->arena, formula_tree(a, negative ? formula_negate(a, f) : f), rest);
    return negative ? expr_negate(a->arena, product) : product;
}

const Expr *formula_after(Algebra *a, const Expr *name, Formula f)
{
    if (f.count != 1)
        return expr_times(a->arena, name, formula_tree(a, f));
    Layout l = layout_of(a, f.items[0]);
    l.above = expr_times(a->arena, name, l.above);
    return layout_form(&l);
}

static const Expr *with_inner(Layout l, Monomial m, const Expr *inner)
{
    Algebra *a = l.a;
    unsigned before = KINDS_ALGEBRAIC | (inner->kind == EXPR_SUM ? 0 : 1U << BASE_EXP);
    lay_out(&l, monomial_part(a, m, before));
    l.above = expr_times(a->arena, l.above, inner);
    lay_out(&l, monomial_part(a, m, ~before));
    return layout_form(&l);
}

const Expr *formula_around(Algebra *a, Monomial m, const Expr *inner)
{
    const Expr *form = with_inner((Layout){a, m.coefficient}, m, inner);
    const Expr *turned = form->kind == EXPR_NEGATION
                             ? with_inner((Layout){a, m.coefficient, .positive = true}, m, inner)
                             : form;
    return turned->kind == EXPR_NEGATION ? form : turned;
}

bool monomial_opens_with_minus(Algebra *a, Monomial m)
{
    bool minus = scalar_looks_negative(a->field, m.coefficient);
    EACH (raised, m) {
        const Base *base = raised->base;
        bool turned = scalar_to_integer(raised->exponent, &(int){0}) ? base->reversed : base->value < 0;
        minus ^= turned && exponent_floor(a, raised->exponent) % 2;
    }
    return minus;
}

static const Base *variable_of(Formula f)
{
    EACH (m, f)
        if (m->count)
            return m->items[0].base->kind == BASE_VARIABLE ? m->items[0].base
                                                           : variable_of(m->items[0].base->argument);
    return NULL;
}

/* Without a condition to fix the interval, bars show what holds on the others too, but for those where x < 0.
 */
bool log_is_bare(Algebra *a, const Base *log)
{
    const Base *x = variable_of(log->argument);
    if (log->positive || !x)
        return log->positive;
    Interval interval = {.sample = x->value, .from.bounded = x->positive};
    const Interval *own = &a->domain->interval;
    if (x == a->x && (a->drops_bars || formula_same(a, log->argument, formula_of_base(a, x))))
        interval = *own;
    else if (x == a->x && own->from.bounded && scalar_is_zero(a->field, own->from.at))
        interval.from = own->from;
    Base *own_log = a->bases.items[log->index];
    if (!log->bars.asked || !intervals_same(a->field, &log->bars.on, &interval)) {
        own_log->bars.bare = formula_keeps_sign(a, x, &interval, log->argument);
        own_log->bars.on = interval;
        own_log->bars.asked = true;
    }
    return log->bars.bare;
}
