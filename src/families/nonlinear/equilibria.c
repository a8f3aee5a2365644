/* The equilibria of y' = f(y), and their stability by the sign of f between them. */
#include "calculus/elementary/value.h"
#include "families/nonlinear/solver.h"

#include <math.h>

static const Expr *slope_with(const FirstOrder *s, Scalar y)
{
    return with_name_replaced(s->writer->arena, s->curves.slope, s->y->name, number(s->writer, y));
}

static const Expr *divide_form(const FirstOrder *s, const Divide *divide)
{
    return divide->rounded ? scalar_to_places(s->a->field, divide->at, TABLE_PLACES)
                           : number(s->writer, divide->at);
}

/* The middle, or a plain number near it where the ends were searched for. */
static Scalar point_between(const FirstOrder *s, const Divide *low, const Divide *high)
{
    Field *field = s->a->field;
    Scalar middle = scalar_div(field, scalar_add(field, low->at, high->at), scalar_integer(2));
    const PhaseLine *line = s->phase_line;
    bool outermost = line->searched &&
                     (low == line->divides.items || high == line->divides.items + line->divides.count - 1);
    if (!outermost && !low->rounded && !high->rounded)
        return middle;
    double from = scalar_at_sample(field, low->at), to = scalar_at_sample(field, high->at);
    double wanted = fmax(from + fmin(1, (to - from) / 2), fmin(to - fmin(1, (to - from) / 2), 0));
    for (int64_t unit = 1;; unit *= 10)
        if ((to - from) * (double)unit > 2)
            return scalar_ratio(field, llround(wanted * (double)unit), unit);
}

/* Beyond the last divide by 1, or by its own size if that has letters. Nearer, if the slope is not real
 * there. */
static Scalar point_beyond(const FirstOrder *s, const Divide *end, int side)
{
    enum { FINEST = 1024 };
    Field *field = s->a->field;
    Scalar from = end->rounded ? scalar_integer((int)lround(scalar_at_sample(field, end->at))) : end->at;
    Scalar point = from, unit = SCALAR_ONE;
    if (scalar_holds(field, from) & HOLDS_LETTER)
        unit = scalar_at_sample(field, from) < 0 ? scalar_negate(field, from) : from;
    for (int parts = 1; parts <= FINEST; parts *= 2) {
        point = scalar_add(field, from, scalar_mul(field, unit, scalar_ratio(field, side, parts)));
        if (!isnan(slope_at(s, 0, scalar_at_sample(field, point))))
            break;
    }
    return point;
}

typedef struct {
    Scalar point, value;
    Sign sign; /* unknown where the slope is not real */
} TestPoint;

/* In the gap below the divide at that index, or above the last. */
static TestPoint test_point(const FirstOrder *s, int gap)
{
    Field *field = s->a->field;
    const Divide *divides = s->phase_line->divides.items;
    int count = s->phase_line->divides.count;
    TestPoint p = {0};
    if (gap > 0 && gap < count)
        p.point = point_between(s, divides + gap - 1, divides + gap);
    else if (count)
        p.point = point_beyond(s, divides + (gap ? gap - 1 : 0), gap ? 1 : -1);
    bool real = !isnan(slope_at(s, 0, scalar_at_sample(field, p.point)));
    p.sign =
        real && try_value(s, slope_with(s, p.point), &p.value) ? scalar_sign(field, p.value) : SIGN_UNKNOWN;
    if (real && (p.sign == SIGN_UNKNOWN || p.sign == SIGN_ZERO))
        work_refuse(field->work, s->equation.span,
                    "Give the letters values, or say more of them with `assume`.",
                    "the sign of the slope between the equilibria cannot be found");
    return p;
}

void find_equilibria(FirstOrder *s)
{
    const PhaseLine *line = phase_line_of(s);
    Equilibria found = {0};
    for (int i = 0; i < line->divides.count; i++) {
        const Divide *own = line->divides.items + i;
        if (own->rests)
            PUSH(s->a->arena, found,
                 (Equilibrium){divide_form(s, own), scalar_at_sample(s->a->field, own->at),
                               test_point(s, i).sign, test_point(s, i + 1).sign, own->rounded});
    }
    s->curves.equilibria = found;
    s->curves.searched = line->searched;
}

static void put_range(FirstOrder *s)
{
    Writer *w = s->writer;
    for (int side = -1; side <= 1; side += 2)
        put(w, "range",
            IDENTITY(
                w, expr_binary(w->arena, EXPR_PRODUCT, integer(w, side), integer(w, s->phase_line->searched)),
                integer(w, side * s->phase_line->searched)));
}

int pose_equilibria(void *solver, const Answer *answer)
{
    FirstOrder *s = solver;
    const PhaseLine *line = phase_line_of(s);
    if (line->obstacle)
        refuse_ask(s->writer, &answer->ask, line->obstacle);
    if (line->searched)
        put_range(s);
    return line->searched > 0;
}

/* A decimal is vouched for by a change of sign within half a unit of its last place. */
static void put_equilibrium(FirstOrder *s, const char *slot, const Equilibrium *e)
{
    enum { HALF_UNITS = 2000000 };
    Writer *w = s->writer;
    if (!e->rounded) {
        /* A tree of its own, as 3π solves sin y = 0 no less than 2π does. */
        const Expr *meaning = number(w, evaluate_constant(&w->problem->scope, e->value));
        put(w, slot, DEFINITION(w, meaning, w->y, e->value));
        check(w, (Claim){CLAIM_IDENTITY, s->equation});
        declare_function(w, w->y);
        return;
    }
    const Expr *half = number(w, scalar_ratio(w->field, 1, HALF_UNITS));
    check(w, DEFINITION(w, NULL, w->y, number(w, decimal_near(w->field, e->at))));
    put(w, slot, approximation(w, w->y, e->value));
    const Expr *below = with_name_replaced(w->arena, s->curves.slope, s->y->name, minus(w, e->value, half));
    const Expr *above = with_name_replaced(w->arena, s->curves.slope, s->y->name, plus(w, e->value, half));
    check(w, comparison(IDENTITY(w, NULL, times(w, below, above), integer(w, 0)), RELATION_LESS));
    declare_function(w, w->y);
}

void sort_equilibria(FirstOrder *s, Equilibria equilibria)
{
    static const char *const WORDS[STABILITY_COUNT][2] = {{"stable", "equilibria.stable"},
                                                          {"unstable", "equilibria.unstable"},
                                                          {"semistable", "equilibria.semistable"},
                                                          {"isolated", "equilibria.isolated"}};
    static const char *const PLACES[STABILITY_COUNT] = {"first", "second", "third", "third"};
    int counts[STABILITY_COUNT] = {0};
    EACH (e, equilibria) {
        counts[stability_of(e)]++;
        put_equilibrium(s, WORDS[stability_of(e)][0], e);
    }
    for (Stability kind = 0; kind < STABILITY_COUNT; kind++)
        if (counts[kind])
            put_word(s->writer, PLACES[s->writer->step->count++], WORDS[kind][1], counts[kind]);
}

static void add_test_row(FirstOrder *s, int gap)
{
    const double least_rounded = 1e-4;
    Writer *w = s->writer;
    const Divide *divides = s->phase_line->divides.items;
    TestPoint p = test_point(s, gap);
    if (p.sign == SIGN_UNKNOWN)
        return;
    check(w, DEFINITION(w, NULL, w->y, number(w, p.point)));
    show(w, IDENTITY(w, w->y, plain_number(w, p.point)));
    if (s->problem->letters.count || fabs(scalar_at_sample(w->field, p.value)) < least_rounded ||
        scalar_is_rational(p.value))
        show(w, IDENTITY(w, s->curves.slope, plain_number(w, p.value)));
    else
        add_rounded_cell(w, s->curves.slope, p.value);
    check(w, comparison(IDENTITY(w, NULL, s->curves.slope, integer(w, 0)),
                        p.sign == SIGN_POSITIVE ? RELATION_GREATER : RELATION_LESS));
    if (gap > 0)
        check(w, comparison(IDENTITY(w, NULL, w->y, divide_form(s, divides + gap - 1)), RELATION_GREATER));
    if (gap < s->phase_line->divides.count)
        check(w, comparison(IDENTITY(w, NULL, w->y, divide_form(s, divides + gap)), RELATION_LESS));
}

static void add_rest_row(FirstOrder *s, const Divide *divide)
{
    Writer *w = s->writer;
    check(w, DEFINITION(w, NULL, w->y, divide_form(s, divide)));
    show(w, IDENTITY(w, w->y, divide_form(s, divide)));
    show(w, IDENTITY(w, divide->rounded ? integer(w, 0) : s->curves.slope, integer(w, 0)));
}

static void show_signs(FirstOrder *s)
{
    Writer *w = s->writer;
    const Divide *divides = s->phase_line->divides.items;
    int count = s->phase_line->divides.count, outer = s->phase_line->searched > 0;
    Step *breaks = NULL;
    for (int i = outer; i < count - outer; i++) {
        if (divides[i].rests)
            continue;
        breaks = breaks ? breaks : say(w, "equilibria.breaks");
        put(w, "points", DEFINITION(w, divide_form(s, divides + i), w->y, divide_form(s, divides + i)));
    }
    Step *step = say(w, "equilibria.signs");
    step->layout = LAYOUT_TABLE;
    PUSH(w->arena, step->headings, w->y);
    PUSH(w->arena, step->headings, derivative(w, w->y, 1));
    for (int gap = outer; gap <= count - outer; gap++) {
        add_test_row(s, gap);
        if (gap < count && divides[gap].rests)
            add_rest_row(s, divides + gap);
    }
    declare_function(w, w->y);
}

static void say_range(FirstOrder *s)
{
    if (!s->curves.searched)
        return;
    state(s->writer, "equilibria.searched");
    put_range(s);
}

void answer_equilibria(void *solver, Answer *answer)
{
    FirstOrder *s = solver;
    Writer *w = s->writer;
    find_equilibria(s);
    state(w, "equilibria.zeros");
    declare_function(w, w->y);
    bool factored = s->phase_line->algebraic && !expr_holds(s->curves.slope, EXPR_CALL);
    show(w, equation(w, s->normal.key, derivative(w, w->y, 1),
                     factored ? xy_form(s, in_factors(s, s->slope)) : s->curves.slope));
    say_range(s);
    if (!s->curves.equilibria.count) {
        open_result(w, s->solved, answer, "result.no-equilibria");
        answer->goal.words = "no-equilibria";
    } else {
        say(w, "equilibria.found")->count = s->curves.equilibria.count;
        EACH (e, s->curves.equilibria)
            put_equilibrium(s, "solutions", e);
        show_signs(s);
        say(w, "equilibria.rule");
        open_result(w, s->solved, answer, "equilibria.sorted");
        sort_equilibria(s, s->curves.equilibria);
    }
    say_range(s);
}
