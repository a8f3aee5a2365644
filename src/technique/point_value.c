#include "technique/point_value.h"

Sought read_sought(Writer *w, const Ask *ask)
{
    const Statement *statement = &w->problem->statement;
    const char *unknown = statement->vocabulary.unknown;
    const Expr *typed = read_expression(w->field->work, &ask->text, &statement->vocabulary);
    const Expr *of = typed->kind == EXPR_AT ? typed->parts[0] : typed;
    int order = 0;
    for (; of->kind == EXPR_DERIVATIVE; of = of->parts[0])
        order += of->order;
    if (typed->kind != EXPR_AT || !expr_same(of, w->y))
        work_refuse(w->field->work, ask->text.span,
                    arena_format(w->arena, "Ask for a value such as %s(2) or %s'(pi/4).", unknown, unknown),
                    "`%.60s` is not the value of the unknown %s, or of a derivative, at a point",
                    ask->text.chars, unknown);
    const Expr *where = typed->parts[1];
    Scalar point = evaluate_constant(&w->problem->scope, where);
    if (!scalar_is_real(w->field, point))
        refuse_ask(w, ask, "its point is not real");
    const Expr *function_name = sample_derivative(w->problem, w->y, order);
    return (Sought){order, point,
                    taken_at(w, function_name, expr_holds(where, EXPR_NAME) ? number(w, point) : where),
                    typed};
}

void pose_sought(Writer *w, const Ask *ask)
{
    if (w->problem->statement.form == FORM_EQUATION)
        declare_function(w, w->y);
    Sought sought = read_sought(w, ask);
    put(w, "value", CHAIN(w, CLAIM_STATED, sought.typed, sought.form));
}

void put_point(Writer *w, Sought sought)
{
    const Expr *point = sought.form->parts[1];
    put(w, "point", equation(w, minus(w, w->x, number(w, sought.point)), w->x, point));
}

void give_value(Writer *w, const Solved *solved, Answer *answer, Sought sought, Scalar value)
{
    Quantity quantity = quantity_of(w, sought.form, value);
    state(w, "value");
    put_point(w, sought);
    show(w, quantity_claim(w, quantity));
    open_result(w, solved, answer, "");
    give(w, answer, quantity_claim(w, quantity));
}
