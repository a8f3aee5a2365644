#include "answer/solved.h"

void add_marked_stages(Arena *arena, Solved *solved, const Stage *table, const Relations *lines, int count)
{
    for (int i = 0; i < count; i++) {
        Stage stage = table[i];
        stage.lines = lines[i];
        stage.reached = lines[i].count > 0;
        PUSH(arena, solved->stages, stage);
    }
}

void add_formula_fact(Arena *arena, Solved *solved, const char *name, const Expr *formula)
{
    PUSH(arena, solved->facts, (Fact){name, FACT_FORMULA, .formula = formula});
}

const Fact *solved_fact(const Solved *solved, const char *name)
{
    EACH (fact, solved->facts)
        if (same_string(fact->name, name))
            return fact;
    return NULL;
}

Scope goal_scope(const Solved *solved, const Goal *goal)
{
    Scope scope = solved->scope;
    EACH (named, solved->where)
        if (goal->rounded)
            scope_bind(&scope, named->name, denote_constant(named->number));
    return scope;
}
