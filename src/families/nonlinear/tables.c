/* The methods of Euler, Heun, and Runge and Kutta. Balls find the numbers. The verifier then puts each, to 30
 * places, into the formula for the next. */
#include "calculus/elementary/value.h"
#include "families/nonlinear/solver.h"

enum { KEPT_PLACES = 30, WORKED_STRIDES = 2 };

const Scheme *scheme_of(FirstOrderAsk ask)
{
    static const Scheme SCHEMES[] = {
        {1, {0}, {1}, 1}, {2, {0, 2}, {1, 1}, 2}, {4, {0, 1, 1, 2}, {1, 2, 2, 1}, 6}};
    return &SCHEMES[ask - FIRST_EULER];
}

static Scalar read_setting(const FirstOrder *s, const Answer *answer, const Text *text)
{
    Writer *w = s->writer;
    if (!text->chars)
        refuse_ask(w, &answer->ask, "it needs `step` and `until` (--step and --until on the command line)");
    const Expr *typed = read_expression(w->field->work, text, &s->problem->statement.vocabulary);
    Scalar value = evaluate_constant(&s->problem->scope, typed);
    if (scalar_holds(w->field, value) & HOLDS_VARIABLE || !scalar_is_real(w->field, value))
        work_refuse(w->field->work, text->span, "Write one, as in 0.1.", "this is not a real number");
    return value;
}

March march_of(const FirstOrder *s, const Answer *answer)
{
    Writer *w = s->writer;
    const Request *request = s->solved->request;
    if (!s->curves.anchored)
        refuse_ask(w, &answer->ask, "it needs a condition to start from");
    if (s->problem->letters.count)
        refuse_ask(w, &answer->ask, "it needs numbers, and the problem has letters");
    March plan = {s->curves.slope, w->x->text, w->y->text,
                  s->x0,           s->y0,      read_setting(s, answer, &request->step)};
    Scalar length = scalar_sub(w->field, read_setting(s, answer, &request->until), s->x0);
    if (scalar_is_zero(w->field, plan.step) ||
        !scalar_to_integer(scalar_div(w->field, length, plan.step), &plan.count) || plan.count < 1 ||
        plan.count > MOST_STRIDES)
        work_refuse(w->field->work, request->until.span, "Change `step` or `until`.",
                    "from the point of the condition, this is not a whole number of steps between 1 and %d",
                    MOST_STRIDES);
    return plan;
}

const Expr *plain_number(Writer *w, Scalar value)
{
    for (int places = 0; places <= TABLE_PLACES && scalar_is_rational(value); places++) {
        const Expr *decimal = scalar_to_places(w->field, value, places);
        if (scalar_equal(w->field, evaluate_constant(&w->problem->scope, decimal), value))
            return decimal;
    }
    return number(w, value);
}

static Scalar abscissa(Field *field, const March *plan, int n)
{
    return scalar_add(field, plan->x0, scalar_mul(field, plan->step, scalar_integer(n)));
}

int pose_table(void *solver, const Answer *answer)
{
    FirstOrder *s = solver;
    Writer *w = s->writer;
    March plan = march_of(s, answer);
    Scalar end = abscissa(w->field, &plan, plan.count);
    const Expr *reached = plus(w, number(w, plan.x0), times(w, integer(w, plan.count), number(w, plan.step)));
    declare_function(w, w->y);
    put(w, "step", IDENTITY(w, number(w, plan.step), plain_number(w, plan.step)));
    put(w, "value", IDENTITY(w, taken_at(w, w->y, reached), taken_at(w, w->y, plain_number(w, end))));
    return 1;
}

typedef struct {
    FirstOrder *s;
    Writer *w;
    const Scheme *scheme;
    March plan;
    Stride *strides;
    Exprs kept; /* a key for each y_n */
    const Expr *h;
    const char *k;
    bool exact; /* no number so far has been rounded */
} Table;

static const Expr *indexed(const Table *t, const char *letter, int n)
{
    Arena *arena = t->w->arena;
    return expr_name(arena, arena_format(arena, strchr(letter, '_') ? "%s%d" : "%s_%d", letter, n));
}

/* Displays name = formula ≈ decimal, and leaves the name bound to the value that is kept. */
static Known derive(Table *t, const Expr *name, const Expr *formula, Scalar value)
{
    Writer *w = t->w;
    Scalar kept = evaluate_constant(&w->problem->scope, scalar_to_places(w->field, value, KEPT_PLACES));
    Scalar shown = evaluate_constant(&w->problem->scope, scalar_to_places(w->field, value, TABLE_PLACES));
    t->exact &= scalar_equal(w->field, kept, shown);
    check(w, DEFINITION(w, NULL, name, formula));
    if (t->exact)
        show(w, IDENTITY(w, NULL, name, formula, plain_number(w, kept)));
    else
        show(w, comparison(IDENTITY(w, NULL, name, formula, scalar_to_places(w->field, value, TABLE_PLACES)),
                           RELATION_NEAR));
    Known known = introduce(w, NULL, scalar_to_places(w->field, value, KEPT_PLACES));
    check(w, approximation(w, minus(w, name, known.key), expr_leaf(w->arena, EXPR_NUMBER, "0.000000000000")));
    check(w, DEFINITION(w, NULL, name, known.key));
    return known;
}

static const Expr *advanced(const Table *t, const Expr *from, int halves, const Expr *slope)
{
    Writer *w = t->w;
    const Expr *stride = halves == 1 ? expr_over(w->arena, t->h, integer(w, 2)) : t->h;
    return halves ? plus(w, from, times(w, stride, slope)) : from;
}

/* 2^y is worked as e^(y ln 2), since exact arithmetic would take a long decimal in the exponent for a root.
 */
static const Expr *with_exponentials(Writer *w, const Expr *expr)
{
    Expr *copy = expr_copy(w->arena, expr);
    for (int i = 0; i < expr->count; i++)
        copy->parts[i] = with_exponentials(w, expr->parts[i]);
    if (expr->kind != EXPR_POWER || expr->parts[0]->kind == EXPR_E ||
        !expr_mentions(expr->parts[1], w->y->text))
        return copy;
    return expr_exp(w->arena, times(w, copy->parts[1], expr_call(w->arena, CALL_LOG, copy->parts[0])));
}

static void work_stride(Table *t, int n)
{
    Writer *w = t->w;
    const Scheme *scheme = t->scheme;
    const Expr *x = indexed(t, w->x->text, n), *y = indexed(t, w->y->text, n), *slope = NULL, *sum = NULL;
    say(w, n ? "table.next" : "table.first");
    put(w, "point",
        DEFINITION(w, number(w, abscissa(w->field, &t->plan, n)), x,
                   plain_number(w, abscissa(w->field, &t->plan, n))));
    for (int i = 0; i < scheme->slopes; i++) {
        const Expr *formula = with_name_replaced(w->arena, with_exponentials(w, t->plan.slope), w->y->text,
                                                 advanced(t, y, scheme->advance[i], slope));
        formula = with_name_replaced(w->arena, formula, w->x->text, advanced(t, x, scheme->advance[i], NULL));
        slope = scheme->slopes > 1 ? indexed(t, t->k, i + 1) : expr_name(w->arena, t->k);
        derive(t, slope, formula, t->strides[n].slopes[i]);
        sum = plus(w, sum, times(w, integer(w, scheme->weights[i]), slope));
    }
    const Expr *next = plus(w, y, times(w, expr_over(w->arena, t->h, integer(w, scheme->divisor)), sum));
    PUSH(w->arena, t->kept, derive(t, indexed(t, w->y->text, n + 1), next, t->strides[n].y).key);
}

void add_rounded_cell(Writer *w, const Expr *meaning, Scalar value)
{
    check(w, approximation(w, meaning, scalar_to_places(w->field, value, TABLE_PLACES)));
    show(w, IDENTITY(w, scalar_to_places(w->field, value, TABLE_PLACES),
                     scalar_to_places(w->field, value, TABLE_PLACES)));
}

/* The exact solution's values, or NULL unless it is proved to reach all the way. */
static const Scalar *exact_values(const Table *t)
{
    FirstOrder *s = t->s;
    Writer *w = t->w;
    const Solution *solution = find_solution(s);
    if (!solution_reaches(s, solution, abscissa(w->field, &t->plan, t->plan.count)))
        return NULL;
    Scalar *values = NEW_ARRAY(w->arena, Scalar, t->plan.count + 1);
    for (int n = 0; n <= t->plan.count; n++) {
        const Expr *point = number(w, abscissa(w->field, &t->plan, n));
        if (!try_value(s, with_name_replaced(w->arena, solution->branches.items[0], w->x->text, point),
                       &values[n]))
            return NULL;
    }
    return values;
}

static void show_table(Table *t, const Scalar *exact)
{
    Writer *w = t->w;
    const Expr *index = expr_name(w->arena, w->x->text[0] == 'n' || w->y->text[0] == 'n' ? "j" : "n");
    const Expr *x = expr_name(w->arena, arena_format(w->arena, "%s_%s", w->x->text, index->text));
    const Expr *y = expr_name(w->arena, arena_format(w->arena, "%s_%s", w->y->text, index->text));
    const Expr *headings[] = {index, x, y, taken_at(w, w->y, x), minus(w, taken_at(w, w->y, x), y)};
    Step *step = state(w, exact ? "table.compared" : "table.all");
    step->count = TABLE_PLACES;
    step->layout = LAYOUT_TABLE;
    for (int i = 0; i < (exact ? 5 : 3); i++)
        PUSH(w->arena, step->headings, headings[i]);
    const Expr *solution = exact ? t->s->solution->branches.items[0] : NULL;
    if (exact)
        put_solution(t->s, "solution", solution);
    for (int n = 0; n <= t->plan.count; n++) {
        Scalar at = abscissa(w->field, &t->plan, n), value = n ? t->strides[n - 1].y : t->plan.y0;
        show(w, IDENTITY(w, integer(w, n), integer(w, n)));
        show(w, IDENTITY(w, number(w, at), plain_number(w, at)));
        add_rounded_cell(w, t->kept.items[n], value);
        if (!exact)
            continue;
        const Expr *there = with_name_replaced(w->arena, solution, w->x->text, number(w, at));
        add_rounded_cell(w, there, exact[n]);
        add_rounded_cell(w, minus(w, there, t->kept.items[n]), scalar_sub(w->field, exact[n], value));
    }
}

static void give_estimate(Table *t, Answer *answer)
{
    Writer *w = t->w;
    int last = t->plan.count;
    const Expr *name = indexed(t, w->y->text, last),
               *kept = scalar_to_places(w->field, t->strides[last - 1].y, KEPT_PLACES);
    const Expr *shown = scalar_to_places(w->field, t->strides[last - 1].y, TABLE_PLACES);
    open_result(w, t->s->solved, answer, "");
    check(w, DEFINITION(w, t->kept.items[last], name, kept));
    give(w, answer,
         t->exact ? IDENTITY(w, NULL, name, plain_number(w, evaluate_constant(&w->problem->scope, shown)))
                  : approximation(w, name, shown));
    answer->goal.value = t->exact ? answer->goal.value : kept;
    const Expr *estimated = taken_at(w, w->y, plain_number(w, abscissa(w->field, &t->plan, last)));
    PUSH(w->arena, answer->goal.further, (Further){estimated, answer->goal.value});
}

void answer_table(void *solver, Answer *answer)
{
    FirstOrder *s = solver;
    Writer *w = s->writer;
    Symbols symbols = symbols_borrow(&w->symbols);
    Table t = {s, w, scheme_of(first_order_ask_of(answer)), march_of(s, answer),
               .h = symbols_name(&symbols, "h d s")};
    t.k = symbols_take(&symbols, "k m q");
    t.strides = NEW_ARRAY(w->arena, Stride, t.plan.count);
    t.exact = true;
    int made = march(w->field, t.scheme, &t.plan, t.strides);
    if (made < t.plan.count)
        work_refuse(w->field->work, s->solved->request->until.span, "Stop sooner.",
                    "in step %d the slope has no real value, or a number passes 10^9", made + 1);
    const Scalar *exact = exact_values(&t);
    state(w, arena_format(w->arena, "table.%s", answer->ask.row->word));
    declare_function(w, w->y);
    put(w, "equation", equation(w, s->normal.key, derivative(w, w->y, 1), s->curves.slope));
    put(w, "data", DEFINITION(w, number(w, t.plan.step), t.h, plain_number(w, t.plan.step)));
    put(w, "data", DEFINITION(w, number(w, s->y0), indexed(&t, w->y->text, 0), plain_number(w, s->y0)));
    PUSH(w->arena, t.kept, keep(w).key);
    Steps *page = w->page;
    for (int n = 0; n < t.plan.count; n++) {
        turn_to(w, n < (is_full(w)             ? 2 * WORKED_STRIDES
                        : t.scheme->slopes > 2 ? 1
                                               : WORKED_STRIDES)
                       ? w->page
                       : NULL);
        work_stride(&t, n);
        if (n == 0 && t.plan.count > 1)
            PUSH(w->arena, s->first_steps[first_order_ask_of(answer) - FIRST_EULER], last_printed(w));
    }
    turn_to(w, page);
    show_table(&t, exact);
    give_estimate(&t, answer);
}
