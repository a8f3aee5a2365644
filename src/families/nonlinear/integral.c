/* The integrated equation: how its constant is tidied, and how a condition finds it. */
#include "calculus/elementary/value.h"
#include "families/nonlinear/solver.h"
#include "number/form.h"

bool integrates_by_x(FirstOrder *s, Formula f)
{
    Formula found;
    return s->leaves_integrals || find_antiderivative(&s->integrator, f, s->x, &found);
}

const Expr *integral_right(const FirstOrder *s, const Integral *integral, const Expr *constant)
{
    const Expr *offset = xy_form(s, integral->offset),
               *multiple = formula_after(s->a, constant, integral->scale);
    const Expr *first = offset->kind == EXPR_SUM ? offset->parts[0] : offset;
    return first->kind == EXPR_NEGATION ? plus(s->writer, multiple, offset)
                                        : plus(s->writer, offset, multiple);
}

Formula level_of(const FirstOrder *s, const Integral *integral)
{
    return formula_div(s->a, formula_sub(s->a, integral->left, integral->offset), integral->scale);
}

void show_integral(FirstOrder *s, Integral integral, const Expr *constant)
{
    Writer *w = s->writer;
    Solution *solution = s->work;
    Formula level = level_of(s, &integral);
    solution->integral = integral;
    check(w, DEFINITION(w, NULL, constant, xy_form(s, level)));
    solution->level = keep(w);
    check(w, IDENTITY(w, NULL, derivative(w, constant, 1),
                      times(w, partial_by(s, constant, s->y), s->normal.key)));
    solution->implicit = IDENTITY(w, NULL, xy_form(s, integral.left), integral_right(s, &integral, constant));
    show(w, solution->implicit);
}

/* What makes the coefficients of a sum of logarithms whole, with one of them positive. */
static bool find_log_multiplier(const FirstOrder *s, Formula left, Scalar *multiplier)
{
    enum { LARGEST_POWER = 12 };
    Field *field = s->a->field;
    Scalars ratios = {0};
    EACH (m, left) {
        PUSH(field->arena, ratios, scalar_div(field, m->coefficient, left.items[0].coefficient));
        if (m->count != 1 || m->items[0].base->kind != BASE_LOG ||
            !scalar_equal(field, m->items[0].exponent, SCALAR_ONE) ||
            !scalar_is_rational(ratios.items[ratios.count - 1]))
            return false;
    }
    Scalar common = common_factor(field, ratios);
    bool mixed = false;
    EACH (ratio, ratios) {
        int power;
        if (!scalar_to_integer(scalar_div(field, *ratio, common), &power) || power > LARGEST_POWER ||
            power < -LARGEST_POWER)
            return false;
        mixed |= power < 0;
    }
    *multiplier = scalar_div(field, SCALAR_ONE, scalar_mul(field, common, left.items[0].coefficient));
    if (mixed && scalar_looks_negative(field, *multiplier))
        *multiplier = scalar_negate(field, *multiplier);
    return true;
}

/* Whether the exponential of the logarithms among the terms can change its sign. */
static bool needs_bars(const FirstOrder *s, Formula f, Scalar multiplier)
{
    EACH (m, f) {
        int whole;
        bool even =
            scalar_to_integer(scalar_mul(s->a->field, m->coefficient, multiplier), &whole) && whole % 2 == 0;
        if (m->count == 1 && m->items[0].base->kind == BASE_LOG && !even &&
            scalar_equal(s->a->field, m->items[0].exponent, SCALAR_ONE) &&
            !log_is_bare(s->a, m->items[0].base))
            return true;
    }
    return false;
}

static const Expr *size_form(const FirstOrder *s, Formula f, bool barred)
{
    if (!barred)
        return xy_form(s, formula_abs(s->a, f));
    return expr_call(s->a->arena, CALL_ABS,
                     xy_form(s, starts_with_minus(s, f) ? formula_negate(s->a, f) : f));
}

static void exponentiate(FirstOrder *s, Formula left, Formula right, Scalar multiplier)
{
    Writer *w = s->writer;
    Algebra *a = s->a;
    bool left_bars = needs_bars(s, left, multiplier), right_bars = needs_bars(s, right, multiplier);
    bool scaled = !scalar_equal(w->field, multiplier, SCALAR_ONE), signless = !left_bars && !right_bars;
    Formula product = formula_integer(a, 1);
    EACH (m, left)
        product = formula_mul(
            a, product,
            formula_power(a, m->items[0].base->argument, scalar_mul(a->field, m->coefficient, multiplier)));
    Formula whole = formula_exp(a, formula_scale(a, right, multiplier));
    whole = formula_of_monomial(a, formula_factored(a, whole));
    Formula scale = formula_of_monomial(a, monomial_part(a, whole.items[0], ~0U));
    product = !left_bars                      ? formula_abs(a, product)
              : starts_with_minus(s, product) ? formula_negate(a, product)
                                              : product;
    scale = !right_bars                   ? formula_abs(a, scale)
            : starts_with_minus(s, scale) ? formula_negate(a, scale)
                                          : scale;
    const Expr *own = scalar_times(w->field, multiplier, s->first_constant);
    const Expr *size =
        times(w, xy_form(s, formula_abs(a, formula_div(a, whole, scale))), expr_exp(w->arena, own));
    say(w, scaled ? "nonlinear.exponentiate.scaled" : "nonlinear.exponentiate");
    if (scaled)
        put(w, "multiplier", IDENTITY(w, expr_over(w->arena, own, s->first_constant), number(w, multiplier)));
    show(w, IDENTITY(w, NULL, size_form(s, product, left_bars),
                     times(w, size, size_form(s, scale, right_bars))));
    state(w, signless ? "nonlinear.positive" : "nonlinear.bars");
    show_integral(s, (Integral){product, .scale = scale}, s->constant);
    put(w, "size", IDENTITY(w, signless ? s->constant : expr_call(w->arena, CALL_ABS, s->constant), size));
    mention(w, "constant", s->constant);
}

Scalar tidying_multiplier(const FirstOrder *s, Formula left, Formula right)
{
    enum { LARGEST = 60 };
    Field *field = s->a->field;
    Scalars coefficients = {0};
    int fractions = 0, num, den = 1;
    Formula terms = formula_sub(s->a, left, right);
    EACH (m, terms) {
        if (!scalar_to_ratio(m->coefficient, &num, &den))
            continue;
        PUSH(field->arena, coefficients, m->coefficient);
        fractions += den > 1;
    }
    bool clears = 2 * fractions >= terms.count && fractions &&
                  scalar_to_ratio(common_factor(field, coefficients), &num, &den) && den <= LARGEST;
    return scalar_integer((clears ? den : 1) * (starts_with_minus(s, left) ? -1 : 1));
}

void rescale_integral(FirstOrder *s, Scalar multiplier)
{
    Writer *w = s->writer;
    Integral integral = s->work->integral;
    integral.left = formula_scale(s->a, integral.left, multiplier);
    integral.offset = formula_scale(s->a, integral.offset, multiplier);
    state(w, "nonlinear.rescale");
    show_integral(s, integral, s->constant);
    mark_step(s, STAGE_INTEGRALS);
    put(w, "constant", IDENTITY(w, NULL, s->constant, scalar_times(w->field, multiplier, s->first_constant)));
}

/* What makes the coefficient of a single term 1, as it is written. */
static Scalar unit_multiplier(const FirstOrder *s, Formula term)
{
    Scalar multiplier = scalar_div(s->a->field, SCALAR_ONE, term.items[0].coefficient);
    return starts_with_minus(s, formula_scale(s->a, term, multiplier))
               ? scalar_negate(s->a->field, multiplier)
               : multiplier;
}

void settle_constant(FirstOrder *s, Formula left, Formula right, Formula factor)
{
    Writer *w = s->writer;
    Scalar multiplier = left.count == 1 ? unit_multiplier(s, left) : tidying_multiplier(s, left, right);
    bool logs = find_log_multiplier(s, left, &multiplier);
    bool scaled = !scalar_equal(w->field, multiplier, SCALAR_ONE);
    const Expr *constant = logs || scaled ? s->first_constant : s->constant;
    state(w, "nonlinear.integrated");
    show_integral(s, (Integral){left, right, formula_integer(s->a, 1)}, constant);
    mark_step(s, STAGE_INTEGRALS);
    check(w, IDENTITY(w, NULL, partial_by(s, constant, s->y), xy_form(s, factor)));
    if (logs)
        exponentiate(s, left, right, multiplier);
    else if (scaled)
        rescale_integral(s, multiplier);
}

/* An integral that starts at the point of the condition is zero there. */
static const Expr *without_integrals(const FirstOrder *s, const Expr *f)
{
    if (f->kind == EXPR_DEFINITE && expr_same(f->parts[1], number(s->writer, s->x0)))
        return integer(s->writer, 0);
    Expr *copy = expr_copy(s->writer->arena, f);
    for (int i = 0; i < f->count; i++)
        copy->parts[i] = without_integrals(s, f->parts[i]);
    return copy;
}

static const Expr *at_start(const FirstOrder *s, const Expr *f)
{
    Writer *w = s->writer;
    f = with_name_replaced(w->arena, without_integrals(s, f), w->y->text, number(w, s->y0));
    return with_name_replaced(w->arena, f, w->x->text, number(w, s->x0));
}

/* The level x (1 - y) is 0 all along x = 0, but y = 1 does not pass through every point there. */
static bool misses_start(const FirstOrder *s, Formula left, Formula right)
{
    Scalar sides[2];
    return try_value(s, at_start(s, xy_form(s, left)), &sides[0]) &&
           try_value(s, at_start(s, xy_form(s, right)), &sides[1]) &&
           !scalar_equal(s->a->field, sides[0], sides[1]);
}

Scalar apply_condition(FirstOrder *s)
{
    Writer *w = s->writer;
    Solution *solution = s->work;
    const Condition *condition = s->problem->conditions.items;
    const Expr *meaning = at_start(s, solution->level.form);
    const Integral *integral = &solution->integral;
    Scalar value;
    bool found = try_value(s, meaning, &value);
    Formula right = formula_add(s->a, integral->offset, formula_scale(s->a, integral->scale, value));
    if (!found || misses_start(s, integral->left, right))
        work_refuse(w->field->work, condition->stated.span, OUT_OF_REACH, "%s",
                    s->singular
                        ? "the equation gives no slope at the point of this condition, so there may be no "
                          "solution or many"
                        : "the general solution has no value at the point of this condition, or one whose "
                          "sign depends on letters");
    state(w, "nonlinear.condition");
    put(w, "condition", stated(w, condition->stated, &condition->typed));
    put(w, "constant", DEFINITION(w, meaning, s->constant, number(w, value)));
    mark_step(s, STAGE_CONDITION);
    solution->implicit = equation(w,
                                  times(w, xy_form(s, integral->scale),
                                        minus(w, solution->level.key, at_start(s, solution->level.form))),
                                  xy_form(s, integral->left), xy_form(s, right));
    show(w, solution->implicit);
    return value;
}
