/* The methods for constant coefficients, at work within ours: on a Cauchy-Euler equation after x = e^t, and
 * beside our methods on an equation of their own. */
#include "calculus/elementary/value.h"
#include "families/constant_coefficients/family.h"
#include "families/variable_coefficients/solver.h"
#include "formula/lexicon.h"
#include "formula/print.h"

static const char *const FINDING_METHODS = "long-division oliveira annihilator undetermined shortest";

/* The right side of the Cauchy-Euler form, in terms of t. */
static Formula forcing_in(const LinearSolver *s, const EulerForm *form, const Base *t)
{
    Algebra *a = s->algebra;
    Scalar slope, offset;
    formula_is_linear(a, form->s, a->x, &slope, &offset);
    Formula x = formula_sub(a, formula_exp(a, formula_of_base(a, t)), formula_constant(a, offset));
    Formula forcing = formula_simplified(a, formula_mul(a, form->multiplier, s->equation->forcing));
    return formula_with(a, forcing, a->x, formula_div(a, x, formula_constant(a, slope)));
}

static const Base *new_variable(const LinearSolver *s, const EulerForm *form, const char *name)
{
    Algebra *a = s->algebra;
    return algebra_variable(a, name, formula_estimate(a, formula_log(a, form->s)), false);
}

/* What is assumed of letters would not reach the new problem. */
static bool can_serve(const LinearSolver *s, Formula forcing, const Base *t)
{
    return !s->problem->letters.count && formula_is_quasi(s->algebra, forcing, t);
}

static bool has_constant_coefficients(const LinearSolver *s)
{
    const Equation *e = s->equation;
    return find_constant_form(e, &(Poly){0}) &&
           formula_to_constant(e->coefficients.items[e->order], &(Scalar){0}) &&
           can_serve(s, e->forcing, s->algebra->x);
}

bool constant_method_serves(const LinearSolver *s, const char *method)
{
    EulerForm form;
    if (!s->equation->linear || !is_one_of(method, FINDING_METHODS))
        return false;
    if (!find_euler_form(s->equation, &form))
        return has_constant_coefficients(s);
    const Base *t = new_variable(s, &form, "t");
    return can_serve(s, forcing_in(s, &form, t), t);
}

static Request request_in(const LinearSolver *s, Relation equation, const char *t, const MethodWords *words)
{
    Arena *arena = s->writer->arena;
    const Request *outer = s->solved->request;
    const char *text = arena_format(arena, "%s = %s", printed(arena, equation.sides.items[0], PRINT_TERMINAL),
                                    printed(arena, equation.sides.items[1], PRINT_TERMINAL));
    Request request = {{text_named(arena, "equation", text), .variable = text_named(arena, "variable", t)},
                       .rule = outer->rule,
                       .detail = outer->detail,
                       .names = outer->names};
    PUSH(arena, request.posed.letters, text_named(arena, "unknown", s->writer->y->text));
    request.posed.letters.count = name_is_long(s->writer->y->text);
    EACH (word, *words)
        if (is_one_of(*word, FINDING_METHODS))
            request.methods.items[request.methods.count++] = *word;
    if (!request.methods.count)
        request.methods.items[request.methods.count++] = "undetermined";
    return request;
}

/* Its steps join ours. Where we have shown the roots already, only the methods' own are seen. */
static const Expr *solve_as_constant(LinearSolver *s, const Request *request, const Expr *t)
{
    Writer *w = s->writer;
    Problem *problem = problem_read(w->field->work, &request->posed);
    Writer *inner = writer_new(problem, request->detail);
    Solved solved = {request, .problem = problem};
    const AskRow *row = constant_coefficients.asks;
    while (!same_string(row->word, "particular"))
        row++;
    PUSH(w->arena, solved.answers, (Answer){{row}, .goal = {row->goal}, row->stages});
    w->scope.domain = NULL;
    aside(w, "new variable");
    if (t != w->x)
        check(w, DEFINITION(w, NULL, t, w->x));
    inner->keys = w->keys;
    constant_coefficients.solve(problem, inner, &solved);
    w->keys = inner->keys;
    EACH (step, inner->all) {
        (*step)->hidden = true;
        PUSH(w->arena, w->all, *step);
    }
    Steps seen = s->roots.writer ? (Steps){0} : solved.answers.items[0].working;
    for (int i = 0; s->roots.writer && i < solved.derivations.count; i++)
        EACH (step, solved.derivations.items[i].steps)
            if ((*step)->role != STEP_HEADING || solved.derivations.count > 1 || t == w->x)
                PUSH(w->arena, seen, *step);
    for (int i = 0; w->page && i < seen.count; i++) {
        seen.items[i]->hidden = false;
        PUSH(w->arena, *w->page, seen.items[i]);
    }
    w->scope.domain = s->equation->domain;
    aside(w, "statement");
    check_statement(w);
    return solved.answers.items[0].goal.value;
}

bool particular_by_exponential(LinearSolver *s, const EulerForm *form, const MethodWords *words,
                               Function *found)
{
    Writer *w = s->writer;
    Algebra *a = s->algebra;
    Symbols symbols = symbols_borrow(&w->symbols);
    const Expr *t = symbols_name(&symbols, "t s tau");
    const Base *variable = new_variable(s, form, t->text);
    Formula forcing = forcing_in(s, form, variable);
    if (!s->roots.writer || !can_serve(s, forcing, variable))
        return false;
    const Expr *left = NULL, *log = formula_tree(a, formula_log(a, form->s));
    for (int k = poly_degree(s->roots.p); k >= 0; k--)
        left = plus(w, left,
                    scalar_times(w->field, s->roots.p.items[k],
                                 expr_derivative(w->arena, w->y, k, SPELLING_LEIBNIZ, t->text)));
    heading(w, "heading.particular");
    state(w, "euler.exponential");
    declare_function(w, w->y);
    put(w, "log", DEFINITION(w, NULL, t, log));
    Known change = keep(w);
    put(w, "exponential",
        IDENTITY(w, NULL, formula_tree(a, form->s),
                 formula_tree(a, formula_exp(a, formula_of_base(a, variable)))));
    Claim line =
        equation(w,
                 euler_multiple(
                     s, form, minus(w, standard_applied(&s->standard, w->y), s->standard.forcing.known.key)),
                 left, formula_tree(a, formula_linearised(a, forcing, variable)));
    show(w, line);
    PUSH(w->arena, s->lines[LINES_REDUCED], line.relation);
    Request request = request_in(s, line.relation, t->text, words);
    const Expr *in_t = solve_as_constant(s, arena_copy(w->arena, &request, sizeof request), t);
    Formula value = formula_read(a, with_name_replaced(w->arena, in_t, t->text, log));
    value = formula_collected(a, formula_expanded(a, value));
    state(w, "euler.back");
    put(w, "log", citation(w, change));
    show(w, DEFINITION(w, in_t, s->y_p, formula_tree(a, value)));
    *found = function_kept(w, value);
    check_solves(&s->standard, found->known.key, true);
    return true;
}

bool particular_as_constant(LinearSolver *s, const MethodWords *words, Function *found)
{
    Writer *w = s->writer;
    const Equation *e = s->equation;
    bool asked = false;
    EACH (word, *words)
        asked |= is_one_of(*word, FINDING_METHODS);
    if (!asked || !e->forcing.count || !has_constant_coefficients(s))
        return false;
    Relation equation = relation_of(w->arena, left_side_form(w, s->algebra, e->coefficients, w->y),
                                    formula_tree(s->algebra, e->forcing));
    Request request = request_in(s, equation, w->x->text, words);
    const Expr *form = solve_as_constant(s, arena_copy(w->arena, &request, sizeof request), w->x);
    *found = (Function){formula_read(s->algebra, form), introduce(w, NULL, form)};
    check_solves(&s->standard, found->known.key, true);
    return true;
}
