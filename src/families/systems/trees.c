/* Shorthands for the trees and claims that the working of a system is written in. */
#include "calculus/group.h"
#include "families/systems/solver.h"

const Expr *numbers_form(Writer *w, Numbers a)
{
    Expr *matrix = expr_new(w->arena, EXPR_MATRIX, a.rows * a.columns);
    matrix->order = a.columns;
    for (int i = 0; i < matrix->count; i++)
        matrix->parts[i] = number(w, a.entries[i]);
    return matrix;
}

const Expr *polys_form(Writer *w, Polys a, const Expr *indeterminate, PowerOrder order)
{
    Exprs entries = {0};
    for (int i = 0; i < a.size * a.size; i++)
        PUSH(w->arena, entries, poly_form(w->field, a.entries[i], indeterminate, order));
    return expr_matrix(w->arena, entries, a.size);
}

const Expr *solution_form(const SystemSolver *s, Quasi f)
{
    return vector_form(s->laplace ? &s->laplace->jumps : &s->problem->jumps, f, s->size);
}

const Expr *row_of(Writer *w, const Expr *matrix, int index)
{
    return expr_call2(w->arena, CALL_ROW, matrix, integer(w, index + 1));
}

const Expr *as_vector(const SystemSolver *s, const Expr *name)
{
    return expr_vector_name(s->arena, name->text,
                            s->size ? s->problem->statement.vocabulary.vector_mark : VECTOR_BOLD);
}

const Expr *numbered(Writer *w, const Expr *letter, int number)
{
    Buffer name = {w->arena};
    buffer_add(&name, letter->text);
    buffer_add_char(&name, '_');
    buffer_add_integer(&name, number);
    return expr_vector_name(w->arena, buffer_string(&name), (VectorMark)letter->order);
}

const Expr *columns_meaning(Writer *w, Exprs columns)
{
    const Expr *sum = NULL;
    for (int j = 0; j < columns.count; j++) {
        Numbers place = system_new(w->field, 1, columns.count);
        place.entries[j] = SCALAR_ONE;
        sum = plus(w, sum, times(w, columns.items[j], numbers_form(w, place)));
    }
    return sum;
}

int component_at(const SystemSolver *s, int index)
{
    return s->size ? index + 1 : 0;
}

void show_form(Writer *w, Known known)
{
    quote(w, NULL, known);
}

void premise_rank(Writer *w, const Expr *matrix, int rank)
{
    premise(w, IDENTITY(w, NULL, expr_call(w->arena, CALL_RANK, matrix), integer(w, rank)));
}

void premise_of_sign(Writer *w, const Expr *number, Sign sign)
{
    RelationKind kind = sign == SIGN_ZERO       ? RELATION_EQUAL
                        : sign == SIGN_NEGATIVE ? RELATION_LESS
                                                : RELATION_GREATER;
    premise_sign(w, number, kind);
}

void mark_stage(SystemSolver *s, SystemStage stage)
{
    PUSH(s->arena, s->stages[stage], last_relation(s->writer));
}

Symbols symbols_without(const Writer *w, Strings names)
{
    Symbols rest = {w->problem};
    EACH (name, w->symbols.taken)
        if (!strings_hold(names, *name))
            symbols_reserve(&rest, *name);
    return rest;
}

Polys operators_of(Field *field, const OdeSystem *system)
{
    int size = system->size;
    Polys ops = {size, NEW_ARRAY(field->arena, Poly, size * size)};
    for (int i = 0; i < size * size; i++)
        ops.entries[i] = system->ops[i / size][i % size];
    return ops;
}
