#include "families/variable_coefficients/equation.h"

#include "answer/goal.h"
#include "calculus/elementary/zeros.h"
#include "number/form.h"

static const Base *unknown_base(const Equation *e, int order)
{
    return formula_unknown(e->algebra, e->domain->unknown, order).items[0].items[0].base;
}

static int order_of(const Algebra *a, Formula f)
{
    int order = 0;
    EACH (base, a->bases)
        if ((*base)->kind == BASE_UNKNOWN && (*base)->order > order && formula_mentions(f, *base))
            order = (*base)->order;
    return order;
}

/* Multiplies out the sums that hold the unknown, and no others. */
static Formula with_unknown_in_the_open(Algebra *a, Formula f)
{
    Formula sum = {0};
    EACH (m, f) {
        Formula term = {m, 1};
        sum = formula_add(
            a, sum,
            formula_holds(formula_of_monomial(a, monomial_part(a, *m, 1U << BASE_SUM)), BASE_UNKNOWN)
                ? formula_expanded(a, term)
                : term);
    }
    return sum;
}

static void take_apart(Equation *e, Formula difference)
{
    Algebra *a = e->algebra;
    Formula rest = with_unknown_in_the_open(a, difference);
    e->order = order_of(a, rest);
    e->coefficients = (Formulas){0};
    e->linear = true;
    for (int k = 0; k <= e->order; k++) {
        Formula own = formula_coefficient(a, rest, unknown_base(e, k));
        rest = formula_sub(a, rest, formula_mul(a, own, formula_of_base(a, unknown_base(e, k))));
        e->linear &= !formula_holds(own, BASE_UNKNOWN);
        PUSH(a->arena, e->coefficients, formula_vanishes(a, own) ? (Formula){0} : own);
    }
    e->linear &= !formula_holds(rest, BASE_UNKNOWN);
    while (e->linear && e->order > 0 && !e->coefficients.items[e->order].count)
        e->coefficients.count = e->order--;
    const Expr *lead = formula_tree(a, e->coefficients.items[e->order]);
    e->negated = (lead->kind == EXPR_SUM ? lead->parts[0] : lead)->kind == EXPR_NEGATION;
    EACH (coefficient, e->coefficients)
        *coefficient = e->negated ? formula_negate(a, *coefficient) : *coefficient;
    e->forcing = formula_vanishes(a, rest) ? (Formula){0} : e->negated ? rest : formula_negate(a, rest);
}

Scope scope_with_constants(const Equation *e, const Expr *expr)
{
    Scope scope = e->problem->scope;
    scope.domain = e->domain;
    return with_free_constants(scope, expr);
}

static Formula read_supplied(Equation *e, const Expr *typed)
{
    Scope outer = e->algebra->scope;
    e->algebra->scope = scope_with_constants(e, typed);
    Formula value = formula_read(e->algebra, typed);
    e->algebra->scope = outer;
    return value;
}

/* False if something is not real there. */
static bool read_about(Equation *e, Scalar anchor)
{
    Problem *problem = e->problem;
    *e->domain = (Domain){interval_about(problem->field, anchor), problem->statement.vocabulary.unknown};
    Scope scope = problem_open_scope(problem);
    Algebra *a = e->algebra = algebra_new(&scope, e->domain);
    a->keeps_hyperbolas = true;
    const Expr *const *sides = problem->typed.sides.items;
    Formula left = formula_read(a, sides[0]);
    take_apart(e, formula_sub(a, left, formula_read(a, sides[1])));
    EACH (known, e->known)
        known->value = read_supplied(e, known->typed);
    return !a->unreal;
}

/* `y_1 = e^x` may have its name, which is passed over. */
static const Expr *read_function(const Problem *problem, const Text *text)
{
    Work *work = problem->field->work;
    Vocabulary vocabulary = problem->statement.vocabulary;
    const char *sign = strchr(text->chars, '=');
    Text formula =
        sign ? text_slice(work->arena, text, (size_t)(sign + 1 - text->chars), text->length) : *text;
    const Expr *expr = read_expression(work, arena_copy(work->arena, &formula, sizeof formula), &vocabulary);
    if (expr_mentions(expr, vocabulary.unknown))
        work_refuse(work, text->span, NULL, "this must be a function of %s alone", vocabulary.variable);
    return expr;
}

static void read_known(Equation *e)
{
    const Problem *problem = e->problem;
    Work *work = problem->field->work;
    EACH (text, problem->known) {
        if (e->known.count == MOST_KNOWN)
            work_refuse(work, text->span, NULL, "this is past the limit of %d known solutions", MOST_KNOWN);
        PUSH(work->arena, e->known, (Supplied){read_function(problem, text)});
    }
}

const Expr *equation_read_answer(Equation *e, Formula *value)
{
    const Expr *answer = read_function(e->problem, &e->problem->answer);
    *value = read_supplied(e, answer);
    return answer;
}

static void find_anchor(Equation *e)
{
    const Problem *problem = e->problem;
    Field *field = problem->field;
    Scalars anchors = anchors_to_try(problem);
    bool real = false, chosen = anchors.count == 1;
    for (int i = 0; !real && i < anchors.count; i++)
        real = read_about(e, anchors.items[i]);
    EulerForm euler;
    Scalar slope, offset;
    if (real && !chosen && e->linear && e->order > 1 && find_euler_form(e, &euler) &&
        formula_is_linear(e->algebra, euler.s, e->algebra->x, &slope, &offset) &&
        !scalar_is_zero(field, offset)) {
        Scalar anchor = e->domain->interval.anchor;
        real = read_about(e, scalar_negate(field, scalar_div(field, offset, slope))) || read_about(e, anchor);
    }
    if (!real)
        work_refuse(field->work, problem->typed.span,
                    chosen ? "Check the signs under its roots and logarithms."
                           : "Say where it is, with a remark such as x > 20.",
                    chosen ? "this problem is not real where it is to be solved"
                           : "no interval was found on which this problem is real");
    e->algebra->drops_bars = chosen;
}

static void refuse_outer_conditions(const Equation *e)
{
    Field *field = e->problem->field;
    const Interval *interval = &e->domain->interval;
    EACH (condition, e->problem->conditions)
        EACH (term, condition->terms) {
            bool first = scalar_equal(field, term->point, interval->anchor);
            if (interval_holds(field, interval, term->point) && (first || !interval->local))
                continue;
            work_refuse(field->work, condition->stated.span,
                        "Give the conditions inside one interval on which the equation, solved for its "
                        "highest derivative, "
                        "is continuous.",
                        first ? "this condition is at a singular point"
                              : "a singular point may lie between the conditions, or at this one");
        }
}

void equation_admit(Equation *e, const Expr *formula)
{
    narrow_by_tree(e->algebra, &e->domain->interval, formula);
    refuse_outer_conditions(e);
}

static void find_interval(Equation *e)
{
    Interval *interval = &e->domain->interval;
    EACH (side, e->problem->typed.sides)
        narrow_by_tree(e->algebra, interval, *side);
    if (e->linear)
        narrow_by_zeros(e->algebra, e->algebra->x, interval, e->coefficients.items[e->order]);
    e->continuous = *interval;
    refuse_outer_conditions(e);
    EACH (known, e->known)
        equation_admit(e, known->typed);
}

static bool is_real(Field *field, Formula f)
{
    EACH (m, f) {
        if (!scalar_is_real(field, m->coefficient))
            return false;
        EACH (raised, *m)
            if (!scalar_is_real(field, raised->exponent) || !is_real(field, raised->base->argument))
                return false;
    }
    return true;
}

static void check_equation(const Equation *e)
{
    Field *field = e->problem->field;
    Span span = e->problem->typed.span;
    if (e->order < 1)
        work_refuse(field->work, span, NULL,
                    "no derivative is left in this equation: its derivatives cancel or vanish");
    if (e->order > HIGHEST_ORDER)
        work_refuse(field->work, span, NULL, "order %d is past the limit of %d for an equation of this kind",
                    e->order, HIGHEST_ORDER);
    bool real = is_real(field, e->forcing);
    EACH (coefficient, e->coefficients)
        real = real && is_real(field, *coefficient);
    if (!real)
        work_refuse(field->work, span, OUT_OF_REACH,
                    "this equation has a complex number, and only real ones of its kind are solved");
}

Equation *equation_read(Problem *problem)
{
    Arena *arena = problem->field->arena;
    Equation *e = NEW(arena, Equation);
    *e = (Equation){problem, NEW(arena, Domain)};
    problem->statement.vocabulary.amplitudes = false;
    problem_read_conditions(problem, problem_open_scope(problem));
    read_known(e);
    find_anchor(e);
    check_equation(e);
    find_interval(e);
    /* Singular points crowd towards 0 in sec(ln x), and the stretch that was hit is then of no interest. */
    const Interval *found = &e->domain->interval;
    if (!e->algebra->drops_bars && found->from.bounded &&
        scalar_sign(problem->field, scalar_sub(problem->field, found->from.at, found->anchor)) ==
            SIGN_POSITIVE) {
        Scalar anchor = found->anchor;
        if (!read_about(e, scalar_add(problem->field, anchor, SCALAR_ONE)))
            read_about(e, anchor);
        find_interval(e);
    }
    return e;
}

/* Kinds */

/* a_k/a_n as one term. */
static Monomial ratio_to_lead(const Equation *e, int k)
{
    return formula_factored(
        e->algebra, formula_div(e->algebra, e->coefficients.items[k], e->coefficients.items[e->order]));
}

bool find_constant_form(const Equation *e, Poly *p)
{
    Field *field = e->problem->field;
    Scalar lead;
    lead = formula_to_constant(e->coefficients.items[e->order], &lead) ? lead : SCALAR_ONE;
    *p = (Poly){0};
    for (int k = 0; k <= e->order; k++) {
        Monomial ratio = ratio_to_lead(e, k);
        if (ratio.count)
            return false;
        *p = poly_add(field, *p, poly_monomial(field, scalar_mul(field, lead, ratio.coefficient), k));
    }
    return true;
}

bool find_euler_form(const Equation *e, EulerForm *form)
{
    Algebra *a = e->algebra;
    Field *field = a->field;
    const Base *base = NULL;
    Scalars weights = {0};
    for (int k = 0; k <= e->order; k++) {
        Monomial ratio = ratio_to_lead(e, k);
        PUSH(a->arena, weights, ratio.coefficient);
        if (k == e->order || scalar_is_zero(field, ratio.coefficient))
            continue;
        if (ratio.count != 1 || (base && ratio.items[0].base != base) ||
            !scalar_equal(field, ratio.items[0].exponent, scalar_integer(k - e->order)))
            return false;
        base = ratio.items[0].base;
    }
    Scalar offset, scale;
    if (!base || base->kind > BASE_SUM)
        return false;
    Formula s = formula_abs(a, formula_of_base(a, base)), lead = e->coefficients.items[e->order];
    Formula power = formula_power(a, s, scalar_integer(e->order));
    if (!formula_is_linear(a, formula_expanded(a, s), a->x, &form->slope, &offset))
        return false;
    if (!formula_is_multiple(a, formula_of_monomial(a, formula_factored(a, lead)), power, &scale))
        scale = scalar_integer(base->value < 0 && e->order % 2 ? -1 : 1);
    for (int k = 0; k <= e->order; k++)
        weights.items[k] =
            scalar_mul(field, weights.items[k],
                       base->value < 0 && (e->order - k) % 2 ? scalar_negate(field, scale) : scale);
    form->s = formula_expanded(a, s);
    form->weights = weights;
    form->multiplier = formula_div(a, formula_scale(a, power, scale), lead);
    return true;
}

Poly indicial_polynomial(Field *field, const EulerForm *form)
{
    Poly p = {0}, falling = poly_monomial(field, SCALAR_ONE, 0);
    for (int k = 0; k < form->weights.count; k++) {
        p = poly_add_multiple(field, p, form->weights.items[k], falling);
        falling =
            poly_scale(field, poly_mul(field, falling, poly_linear(field, scalar_integer(k))), form->slope);
    }
    return p;
}
