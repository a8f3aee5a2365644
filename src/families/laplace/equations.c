/* An equation: its transform, its solution, and the check that a reader can follow. */
#include "families/laplace/solver.h"

/* A transform sees nothing of a function before 0. */
static void refuse_early_conditions(const Problem *problem)
{
    Field *field = problem->field;
    EACH (condition, problem->conditions)
        EACH (term, condition->terms)
            if (scalar_sign(field, term->point) == SIGN_NEGATIVE ||
                scalar_sign(field, term->point) == SIGN_UNKNOWN)
                work_refuse(field->work, condition->stated.span, "Move the origin to the first condition.",
                            "this condition may lie before 0, and the Laplace transform starts at 0");
}

static bool strikes_at_zero(const LinearOde *ode)
{
    return !poly_is_zero(jumps_impulses_at_zero(ode->problem->field, ode->forcing));
}

static void refuse_unfit(const LaplaceSolver *s)
{
    const Problem *problem = s->problem;
    Work *work = problem->field->work;
    refuse_early_conditions(problem);
    if (problem->statement.periodicity.sides.count)
        work_refuse(work, problem->statement.periodicity.span,
                    "Write the periods that matter in steps. For the transform of the forcing, make it a "
                    "problem of its own, with `transform`.",
                    "the response to a periodic forcing has jumps without end, and is not solved");
    if (ode_order(s->ode) < 1 && problem->conditions.count)
        work_refuse(work, problem->conditions.items[0].stated.span, "Leave it out.",
                    "an equation with no derivative takes no condition: it fixes the value at 0 itself");
    if (!problem->conditions.count || starts_at_zero(s->ode))
        return;
    if (problem->statement.input || strikes_at_zero(s->ode))
        work_refuse(work, problem->conditions.items[0].stated.span,
                    "Give the value and each lower derivative at 0.",
                    "with %s, the conditions must be initial values at 0",
                    problem->statement.input ? "a forcing that is left general" : "an impulse at 0");
}

void need_equation_transform(LaplaceSolver *s, LaplaceSolution *e)
{
    if (e->transform.key)
        return;
    Writer *w = s->writer;
    bool struck = e == &s->struck;
    if (!struck)
        refuse_unfit(s);
    NamePair names = struck ? laplace_names(s->laplace, "h w g k")
                            : (NamePair){taken_at(w, w->y, w->x), transform_name(s->laplace, w->y->text)};
    *e = (LaplaceSolution){s->laplace, s->ode, names, struck};
    if (struck)
        state(w, "laplace.struck");
    transform_equation(e);
}

void need_equation_solution(LaplaceSolver *s, LaplaceSolution *e)
{
    Writer *w = s->writer;
    if (e->solution.key)
        return;
    if (!e->transform.key)
        heading(w, "heading.transform");
    need_equation_transform(s, e);
    if (page_has_heading(w))
        heading(w, "heading.inverse");
    else
        aside(w, "transform");
    check(w, citation(w, e->transform));
    invert_equation(e);
    if (!e->struck)
        fit_equation(e);
}

void show_substitution(LaplaceSolver *s)
{
    Writer *w = s->writer;
    const LaplaceSolution *e = &s->whole;
    const JumpStyle *jumps = &s->laplace->jumps;
    if (s->problem->statement.input || e->fitting.how == FITTED_NUMERICALLY || w->named.count)
        return;
    heading(w, "heading.check");
    Quasi value = with_start(s->problem, &(Residual){FORCING_WHOLE}, e->value);
    state(w, !quasi_jumps(value) ? "check.derivatives" : "laplace.check")->count = ode_order(s->ode);
    check(w, DEFINITION(w, e->solution.key, w->y, unshifted_form(jumps, value)));
    for (int order = 1; order <= ode_order(s->ode); order++) {
        value = quasi_derivative(w->field, value, 1);
        show(w, IDENTITY(w, NULL, derivative(w, w->y, order),
                         steps_form(jumps, jumps_from_zero(w->field, value))));
    }
    w->step->phrase = ode_order(s->ode) > 0 ? w->step->phrase : "";
    state(w, "check.substitute");
    show(w, (Claim){CLAIM_IDENTITY, s->problem->statement.equation});
    show_conditions_met(w, strikes_at_zero(s->ode) ? "laplace.check.before" : "check.conditions");
}
