#include "answer/goal.h"

#include "calculus/convolution.h"
#include "calculus/matrix.h"
#include "calculus/sequence.h"
#include "problem/ode_system.h"

Scope with_free_constants(Scope scope, const Expr *value)
{
    Strings names = free_names(&scope, value);
    EACH (name, names)
        scope_bind(&scope, *name, denote_constant(scalar_unknown(scope.field, *name)));
    return scope;
}

bool goal_suits(const Goal *goal, const char *words)
{
    for (const char *const *suited = goal->suited_words; suited && *suited; suited++)
        if (same_string(*suited, words))
            return true;
    return false;
}

Denotation residual_of(const Problem *problem, const Residual *residual)
{
    Scope scope = problem_open_scope(problem);
    const Expr *const *sides = problem->typed.sides.items;
    Field *field = problem->field;
    Denotation first = problem->statement.form == FORM_FUNCTION ? denote_unknown_function(field)
                                                                : evaluate(&scope, sides[0]);
    Denotation difference = denotation_sub(&scope, sides[0], first, evaluate(&scope, sides[1]));
    if (residual->share == FORCING_LEFT_OUT) {
        difference.function = (Quasi){0};
    } else if (residual->share == FORCING_STRUCK) {
        int sign = scalar_looks_negative(field, poly_leading(difference.op)) ? 1 : -1;
        difference.function = quasi_scale(field, jumps_impulse(field, SCALAR_ZERO), scalar_integer(sign));
    } else if (residual->share != FORCING_WHOLE) {
        LongRun run = quasi_long_run(problem->field, difference.function);
        difference.function = residual->share == FORCING_LASTING ? run.lasting : run.fading;
    }
    return difference;
}

/* That op(r) is 0 can be proved of a named root r, but not always once it is spread through a long product.
 * So the terms that the operator sends to zero are left out first. */
static Quasi without_kernel(Field *field, Poly op, Quasi f)
{
    if (!(quasi_holds(field, f) & HOLDS_NAMED_ROOT))
        return f;
    Quasi rest = {0};
    EACH (mode, f) {
        int multiplicity = poly_multiplicity(field, op, mode->rate);
        Poly kept = poly_raise(field, poly_raise(field, mode->factor, -multiplicity), multiplicity);
        rest = quasi_add(field, rest, quasi_mode(field, kept, mode->rate));
    }
    return rest;
}

/* The impulses at 0 that the solution's own jumps there answer for: those of an order below the equation's.
 */
static Poly starting_impulses(Field *field, Denotation difference)
{
    Poly weights = jumps_impulses_at_zero(field, difference.function);
    return poly_of(field, weights.items, weights.count < difference.op.count ? weights.count : 0);
}

static Quasi left_of_system(const Problem *problem, Quasi f)
{
    Scope scope = problem->scope;
    const Expr *const *sides = problem->typed.sides.items;
    problem_bind_solution(problem, &scope, f);
    return components_part(&scope, sides[0], evaluate_difference(&scope, sides[0], sides[1]));
}

/* A plain impulse at 0 is answered for by the solution's jump there. */
static Quasi system_residual(const Problem *problem, const Residual *residual, Quasi f)
{
    Field *field = problem->field;
    Quasi rest = left_of_system(problem, f), later = {0};
    if (residual->share == FORCING_LEFT_OUT)
        rest = quasi_sub(field, rest, left_of_system(problem, (Quasi){0}));
    EACH (mode, rest)
        if (!mode->onset || !mode->onset->impulse || !scalar_is_zero(field, mode->onset->point) ||
            mode->factor.count > 1)
            later = quasi_add(field, later, (Quasi){mode, 1});
    return jumps_from_zero(field, later);
}

/* Each unknown jumps in the derivative below its highest, by as much as makes up the impulses. */
static Quasi system_jumps(const Problem *problem)
{
    Field *field = problem->field;
    const OdeSystem *system = ode_system_of(problem);
    LinearSystem inverse = leading_inverse(field, system);
    Quasi jumps = {0};
    for (int j = 0; j < inverse.rows; j++) {
        Poly jump = {0};
        for (int i = 0; i < inverse.rows; i++)
            jump = poly_add_multiple(field, jump, system_row(inverse, j)[i],
                                     jumps_impulses_at_zero(field, system->forcing[i]));
        for (int k = 1; k < system->orders[j]; k++)
            jump = poly_integral(field, jump);
        jumps = quasi_add(field, jumps, quasi_like(field, &(Mode){.component = j + 1}, jump));
    }
    return jumps;
}

Quasi residual_at(const Problem *problem, const Residual *residual, Quasi f)
{
    Field *field = problem->field;
    if (problem_size(problem))
        return system_residual(problem, residual, f);
    Denotation difference = residual_of(problem, residual);
    if (!difference.kernel)
        f = without_kernel(field, difference.op, f);
    Quasi rest = quasi_add(field, quasi_apply(field, difference.op, sequence_shifted(field, f, -field->lag)),
                           difference.function);
    if (difference.kernel)
        rest = quasi_add(field, rest, quasi_convolve(field, *difference.kernel, f));
    if (!quasi_jumps(rest))
        return rest;
    return jumps_from_zero(
        field,
        quasi_sub(field, rest, jumps_impulses(field, starting_impulses(field, difference), SCALAR_ZERO)));
}

/* A jump of 1 in the k-th derivative leaves the impulses p(D)/D^(k+1), without the negative powers. */
static Quasi equation_jumps(const Problem *problem, const Residual *residual)
{
    Field *field = problem->field;
    Denotation difference = residual_of(problem, residual);
    Poly weights = starting_impulses(field, difference), power = poly_monomial(field, SCALAR_ONE, 0),
         jumps = {0};
    for (int k = 0; k < poly_degree(difference.op); k++) {
        Poly left = poly_raise(field, difference.op, -1 - k);
        Scalar jump = scalar_negate(
            field, scalar_div(field, poly_coefficient(weights, poly_degree(left)), poly_leading(left)));
        weights = poly_add_multiple(field, weights, jump, left);
        jumps = poly_add_multiple(field, jumps, jump, power);
        power = poly_integral(field, power);
    }
    return quasi_mode(field, jumps, SCALAR_ZERO);
}

Quasi with_start(const Problem *problem, const Residual *residual, Quasi f)
{
    Field *field = problem->field;
    if (!problem->jumps.impulse && residual->share != FORCING_STRUCK)
        return f;
    Quasi jumps = problem_size(problem) ? system_jumps(problem) : equation_jumps(problem, residual);
    Quasi before = quasi_sub(field, jumps_step(field, SCALAR_ZERO), quasi_constant(field, SCALAR_ONE));
    return quasi_add(field, f, quasi_mul(field, jumps, before));
}
