/* The general solution, and what the conditions leave of it. */
#include "calculus/elementary/value.h"
#include "families/variable_coefficients/solver.h"

Formulas values_of(Algebra *a, Functions functions)
{
    Formulas values = {0};
    EACH (function, functions)
        PUSH(a->arena, values, function->value);
    return values;
}

const Expr *combination_form(Algebra *a, Strings constants, Formulas basis, Formula particular)
{
    if (basis.count == 1)
        return answer_tree_with_constant(a, expr_name(a->arena, constants.items[0]), basis.items[0],
                                         particular);
    return expr_plus(a->arena, combination_tree(a, constants, basis), formula_tree(a, particular));
}

/* Declares the constants, and returns y_h as a meaning. */
static const Expr *homogeneous_meaning(LinearSolver *s)
{
    Writer *w = s->writer;
    const Expr *sum = NULL;
    for (int i = 0; i < s->basis.count; i++) {
        declare_constant(w, s->constants.items[i]);
        sum = plus(w, sum, times(w, expr_name(w->arena, s->constants.items[i]), s->basis.items[i].known.key));
    }
    return sum;
}

static const Expr *general_form(const LinearSolver *s, Formula particular)
{
    return combination_form(s->algebra, s->constants, values_of(s->algebra, s->basis), particular);
}

void show_homogeneous(LinearSolver *s, const char *phrase)
{
    Writer *w = s->writer;
    bool forced = s->equation->forcing.count;
    if (phrase)
        state(w, phrase);
    else
        aside(w, "homogeneous solution");
    const Expr *meaning = homogeneous_meaning(s);
    show(w, DEFINITION(w, meaning, forced ? s->y_h : w->y, general_form(s, (Formula){0})));
    s->homogeneous = keep(w);
    if (phrase)
        mark_last(s, LINES_HOMOGENEOUS);
    s->general = forced || s->general.key ? s->general : s->homogeneous;
}

static void need_general(LinearSolver *s)
{
    Writer *w = s->writer;
    bool forced = s->equation->forcing.count;
    if (!s->homogeneous.key)
        show_homogeneous(s, !forced && s->renamed ? "reduction.renamed" : NULL);
    if (!s->general.key) {
        if (!s->renamed)
            open_section(w, "heading.general");
        state(w, s->renamed ? "reduction.renamed" : "general");
        const Expr *meaning = plus(w, homogeneous_meaning(s), s->particular.known.key);
        show(w, DEFINITION(w, meaning, w->y, general_form(s, s->particular.value)));
        s->general = keep(w);
    }
    aside(w, "general solution");
    check(w, IDENTITY(w, plus(w, homogeneous_meaning(s), s->particular.known.key), s->general.key));
    check(w, citation(w, s->general));
    check(w, DEFINITION(w, s->particular.known.key, s->y_p, s->particular.known.form));
    if (forced && s->method != BY_FACTOR)
        PUSH(w->arena, s->lines[LINES_PARTICULAR], last_relation(w));
}

static void fill_column(const LinearSolver *s, LinearSystem system, int column, Formula f)
{
    Field *field = s->writer->field;
    Conditions conditions = s->problem->conditions;
    Scalar value = elementary_value(&s->algebra->scope, formula_tree(s->algebra, f));
    for (int order = 0, highest = highest_condition_order(conditions); order <= highest; order++) {
        value = order ? function_derivative(field, value) : value;
        for (int i = 0; i < conditions.count; i++) {
            Scalar *sum = &system_row(system, i)[column];
            EACH (term, conditions.items[i].terms)
                if (term->order == order)
                    *sum = scalar_add(
                        field, *sum,
                        scalar_mul(field, term->weight, function_at_point(field, value, term->point)));
        }
    }
}

LinearSystem condition_rows(const LinearSolver *s, Formulas basis, Formula particular, bool tracked)
{
    Field *field = s->writer->field;
    Conditions conditions = s->problem->conditions;
    int last = basis.count;
    LinearSystem system = system_new(field, conditions.count, last + 1 + (tracked ? conditions.count : 0));
    for (int j = 0; j <= last; j++)
        fill_column(s, system, j, j < last ? basis.items[j] : particular);
    for (int i = 0; i < conditions.count; i++) {
        Scalar *row = system_row(system, i);
        row[last] = scalar_sub(field, conditions.items[i].value, row[last]);
        if (tracked)
            row[last + 1 + i] = SCALAR_ONE;
    }
    return system;
}

static LinearSystem rows_of_solver(void *data, bool tracked)
{
    const LinearSolver *s = data;
    return condition_rows(s, values_of(s->algebra, s->basis), s->particular.value, tracked);
}

static const Expr *derivative_form(void *data, Quasi unused, int order)
{
    const LinearSolver *s = data;
    Formulas basis = values_of(s->algebra, s->basis);
    Formula particular = s->particular.value;
    (void)unused;
    for (; order > 0; order--) {
        EACH (f, basis)
            *f = tidy_derivative(s->algebra, *f);
        particular = tidy_derivative(s->algebra, particular);
    }
    return combination_form(s->algebra, s->constants, basis, particular);
}

const Expr *fitted_form(const LinearSolver *s, Formulas basis, Formula particular, const Scalar *values,
                        Formula *value)
{
    Algebra *a = s->algebra;
    Field *field = a->field;
    Formulas directions = {0};
    Scalar *rest = arena_copy(a->arena, values, sizeof *values * (size_t)basis.count);
    *value = particular;
    for (int j = 0; j < basis.count; j++) {
        Scalar constant = scalar_unknown(field, s->constants.items[j]);
        Formula direction = {0};
        for (int i = 0; i < basis.count; i++) {
            direction = formula_add(
                a, direction,
                formula_scale(a, basis.items[i], scalar_coefficient(field, rest[i], constant, 1)));
            rest[i] = scalar_coefficient(field, rest[i], constant, 0);
        }
        PUSH(a->arena, directions, direction);
        *value = formula_add(a, *value, formula_scale(a, basis.items[j], values[j]));
    }
    Formula fixed = {0};
    for (int i = 0; i < basis.count; i++)
        fixed = formula_add(a, fixed, formula_scale(a, basis.items[i], rest[i]));
    fixed = formula_add(a, fixed, particular);
    EACH (direction, directions)
        if (direction->count)
            return combination_form(a, s->constants, directions, formula_collected(a, fixed));
    return answer_tree(a, fixed, basis.count == 1 ? basis.items[0] : (Formula){0});
}

static const Scalar *fitted_values(const LinearSolver *s)
{
    Writer *w = s->writer;
    Scope scope = w->scope;
    Scalar *values = NEW_ARRAY(w->arena, Scalar, s->basis.count);
    for (int j = 0; j < s->basis.count; j++) {
        values[j] = scalar_unknown(w->field, s->constants.items[j]);
        scope_bind(&scope, s->constants.items[j], denote_constant(values[j]));
    }
    EACH (line, s->fitting.lines)
        for (int j = 0; j < s->basis.count; j++)
            if (same_string(line->sides.items[0]->text, s->constants.items[j]))
                values[j] = evaluate_constant(&scope, line->sides.items[1]);
    return values;
}

static void meet_conditions(LinearSolver *s)
{
    Writer *w = s->writer;
    int count = s->problem->conditions.count;
    heading(w, conditions_share_point(s->problem) ? "heading.initial" : "heading.boundary");
    w->step->count = count;
    s->fitting = (Fitting){w, s->constants, .form = derivative_form, .data = s, .rows = rows_of_solver};
    for (int j = 0; j < s->basis.count; j++)
        PUSH(w->arena, s->fitting.basis, quasi_constant(w->field, SCALAR_ONE));
    fit_constants(&s->fitting);
    s->lines[LINES_CONSTANTS] = s->fitting.lines;
    if (s->fitting.outcome == OUTCOME_NONE)
        return;
    const Expr *form =
        fitted_form(s, values_of(s->algebra, s->basis), s->particular.value, fitted_values(s), &s->value);
    state(w, s->fitting.outcome == OUTCOME_FAMILY ? "conditions.solutions" : "hence");
    show(w, DEFINITION(w, general_form(s, s->particular.value), w->y, form));
    s->solution = keep(w);
    check_conditions(w);
}

void need_linear_solution(LinearSolver *s, const MethodWords *methods)
{
    need_linear_particular(s, methods);
    if (s->basis.count && !s->concluded) {
        s->concluded = true;
        need_general(s);
        equation_admit(s->equation, s->general.form);
        if (s->problem->conditions.count) {
            meet_conditions(s);
        } else {
            s->solution = s->general;
            s->value = s->particular.value;
            for (int j = 0; j < s->basis.count; j++)
                s->value =
                    formula_add(s->algebra, s->value,
                                formula_scale(s->algebra, s->basis.items[j].value,
                                              scalar_unknown(s->writer->field, s->constants.items[j])));
        }
    }
    need_linear_series(s, methods);
}
