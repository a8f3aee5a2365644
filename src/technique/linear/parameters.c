#include "technique/linear/parameters.h"

Wronskian wronskian_of(Algebra *a, Functions functions)
{
    int n = functions.count;
    if (n > LARGEST_WRONSKIAN)
        work_refuse(a->field->work, (Span){0}, NULL, "a Wronskian of %d functions is past the limit of %d", n,
                    LARGEST_WRONSKIAN);
    Wronskian matrix = {n, NEW_ARRAY(a->arena, Formula, n * n)};
    for (int i = 0; i < n * n; i++)
        matrix.entries[i] = i < n ? functions.items[i].value : tidy_derivative(a, matrix.entries[i - n]);
    return matrix;
}

/* Of the rows from `row` up to `end`, in the columns that are not `used`. */
static Formula minor_of(Algebra *a, Wronskian matrix, int row, int end, unsigned used)
{
    if (row == end)
        return formula_integer(a, 1);
    Formula sum = {0};
    for (int column = 0, place = 0; column < matrix.size; column++) {
        Formula entry = matrix.entries[row * matrix.size + column];
        if (used >> column & 1)
            continue;
        if (entry.count)
            sum = (place % 2 ? formula_sub : formula_add)(
                a, sum, formula_mul(a, entry, minor_of(a, matrix, row + 1, end, used | 1U << column)));
        place++;
    }
    return sum;
}

Formula wronskian_value(Algebra *a, Wronskian matrix, int column)
{
    int n = matrix.size;
    Formula value = column < 0 ? minor_of(a, matrix, 0, n, 0) : minor_of(a, matrix, 0, n - 1, 1U << column);
    value = formula_vanishes(a, value) ? (Formula){0} : formula_compact(a, value);
    return column >= 0 && (n - 1 + column) % 2 ? formula_negate(a, value) : value;
}

/* With `keys`, its entries are their derivatives, and it is a meaning. */
static const Expr *determinant_form(Integrator *in, Wronskian matrix, int column, const Function *keys)
{
    Writer *w = in->writer;
    int n = matrix.size;
    Exprs entries = {0};
    for (int i = 0; i < n * n; i++)
        PUSH(w->arena, entries,
             i % n == column ? integer(w, i / n == n - 1)
             : keys          ? primed(w, keys[i % n].known.key, i / n)
                             : formula_tree(in->algebra, matrix.entries[i]));
    return expr_call(w->arena, CALL_DETERMINANT, expr_matrix(w->arena, entries, n));
}

/* A wider one would not fit a column. */
static bool is_narrow(Algebra *a, Wronskian matrix)
{
    enum { WIDEST_ROW = 42 };
    int n = matrix.size, width = 0;
    for (int column = 0; column < n; column++) {
        int widest = 0;
        for (int row = 0; row < n; row++) {
            int size = expr_size(formula_tree(a, matrix.entries[row * n + column]));
            widest = size > widest ? size : widest;
        }
        width += widest + 2;
    }
    return n > 1 && width <= WIDEST_ROW;
}

static Function show_determinant(Integrator *in, const Expr *name, Functions functions, Wronskian matrix,
                                 int column, bool written)
{
    Writer *w = in->writer;
    Formula value = wronskian_value(in->algebra, matrix, column);
    bool shown = written && is_narrow(in->algebra, matrix);
    const Expr *meaning = determinant_form(in, matrix, column, functions.items);
    const Expr *form = shown ? determinant_form(in, matrix, column, NULL) : NULL;
    /* A determinant can stay the same while an entry changes. */
    for (int i = 0; form && i < matrix.size * matrix.size; i++)
        check(w, IDENTITY(w, meaning->parts[0]->parts[i], form->parts[0]->parts[i]));
    show(w, DEFINITION(w, meaning, name, form, formula_tree(in->algebra, value)));
    return function_kept(w, value);
}

Function show_wronskian(Integrator *in, const Expr *name, Functions functions)
{
    return show_determinant(in, name, functions, wronskian_of(in->algebra, functions), -1, true);
}

typedef struct {
    const Standard *e;
    Writer *w;
    Algebra *a;
    Functions basis;
    Wronskian matrix;
    Exprs y, u; /* the names */
    const Expr *W, *f;
    Function wronskian;
    Variation result;
} Varying;

static Exprs numbered(Writer *w, const char *letter, int count)
{
    Exprs names = {0};
    for (int i = 1; i <= count; i++) {
        const char *name = arena_format(w->arena, "%.*s_%d", (int)strcspn(letter, "_"), letter, i);
        while (problem_uses(w->problem, name))
            name = arena_format(w->arena, "%sh", name);
        PUSH(w->arena, names, expr_name(w->arena, name));
    }
    return names;
}

/* The sum of u_i^(of_u) y_i^(of_y), in names. */
static const Expr *combination(const Varying *v, int of_u, int of_y, bool by_keys)
{
    Writer *w = v->w;
    const Expr *sum = NULL;
    for (int i = 0; i < v->basis.count; i++)
        sum = plus(w, sum,
                   times(w, primed(w, v->u.items[i], of_u),
                         primed(w, by_keys ? v->basis.items[i].known.key : v->y.items[i], of_y)));
    return sum;
}

static void set_up(Varying *v, const Expr *name)
{
    Writer *w = v->w;
    int n = v->basis.count;
    state(w, "parameters.seek");
    for (int i = 0; i < n; i++) {
        put(w, "basis",
            DEFINITION(w, v->basis.items[i].known.key, v->y.items[i],
                       formula_tree(v->a, v->basis.items[i].value)));
        declare_function(w, v->u.items[i]);
    }
    put(w, "trial", DEFINITION(w, combination(v, 0, 0, true), name, combination(v, 0, 0, false)));
    say(w, "parameters.system")->layout = LAYOUT_SYSTEM;
    put(w, "forcing", DEFINITION(w, v->e->forcing.known.key, v->f, formula_tree(v->a, v->e->forcing.value)));
    for (int k = 0; k < n; k++) {
        const Expr *right = k + 1 < n ? NULL : v->e->forcing.known.key;
        show(w, equation(w, minus(w, combination(v, 1, k, true), right), combination(v, 1, k, false),
                         right ? v->f : integer(w, 0)));
    }
}

/* What Cramer's rule gives for each u_i'. */
static Functions find_rates(Varying *v)
{
    Writer *w = v->w;
    int n = v->basis.count;
    Exprs minors = numbered(w, v->W->text, n);
    Formulas above = {0};
    if (n > 2) {
        say(w, "parameters.minors")->layout = is_full(w) ? LAYOUT_LINES : LAYOUT_ROW;
        mention(w, "W", v->W);
    }
    for (int i = 0; i < n; i++)
        PUSH(w->arena, above,
             n > 2 ? show_determinant(v->e->in, minors.items[i], v->basis, v->matrix, i, is_full(w)).value
                   : wronskian_value(v->a, v->matrix, i));
    state(w, n > 1 ? "parameters.cramer" : "hence");
    Functions rates = {0};
    for (int i = 0; i < n; i++) {
        Formula value =
            formula_div(v->a, formula_mul(v->a, above.items[i], v->e->forcing.value), v->wronskian.value);
        const Expr *factor = n > 2    ? minors.items[i]
                             : n == 1 ? NULL
                             : i      ? v->y.items[0]
                                      : expr_negate(w->arena, v->y.items[1]);
        const Expr *rule = expr_over(w->arena, times(w, factor, v->f), n > 1 ? v->W : v->y.items[0]),
                   *left = primed(w, v->u.items[i], 1);
        Function rate = function_introduced(v->e->in, NULL, formula_simplified(v->a, value));
        Known u = introduce(w, NULL, v->u.items[i]);
        Claim line = CHAIN(w, CLAIM_EQUATION, minus(w, primed(w, u.key, 1), rate.known.key), left,
                           is_brief(w) ? NULL : rule, formula_tree(v->a, rate.value));
        show(w, line);
        PUSH(w->arena, v->result.wronskian_lines, line.relation);
        PUSH(w->arena, rates, rate);
    }
    return rates;
}

static void put_together(Varying *v, const Expr *name, Formulas parameters)
{
    Writer *w = v->w;
    Algebra *a = v->a;
    Formula sum = {0};
    const Expr *written = NULL;
    for (int i = 0; i < parameters.count; i++) {
        Formula y = v->basis.items[i].value;
        sum = formula_add(a, sum, formula_mul(a, parameters.items[i], y));
        const Expr *u = formula_tree(a, parameters.items[i]), *factor = formula_tree(a, y);
        bool bare = u->kind == EXPR_SUM || expr_is_number(factor, "1") || expr_is_number(u, "0");
        written = plus(w, written, times(w, bare ? u : expr_unary(w->arena, EXPR_BRACKETS, u), factor));
    }
    sum = formula_simplified(a, sum);
    Formula kept = plainest_solution(a, sum, v->basis), difference = formula_sub(a, sum, kept);
    Formula dropped = formula_simplified(a, with_logs_split(a, difference));
    dropped = formula_vanishes(a, dropped) ? (Formula){0} : formula_collected(a, dropped);
    sum = formula_add(a, kept, dropped);
    state(w, "parameters.together");
    show(w, DEFINITION(w, NULL, name, combination(v, 0, 0, false), is_brief(w) ? NULL : written,
                       formula_tree(a, sum)));
    v->result.particular = function_kept(w, sum);
    if (dropped.count) {
        state(w, "parameters.drop")->count = dropped.count;
        Function terms = function_introduced(v->e->in, NULL, dropped);
        premise(w, IDENTITY(w, NULL, standard_applied(v->e, terms.known.key), integer(w, 0)));
        quote(w, "terms", terms.known);
        show(w, DEFINITION(w, minus(w, v->result.particular.known.key, terms.known.key), name,
                           formula_tree(a, kept)));
        v->result.particular = function_kept(w, kept);
    }
    check_solves(v->e, v->result.particular.known.key, true);
}

Variation vary_parameters(const Standard *e, Functions basis, const Expr *name)
{
    Writer *w = e->in->writer;
    Symbols outer = w->symbols;
    w->symbols = symbols_borrow(&outer);
    Varying v = {e,
                 w,
                 e->in->algebra,
                 basis,
                 wronskian_of(e->in->algebra, basis),
                 numbered(w, w->y->text, basis.count)};
    v.u = numbered(w, symbols_take(&w->symbols, "u v U"), basis.count);
    v.W = symbols_name(&w->symbols, "W Delta");
    v.f = symbols_name(&w->symbols, "f g F");
    set_up(&v, name);
    if (basis.count > 1)
        state(w, is_brief(w) ? "parameters.wronskian.brief" : "parameters.wronskian");
    else
        aside(w, "wronskian");
    v.wronskian = show_determinant(e->in, v.W, basis, v.matrix, -1, !is_brief(w));
    PUSH(w->arena, v.result.wronskian_lines, last_relation(w));
    Functions rates = find_rates(&v);
    Formulas parameters = {0};
    say(w, "parameters.integrate")->count = basis.count;
    for (int i = 0; i < basis.count; i++) {
        Antiderivative u =
            integrate(e->in, i ? "parameters.next" : "", v.u.items[i], rates.items[i].value, v.a->x);
        Claim line = citation(w, u.known);
        check(w, line);
        PUSH(w->arena, v.result.integral_lines, line.relation);
        PUSH(w->arena, parameters, u.value);
    }
    put_together(&v, name, parameters);
    w->symbols = outer;
    return v.result;
}
