/* The check by substitution that a reader can follow. The verifier's own does not depend on it. */
#include "families/constant_coefficients/equation_forms.h"

void show_check(Solver *s, Known known, Quasi value, bool with_conditions)
{
    Writer *w = s->writer;
    if (quasi_is_zero(value))
        return;
    int order = ode_order(s->ode);
    const Expr **forms = NEW_ARRAY(s->arena, const Expr *, order + 1);
    const Expr *name = known.name;
    forms[0] = known.form;
    heading(w, "heading.check");
    state(w, "check.derivatives")->count = order;
    check(w, citation(w, known));
    for (int i = 1; i <= order; i++) {
        value = quasi_derivative(s->field, value, 1);
        forms[i] = function(w, value);
        show(w, IDENTITY(w, NULL, derivative(w, name, i), forms[i]));
    }
    state(w, "check.substitute");
    show(w, as_premise(
                substitution(s, name, is_brief(w) ? NULL : written_left_side(s, forms), s->forms.forcing)));
    if (with_conditions)
        show_conditions_met(w, "check.conditions");
}
