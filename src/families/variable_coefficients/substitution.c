/* Functions that the author gives, and the check by substitution. */
#include "answer/elementary_goal.h"
#include "calculus/elementary/value.h"
#include "families/variable_coefficients/solver.h"
#include "formula/print.h"

const Expr *known_name(const LinearSolver *s, int index)
{
    Symbols symbols = symbols_borrow(&s->writer->symbols);
    return symbols_solution(&symbols, &(Text){0}, arena_format(s->writer->arena, "%d", index + 1));
}

/* As it was typed, unless it holds a letter that has a value. */
static const Expr *supplied_form(const LinearSolver *s, Supplied supplied)
{
    EACH (given, s->problem->given)
        if (expr_mentions(supplied.typed, *given))
            return formula_tree(s->algebra, supplied.value);
    return supplied.typed;
}

static Function introduce_supplied(LinearSolver *s, Supplied supplied)
{
    Writer *w = s->writer;
    Strings constants = free_names(&s->problem->scope, supplied.typed);
    EACH (name, constants)
        declare_constant(w, *name);
    const Expr *form = supplied_form(s, supplied);
    if (form != supplied.typed)
        check(w, constants.count ? IDENTITY(w, supplied.typed, form)
                                 : CHAIN(w, CLAIM_STATED, supplied.typed, form));
    return (Function){supplied.value, introduce(w, NULL, form)};
}

static Scalar value_of(const LinearSolver *s, const Expr *function)
{
    Scope scope = scope_with_constants(s->equation, function);
    return elementary_value(&scope, function);
}

bool solves(const LinearSolver *s, const Expr *function, bool forced)
{
    Residual residual = {forced ? FORCING_WHOLE : FORCING_LEFT_OUT};
    return scalar_is_zero(s->writer->field, elementary_residual(s->problem, s->equation->domain, &residual,
                                                                value_of(s, function)));
}

void refuse_supplied(const LinearSolver *s, const Expr *function, const char *complaint, bool forced)
{
    Scope scope = scope_with_constants(s->equation, function);
    const Expr *rest =
        leftover_form(s->problem, &scope, &(Residual){forced ? FORCING_WHOLE : FORCING_LEFT_OUT}, function);
    work_refuse(s->writer->field->work, expr_span(function), NULL,
                "%s: on substitution, the left side minus the right side is %.200s", complaint,
                printed(s->writer->arena, rest, PRINT_TERMINAL));
}

void introduce_known(LinearSolver *s)
{
    for (int i = s->known.count; i < s->equation->known.count; i++)
        PUSH(s->writer->arena, s->known, introduce_supplied(s, s->equation->known.items[i]));
}

void need_known(LinearSolver *s)
{
    Writer *w = s->writer;
    if (s->known_solve)
        return;
    s->known_solve = true;
    EACH (known, s->equation->known) {
        if (!known->value.count || free_names(&s->problem->scope, known->typed).count)
            work_refuse(w->field->work, expr_span(known->typed),
                        "Give one function, with no arbitrary constant.",
                        known->value.count ? "this known solution has a letter that the problem lacks"
                                           : "zero is of no use as a known solution");
        if (!solves(s, known->typed, false))
            refuse_supplied(s, known->typed, "this does not solve the homogeneous equation", false);
    }
    introduce_known(s);
    EACH (known, s->known)
        check_solves(&s->standard, known->known.key, false);
}

/* The left side with the derivatives put in, and nothing multiplied out. */
static const Expr *written_left_side(const LinearSolver *s, Formulas derivatives)
{
    Writer *w = s->writer;
    const Expr *sum = NULL;
    for (int k = derivatives.count - 1; k >= 0; k--) {
        const Expr *own = formula_tree(s->algebra, derivatives.items[k]);
        sum = plus(w, sum,
                   formula_before(s->algebra, s->equation->coefficients.items[k],
                                  expr_unary(w->arena, EXPR_BRACKETS, own)));
    }
    return sum;
}

static Formula side_with(const LinearSolver *s, const Expr *side, Formulas derivatives)
{
    Algebra *a = s->algebra;
    Formula value = formula_read(a, side);
    for (int k = 0; k < derivatives.count; k++)
        value = formula_with(a, value, formula_unknown(a, s->writer->y->text, k).items[0].items[0].base,
                             derivatives.items[k]);
    return formula_simplified(a, value);
}

void show_put_in(LinearSolver *s, Function f, const Expr *name, bool forced)
{
    Writer *w = s->writer;
    const Equation *e = s->equation;
    Formulas derivatives = {0};
    PUSH(w->arena, derivatives, f.value);
    put(w, "function", DEFINITION(w, f.known.key, name, f.known.form));
    for (int k = 1; k <= e->order; k++) {
        PUSH(w->arena, derivatives, tidy_derivative(s->algebra, derivatives.items[k - 1]));
        show(w, IDENTITY(w, NULL, derivative(w, name, k), formula_tree(s->algebra, derivatives.items[k])));
    }
    w->step->layout = e->order > 2 || derivatives.items[e->order].count > 1 ? LAYOUT_LINES : LAYOUT_ROW;
    (w->step->hidden ? say : state)(w, !e->linear ? "substitution.sides"
                                       : forced   ? "check.substitute"
                                                  : "substitution.zero");
    check(w, DEFINITION(w, NULL, w->y, f.known.key));
    if (e->linear) {
        const Expr *meaning = times(w, formula_tree(s->algebra, e->coefficients.items[e->order]),
                                    standard_applied(&s->standard, f.known.key));
        show(w, IDENTITY(w, meaning, written_left_side(s, derivatives),
                         formula_tree(s->algebra, forced ? e->forcing : (Formula){0})));
        return;
    }
    const Expr *const *sides = s->problem->statement.equation.sides.items;
    const Expr *common = formula_tree(s->algebra, side_with(s, sides[1], derivatives));
    bool fixed = !expr_mentions(sides[1], w->y->text);
    show(w, IDENTITY(w, NULL, sides[0], fixed ? NULL : common, sides[1]));
}

void refuse_unmet_conditions(const LinearSolver *s, const Expr *function)
{
    Scalar excess;
    const Condition *unmet = elementary_unmet(s->problem, s->equation->domain, s->problem->conditions,
                                              value_of(s, function), &excess);
    if (unmet)
        work_refuse(s->writer->field->work, expr_span(function), NULL,
                    "this solves the equation, but fails the condition `%.100s`",
                    span_quote(s->writer->arena, unmet->typed.span));
}

/* Where a constant moves the singular points, no interval can be named. */
void admit_supplied(LinearSolver *s, const Expr *function)
{
    equation_admit(s->equation, function);
    if (!s->equation->linear && free_names(&s->problem->scope, function).count)
        s->equation->domain->interval.local = true;
}

void check_authors_answer(LinearSolver *s)
{
    Writer *w = s->writer;
    Equation *e = s->equation;
    Supplied answer;
    answer.typed = equation_read_answer(e, &answer.value);
    admit_supplied(s, answer.typed);
    if (!solves(s, answer.typed, true))
        refuse_supplied(s, answer.typed, "this answer is wrong", true);
    refuse_unmet_conditions(s, answer.typed);
    s->constants = free_names(&s->problem->scope, answer.typed);
    int found = independent_constants(w->field, value_of(s, answer.typed), s->constants, e->order);
    int wanted = e->order - s->problem->conditions.count;
    if (found < wanted)
        work_refuse(w->field->work, expr_span(answer.typed),
                    "Give the general solution, or conditions that pick this one.",
                    "this answer has %d independent constant%s, and needs %d", found, found == 1 ? "" : "s",
                    wanted);
    state(w, "substitution.answer");
    Function f = introduce_supplied(s, answer);
    show_put_in(s, f, w->y, true);
    show_conditions_met(w, "check.conditions");
    check(w, DEFINITION(w, f.known.key, w->y, f.known.form));
    s->solution = keep(w);
    s->general = s->problem->conditions.count ? s->general : s->solution;
    s->value = answer.value;
    s->fitting.outcome = !s->problem->conditions.count ? OUTCOME_GENERAL
                         : found                       ? OUTCOME_FAMILY
                                                       : OUTCOME_UNIQUE;
}
