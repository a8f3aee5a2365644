/* Which methods fit, which is the usual one, and how each leads to a basis and a particular solution. */
#include "families/variable_coefficients/solver.h"
#include "technique/linear/integrating_factor.h"
#include "technique/linear/parameters.h"

static const struct {
    const char *word, *heading;
} methods[LINEAR_METHOD_COUNT] = {
    [BY_FACTOR] = {"integrating-factor", "heading.integrating-factor"},
    [BY_PARAMETERS] = {"parameters", "heading.parameters"},
    [BY_EULER] = {"cauchy-euler", "heading.cauchy-euler"},
    [BY_REDUCTION] = {"reduction", "heading.reduction"},
    [BY_SERIES] = {"series", "heading.series"},
};

const char *linear_method_word(int index)
{
    return index < LINEAR_METHOD_COUNT ? methods[index].word : NULL;
}

LinearMethod linear_method_named(const char *word)
{
    LinearMethod method = 0;
    while (method < LINEAR_METHOD_COUNT && !same_string(methods[method].word, word))
        method++;
    return method;
}

static bool is_euler(const Equation *e)
{
    return find_euler_form(e, &(EulerForm){0});
}

static bool is_constant(const Equation *e)
{
    return find_constant_form(e, &(Poly){0});
}

/* Without y itself, a constant is a known solution. */
static bool can_be_reduced(const Equation *e)
{
    return e->order == 2 && (e->known.count || !e->coefficients.items[0].count);
}

static const char *obstacle_to(const LinearSolver *s, LinearMethod method)
{
    const Equation *e = s->equation;
    if (!e->linear)
        return "the equation is not linear";
    switch (method) {
    case BY_FACTOR:
        return e->order == 1 ? NULL : "it is for equations of the first order";
    case BY_PARAMETERS:
        if (e->order > LARGEST_WRONSKIAN && e->forcing.count)
            return "its limit is order 5";
        return e->order == 1 || e->known.count >= e->order || is_constant(e) || is_euler(e) ||
                       can_be_reduced(e)
                   ? NULL
                   : "it needs the solutions of the homogeneous equation, which can be given as `known`";
    case BY_EULER:
        return is_euler(e) ? NULL
                           : "each derivative must be multiplied by the same power of the variable, as in "
                             "x^2 y'' + x y' - y";
    case BY_REDUCTION:
        return can_be_reduced(e) ? NULL
                                 : "it needs an equation of the second order, and one solution as `known`";
    case BY_SERIES:
        return series_obstacle(s);
    default:
        return "beside these methods it needs constant coefficients, no letters, and a forcing made of "
               "polynomials, exponentials, sines and cosines; and `laplace` stands by itself";
    }
}

static _Noreturn void refuse_unsolved(const LinearSolver *s)
{
    work_refuse(s->writer->field->work, s->problem->typed.span,
                "Give solutions of the homogeneous equation as `known` (--known on the command line): one "
                "for the second "
                "order, and otherwise all. In a set, an `answer` is checked by substitution.",
                "no method fits this equation: its coefficients are not constant, it is not of Cauchy-Euler "
                "type, and for "
                "a series %s",
                s->equation->linear ? series_obstacle(s) : "it must be linear");
}

LinearMethod usual_method(const LinearSolver *s)
{
    const Equation *e = s->equation;
    if (e->linear && e->order == 1)
        return BY_FACTOR;
    if (e->linear && e->known.count >= e->order)
        return BY_PARAMETERS;
    if (e->linear && e->order == 2 &&
        (e->known.count || !(e->coefficients.items[0].count || e->coefficients.items[1].count)))
        return BY_REDUCTION;
    if (e->linear && is_constant(e))
        return BY_PARAMETERS;
    if (e->linear && is_euler(e))
        return BY_EULER;
    if (e->linear && can_be_reduced(e))
        return BY_REDUCTION;
    return s->problem->answer.chars    ? BY_CHECKING
           : obstacle_to(s, BY_SERIES) ? LINEAR_METHOD_COUNT
                                       : BY_SERIES;
}

const MethodWords *words_of_ask(const LinearSolver *s, const Answer *answer)
{
    return answer && answer->ask.methods.count ? &answer->ask.methods : &s->solved->request->methods;
}

/* The methods for constant coefficients serve a Cauchy-Euler equation, once its variable is changed. */
void screen_linear_methods(const LinearSolver *s, const MethodWords *words)
{
    for (int i = 0; i < words->count && !words->shared; i++) {
        LinearMethod method = linear_method_named(words->items[i]);
        const char *obstacle = obstacle_to(s, method);
        if (obstacle && !(method == LINEAR_METHOD_COUNT && constant_method_serves(s, words->items[i])))
            work_refuse(s->writer->field->work, words->span,
                        "Choose another method, or leave the methods out.",
                        "`%s` does not fit this problem: %s", words->items[i], obstacle);
    }
}

typedef LIST(LinearMethod) LinearMethods;

static LinearMethods chosen_methods(const LinearSolver *s, const MethodWords *words)
{
    LinearMethods chosen = {0};
    EACH (word, *words) {
        LinearMethod method = linear_method_named(*word);
        if (method != LINEAR_METHOD_COUNT && !obstacle_to(s, method))
            PUSH(s->writer->arena, chosen, method);
    }
    if (!chosen.count)
        PUSH(s->writer->arena, chosen, usual_method(s));
    if (chosen.items[0] == LINEAR_METHOD_COUNT)
        refuse_unsolved(s);
    if (s->solved->request->answers_only && chosen.items[0] != BY_SERIES)
        chosen.count = 1;
    return chosen;
}

bool is_by_series(const LinearSolver *s, const MethodWords *words)
{
    LinearMethods chosen = chosen_methods(s, words);
    return chosen.count == 1 && chosen.items[0] == BY_SERIES;
}

static bool is_among_chosen(LinearMethods chosen, LinearMethod method)
{
    EACH (each, chosen)
        if (*each == method)
            return true;
    return false;
}

/* A later method's result stands beside the first one's, which is the answer. */
static void take_particular(LinearSolver *s, Function found)
{
    Writer *w = s->writer;
    if (!s->particular.known.key) {
        s->particular = found;
        return;
    }
    bool same = formula_vanishes(s->algebra, formula_sub(s->algebra, found.value, s->particular.value));
    const Expr *difference = minus(w, found.known.key, s->particular.known.key);
    say(w, same ? "linear.agrees" : "linear.agrees.nearly");
    premise(w,
            IDENTITY(w, NULL, same ? difference : standard_applied(&s->standard, difference), integer(w, 0)));
}

static void by_factor(LinearSolver *s, bool forced)
{
    Writer *w = s->writer;
    Standard e = s->standard;
    need_standard_form(s);
    if (!forced && e.forcing.value.count) {
        say(w, "linear.homogeneous");
        e.forcing = function_introduced(&s->integrator, NULL, (Formula){0});
    } else {
        aside(w, "unknown");
    }
    declare_function(w, w->y);
    FirstOrder result = solve_by_factor(&e, expr_name(w->arena, s->constants.items[0]));
    if (!s->basis.count) {
        PUSH(w->arena, s->basis, result.basis);
        s->lines[LINES_FACTOR] = result.factor_lines;
        s->lines[LINES_INTEGRALS] = result.integral_lines;
        s->general = forced || !s->equation->forcing.count ? result.solution : s->general;
    }
    if (forced)
        take_particular(s, result.particular);
}

static void find_basis(LinearSolver *s, LinearMethod method)
{
    const Equation *e = s->equation;
    EulerForm euler;
    Poly p;
    if (s->basis.count)
        return;
    if (e->forcing.count || s->problem->conditions.count)
        heading(s->writer, e->forcing.count ? "heading.homogeneous" : "heading.general");
    if (method != BY_EULER && e->known.count >= e->order)
        basis_from_known(s);
    else if (method != BY_EULER && e->order > 1 && find_constant_form(e, &p))
        basis_from_constants(s, p);
    else if ((method == BY_EULER || e->order > 1) && find_euler_form(e, &euler))
        basis_from_indices(s, &euler);
    else if (e->order == 1)
        by_factor(s, false);
    else
        reduce_order(s, false);
}

static void by_parameters(LinearSolver *s)
{
    need_standard_form(s);
    Variation result = vary_parameters(&s->standard, s->basis, s->y_p);
    if (!s->particular.known.key) {
        s->lines[LINES_WRONSKIAN] = result.wronskian_lines;
        s->lines[LINES_INTEGRALS] = result.integral_lines;
    }
    take_particular(s, result.particular);
}

static void find_particular(LinearSolver *s, LinearMethod method, LinearMethods chosen,
                            const MethodWords *words)
{
    EulerForm euler;
    Function found;
    if (method == BY_EULER && find_euler_form(s->equation, &euler) &&
        particular_by_exponential(s, &euler, words, &found)) {
        take_particular(s, found);
    } else if (method == BY_PARAMETERS || !is_among_chosen(chosen, BY_PARAMETERS)) {
        heading(s->writer, methods[BY_PARAMETERS].heading);
        by_parameters(s);
    }
}

static void derive(LinearSolver *s, LinearMethod method, LinearMethods chosen, const MethodWords *words)
{
    Writer *w = s->writer;
    bool forced = s->equation->forcing.count;
    if (method == BY_EULER || method == BY_PARAMETERS) {
        find_basis(s, method);
        if (forced)
            find_particular(s, method, chosen, words);
        return;
    }
    if (chosen.count > 1 || (words->count > 1 && !words->shared) || s->problem->conditions.count)
        heading(w, methods[method].heading);
    if (method == BY_FACTOR)
        by_factor(s, true);
    else if (method == BY_SERIES)
        solve_by_series(s, chosen.count > 1);
    else
        take_particular(s, reduce_order(s, true));
}

static void show_method(LinearSolver *s, LinearMethod method, LinearMethods chosen, const MethodWords *words)
{
    Writer *w = s->writer;
    Derivation derivation = {methods[method].word};
    int first = w->page ? w->page->count : 0;
    s->done[method] = true;
    derive(s, method, chosen, words);
    if (!w->page)
        return;
    for (int i = first; i < w->page->count; i++)
        PUSH(w->arena, derivation.steps, w->page->items[i]);
    derivation.particular = s->particular.known.form;
    derivation.effort = derivation.steps.count;
    PUSH(w->arena, s->solved->derivations, derivation);
}

void need_linear_basis(LinearSolver *s, const MethodWords *words)
{
    LinearMethod method = chosen_methods(s, words).items[0];
    if (method == BY_SERIES || method == BY_CHECKING)
        work_refuse(s->writer->field->work, s->problem->typed.span,
                    "Give them as `known`, or ask for the `solution`.",
                    "no method finds the solutions of the homogeneous equation in closed form");
    if (method == BY_REDUCTION && !s->basis.count)
        reduce_order(s, false);
    find_basis(s, method);
}

/* A series comes last, as it then has a closed form to be held to. */
void need_linear_particular(LinearSolver *s, const MethodWords *words)
{
    LinearMethods chosen = chosen_methods(s, words);
    if (!s->basis.count && !s->solution.key)
        s->method = chosen.items[chosen.items[0] == BY_SERIES && chosen.count > 1];
    if (s->method == BY_CHECKING && !s->solution.key)
        check_authors_answer(s);
    EACH (method, chosen)
        if (*method < LINEAR_METHOD_COUNT && !s->done[*method] && (*method != BY_SERIES || chosen.count == 1))
            show_method(s, *method, chosen, words);
    Function found;
    if (s->basis.count && !s->constant_methods_shown && !s->solved->request->answers_only &&
        particular_as_constant(s, words, &found)) {
        s->constant_methods_shown = true;
        take_particular(s, found);
    }
    if (s->basis.count && !s->particular.known.key) {
        aside(s->writer, "no forcing");
        s->particular = function_introduced(&s->integrator, s->standard.forcing.known.key, (Formula){0});
    }
}

void need_linear_series(LinearSolver *s, const MethodWords *words)
{
    LinearMethods chosen = chosen_methods(s, words);
    if (is_among_chosen(chosen, BY_SERIES) && !s->done[BY_SERIES])
        show_method(s, BY_SERIES, chosen, words);
}
