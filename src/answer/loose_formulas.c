#include "answer/loose_formulas.h"

/* A tree, or the list of sides of a line, that some claim must hold. */
typedef struct Required {
    const void *address;
    const Expr *formula;
    const Relation *line; /* NULL for a tree */
    bool found;
    struct Required *next; /* with the same mark */
} Required;

typedef struct {
    const Solved *solved;
    const Scope *scope;
    LIST(Required) required;
} Search;

/* Takes NULL. A name may have been dropped from its claim as a repeat. */
static void require_checked(Search *search, const Expr *formula)
{
    if (formula && formula->kind != EXPR_NAME)
        PUSH(search->scope->field->arena, search->required, (Required){formula, formula});
}

static void require_stages(Search *search)
{
    EACH (stage, search->solved->stages)
        EACH (line, stage->lines)
            PUSH(search->scope->field->arena, search->required,
                 (Required){line->sides.items, line->sides.items[line->sides.count - 1], line});
}

static void require_loose_formulas(Search *search)
{
    const Solved *solved = search->solved;
    EACH (fact, solved->facts) {
        if (fact->kind == FACT_FORMULA)
            require_checked(search, fact->formula);
        for (int i = 0; fact->kind == FACT_FORMULAS && i < fact->formulas.count; i++)
            require_checked(search, fact->formulas.items[i]);
    }
    EACH (named, solved->where) {
        require_checked(search, named->value);
        require_checked(search, named->shown);
    }
    EACH (derivation, solved->derivations)
        require_checked(search, derivation->particular);
    EACH (answer, solved->answers) {
        require_checked(search, answer->goal.label);
        require_checked(search, answer->goal.value);
        EACH (further, answer->goal.further)
            require_checked(search, further->value);
    }
}

static bool is_typed(const Problem *problem, const Relation *line)
{
    Relations typed = statement_lines(problem->field->arena, &problem->statement, true);
    EACH (own, typed)
        if (!problem->has_givens && own->sides.items == line->sides.items)
            return true;
    return false;
}

enum { MARKS = 256 };

static size_t mark_of(const void *address)
{
    return (uintptr_t)address / sizeof address % MARKS;
}

static inline void note_found(Required *const *marked, const void *address)
{
    for (Required *required = marked[mark_of(address)]; required; required = required->next)
        required->found |= required->address == address;
}

static void check_required(Search *search)
{
    Required *marked[MARKS] = {0};
    EACH (required, search->required) {
        required->next = marked[mark_of(required->address)];
        marked[mark_of(required->address)] = required;
    }
    EACH (step, search->solved->steps)
        EACH (claim, (*step)->claims) {
            note_found(marked, claim->relation.sides.items);
            EACH (side, claim->relation.sides)
                note_found(marked, *side);
        }
    EACH (required, search->required)
        if (!required->found && !(required->line && is_typed(search->solved->problem, required->line)))
            scope_reject(search->scope, required->formula, NULL,
                         required->line ? "is in a marker's line that was never checked"
                                        : "was never checked");
}

void check_loose_formulas(const Solved *solved, const Scope *scope)
{
    Search search = {solved, scope};
    require_stages(&search);
    require_loose_formulas(&search);
    check_required(&search);
}
