/* A slope that depends only on y/x, on (y - k)/(x - h), or on ax + by + c: the equation for that quantity is
 * separable. */
#include "families/nonlinear/solver.h"

/* v' = v_x + v_y f */
static bool try_substitution(FirstOrder *s, SubstitutionKind kind, Formula inner, Formula outer)
{
    Algebra *a = s->a;
    const Base *v = s->v;
    if (formula_estimate(a, inner) != v->value)
        v = algebra_variable(a, v->name, formula_estimate(a, inner), false);
    outer = formula_with(a, outer, s->v, formula_of_base(a, v));
    Formula slope = in_factors(s, with_base_replaced(s, s->slope, s->y, outer));
    if (formula_mentions(slope, s->x) || !formula_mentions(slope, v))
        return false;
    Formula rate = formula_div(a, formula_sub(a, slope, formula_derivative(a, outer, s->x)),
                               formula_derivative(a, outer, v));
    s->substitution = (Substitution){kind, inner, outer, formula_simplified(a, slope)};
    return separate_variables(s, in_factors(s, rate), v, &s->substitution.separation);
}

static bool try_line(FirstOrder *s, Formula line)
{
    Algebra *a = s->a;
    Scalar across, up;
    if (!formula_to_constant(formula_derivative(a, line, s->x), &across) ||
        !formula_to_constant(formula_derivative(a, line, s->y), &up) || scalar_is_zero(a->field, across) ||
        scalar_is_zero(a->field, up))
        return false;
    Formula rest = formula_sub(a, line, formula_scale(a, formula_of_base(a, s->y), up));
    return try_substitution(s, OF_LINE, line,
                            formula_scale(a, formula_sub(a, formula_of_base(a, s->v), rest),
                                          scalar_div(a->field, SCALAR_ONE, up)));
}

/* With the sign that it is written with. */
static Formula written_argument(const FirstOrder *s, Raised raised)
{
    const Base *base = raised.base;
    bool turned = base->kind == BASE_SUM &&
                  (scalar_to_integer(raised.exponent, &(int){0}) ? base->reversed : base->value < 0);
    return turned ? formula_negate(s->a, base->argument) : base->argument;
}

/* Each argument in the slope may be the line. */
static bool find_line(FirstOrder *s, Formula f)
{
    EACH (m, f)
        EACH (raised, *m)
            if (try_line(s, written_argument(s, *raised)) || find_line(s, raised->base->argument))
                return true;
    return false;
}

/* Where it has been multiplied out, the line is y + (f_x/f_y) x. */
static bool find_hidden_line(FirstOrder *s)
{
    Algebra *a = s->a;
    Formula up = in_factors(s, formula_derivative(a, s->slope, s->y));
    Scalar ratio;
    return up.count &&
           formula_to_constant(formula_div(a, in_factors(s, formula_derivative(a, s->slope, s->x)), up),
                               &ratio) &&
           try_line(s, formula_add(a, formula_scale(a, formula_of_base(a, s->x), ratio),
                                   formula_of_base(a, s->y)));
}

static bool try_ratio(FirstOrder *s, SubstitutionKind kind, Scalar h, Scalar k)
{
    Algebra *a = s->a;
    Formula run = in_factors(s, formula_sub(a, formula_of_base(a, s->x), formula_constant(a, h)));
    Formula rise = in_factors(s, formula_sub(a, formula_of_base(a, s->y), formula_constant(a, k)));
    return try_substitution(
        s, kind, formula_div(a, rise, run),
        formula_add(a, formula_mul(a, formula_of_base(a, s->v), run), formula_constant(a, k)));
}

/* Its coefficients of x, y and 1, if it has no others. */
static bool read_line(const FirstOrder *s, Formula f, Scalar c[3])
{
    Algebra *a = s->a;
    Formula across = formula_derivative(a, f, s->x), up = formula_derivative(a, f, s->y);
    Formula terms = formula_add(a, formula_mul(a, across, formula_of_base(a, s->x)),
                                formula_mul(a, up, formula_of_base(a, s->y)));
    return formula_to_constant(across, c) && formula_to_constant(up, c + 1) &&
           formula_to_constant(formula_expanded(a, formula_sub(a, f, terms)), c + 2);
}

/* In a quotient of two lines, (h, k) is where they cross. */
static bool find_crossing(FirstOrder *s)
{
    Field *field = s->a->field;
    Monomial slope = formula_factored(s->a, s->slope);
    Scalar p[3], q[3], minors[3];
    if (slope.count != 2 || !read_line(s, formula_of_base(s->a, slope.items[0].base), p) ||
        !read_line(s, formula_of_base(s->a, slope.items[1].base), q))
        return false;
    for (int i = 0; i < 3; i++)
        minors[i] = scalar_sub(field, scalar_mul(field, p[(i + 1) % 3], q[(i + 2) % 3]),
                               scalar_mul(field, p[(i + 2) % 3], q[(i + 1) % 3]));
    return !scalar_is_zero(field, minors[2]) &&
           try_ratio(s, OF_SHIFTED_RATIO, scalar_div(field, minors[0], minors[2]),
                     scalar_div(field, minors[1], minors[2]));
}

static bool fits(FirstOrder *s)
{
    return try_ratio(s, OF_RATIO, SCALAR_ZERO, SCALAR_ZERO) || find_line(s, s->m) || find_line(s, s->n) ||
           find_hidden_line(s) || find_crossing(s);
}

static void recognise(FirstOrder *s)
{
    Writer *w = s->writer;
    const Substitution *sub = &s->substitution;
    state(w, sub->kind == OF_RATIO ? "homogeneous.ratio" : "homogeneous.line");
    put(w, "substitution", DEFINITION(w, NULL, expr_name(w->arena, s->v->name), xy_form(s, sub->inner)));
    show(w, equation(w, s->normal.key, derivative(w, w->y, 1), xy_form(s, sub->slope)));
}

static bool succeeds(FirstOrder *s)
{
    return separation_succeeds(s, &s->substitution.separation);
}

/* A sum such as v^2 + 1 keeps its sign when it becomes x^2 + y^2. */
static void keep_logs_bare(const FirstOrder *s, Formula f)
{
    Algebra *a = s->a;
    EACH (m, f) {
        if (!m->count || m->items[0].base->kind != BASE_LOG || !log_is_bare(a, m->items[0].base))
            continue;
        Formula logs = formula_with(a, formula_of_base(a, m->items[0].base), s->substitution.separation.u,
                                    s->substitution.inner);
        EACH (log, logs)
            if (formula_holds((Formula){log, 1}, BASE_SUM) && formula_mentions((Formula){log, 1}, s->y))
                drop_bars(s, (Formula){log, 1});
    }
}

/* -(x - y)^3 is written as (y - x)^3. */
static void hide_minus(const FirstOrder *s, Formula product)
{
    int whole;
    EACH (raised, product.items[0])
        if (raised->base->kind == BASE_SUM && scalar_to_integer(raised->exponent, &whole) && whole % 2 &&
            starts_with_minus(s, product) &&
            !starts_with_minus(s, formula_negate(s->a, raised->base->argument)))
            s->a->bases.items[raised->base->index]->reversed ^= true;
}

/* Powers of x that the left side gains are taken to the right, where the constant multiplies all of that. */
static void substitute_back(FirstOrder *s)
{
    Writer *w = s->writer;
    Algebra *a = s->a;
    Integral integral = s->work->integral;
    keep_logs_bare(s, integral.left);
    integral.left = formula_with(a, integral.left, s->substitution.separation.u, s->substitution.inner);
    if (!integral.offset.count && !formula_holds(integral.left, BASE_LOG)) {
        Monomial whole = formula_factored(a, integral.left);
        Formula rest = part_in(s, whole, s->y, false);
        rest = formula_of_monomial(a, monomial_part(a, rest.items[0], ~0U));
        integral.left = formula_div(a, formula_of_monomial(a, whole), rest);
        integral.scale = formula_div(a, integral.scale, rest);
        hide_minus(s, integral.left);
    }
    Formula terms = integral.left;
    EACH (m, terms)
        if (terms.count > 1 && !formula_mentions((Formula){m, 1}, s->y)) {
            integral.left = formula_sub(a, integral.left, (Formula){m, 1});
            integral.offset = formula_sub(a, integral.offset, (Formula){m, 1});
        }
    Formula absorbed = {0};
    EACH (m, integral.offset)
        absorbed = m->count || formula_mentions(integral.scale, s->x) ? absorbed : (Formula){m, 1};
    integral.offset = formula_sub(a, integral.offset, absorbed);
    state(w, absorbed.count ? "homogeneous.absorb" : "homogeneous.back");
    mention(w, "name", expr_name(w->arena, s->v->name));
    Known before = s->work->level;
    show_integral(s, integral, s->constant);
    check(w, IDENTITY(w, NULL, s->constant, plus(w, before.key, xy_form(s, absorbed))));
}

static bool turn_arc(void *data, Raised raised, Formula *result)
{
    const FirstOrder *s = data;
    Algebra *a = s->a;
    if (raised.base->kind != BASE_ARCTAN || !scalar_equal(a->field, raised.exponent, SCALAR_ONE))
        return false;
    *result = formula_negate(
        a, formula_call(a, BASE_ARCTAN, formula_power(a, raised.base->argument, scalar_integer(-1))));
    return true;
}

/* arctan(y/x) has no value at x = 0, where a condition may stand. */
static void turn_arcs(FirstOrder *s)
{
    Integral integral = s->work->integral;
    bool linear = formula_holds(integral.left, BASE_ARCTAN);
    EACH (m, integral.left)
        linear &= !formula_holds((Formula){m, 1}, BASE_ARCTAN) ||
                  (m->count == 1 && m->items[0].base->kind == BASE_ARCTAN);
    if (!linear || !s->curves.anchored || !scalar_is_zero(s->a->field, s->x0) ||
        s->substitution.kind != OF_RATIO)
        return;
    integral.left = formula_rewritten(s->a, integral.left, turn_arc, s);
    Writer *w = s->writer;
    Known before = s->work->level;
    state(w, "homogeneous.arc");
    show_integral(s, integral, s->constant);
    check(w, IDENTITY(w, NULL, partial_by(s, s->constant, s->y), partial_by(s, before.key, s->y)));
}

static void work(FirstOrder *s)
{
    Writer *w = s->writer;
    Algebra *a = s->a;
    const Substitution *sub = &s->substitution;
    const Separation *parts = &sub->separation;
    const Expr *v = expr_name(w->arena, s->v->name), *v_rate = derivative(w, v, 1);
    Formula stretch = formula_derivative(a, sub->outer, parts->u),
            rate = formula_power(a, stretch, scalar_integer(-1));
    Formula right = formula_mul(a, parts->g, parts->h);
    say(w, "homogeneous.substitute");
    put(w, "back", IDENTITY(w, NULL, w->y, xy_form(s, sub->outer)));
    put(w, "rate",
        IDENTITY(w, NULL, derivative(w, w->y, 1),
                 plus(w, formula_before(a, stretch, v_rate),
                      xy_form(s, formula_derivative(a, sub->outer, s->x)))));
    if (sub->kind != OF_LINE)
        show(w, equation(w, s->normal.key, formula_before(a, stretch, v_rate),
                         xy_form(s, formula_compact(a, formula_mul(a, stretch, right)))));
    else
        show(w, rearranged(s, rate, v_rate, xy_form(s, formula_compact(a, right))));
    if (right.count)
        note_special(s, "homogeneous.lines", right,
                     minus(w, v_rate, times(w, xy_form(s, rate), s->normal.key)), parts->u, sub->outer);
    work_separation(s, parts, rate);
    substitute_back(s);
    turn_arcs(s);
}

static const char *hint(const FirstOrder *s)
{
    static const char *const HINTS[] = {"hint.homogeneous", "hint.homogeneous.shifted",
                                        "hint.homogeneous.line"};
    return HINTS[s->substitution.kind];
}

const MethodRow homogeneous_method = {
    "homogeneous", "its slope is no function of y/x or of ax + by + c", fits, recognise, succeeds, work,
    hint};
