/* What a solution takes for granted of the letters: their signs, and that no divisor vanishes. */
#include "families/constant_coefficients/asks/asks.h"

void note_divisors(Solver *s)
{
    note_method_divisors(s->field, s->ode->op, s->forcing);
}

void point_to_eigenvalues(const Solver *s)
{
    if (s->outcome != OUTCOME_UNIQUE || !quasi_is_zero(s->solution) || ode_order(s->ode) != 2)
        return;
    EACH (step, s->solved->assumptions)
        EACH (fact, (*step)->claims)
            if (fact->relation.kind == RELATION_UNEQUAL &&
                expr_holds(fact->relation.sides.items[0], EXPR_CALL)) {
                fault_report(s->field->work->faults, FAULT_WARNING, s->problem->typed.span,
                             "For the values that give other solutions, ask for `eigenvalues`.",
                             "the only solution is zero, but just by an assumption on the letters");
                return;
            }
}

void note_distinct_forcing(Solver *s)
{
    EACH (answer, s->solved->answers)
        if (s->problem->letters.count && (kind_of(answer) == ASK_TRIAL || kind_of(answer) == ASK_ANNIHILATOR))
            note_distinct_modes(s->field, s->ode->forcing);
}
