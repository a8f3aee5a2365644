#include "calculus/memo.h"

enum { PLACES = 512 };

struct Remembered {
    const Expr *tree;
    uint16_t hash;
    const Binding *bindings; /* those that it was worked out with */
    Denotation value;
};

/* A newer tree takes the place of an older one with the same hash. */
struct Memo {
    const Remembered *places[PLACES];
    const Domain *domain;
    unsigned uses; /* counted by memo_note_use */
};

Memo *memo_for(const Scope *scope, Memo *earlier)
{
    if (earlier && earlier->domain == scope->domain)
        return earlier;
    Memo *memo = NEW(scope->field->arena, Memo);
    memo->domain = scope->domain;
    return memo;
}

/* The kinds whose value follows from their parts alone. */
static const unsigned PLAIN_KINDS =
    1U << EXPR_NUMBER | 1U << KIND_OF_ONE | 1U << EXPR_NAME | 1U << EXPR_PI | 1U << EXPR_E | 1U << EXPR_I |
    1U << EXPR_OPERATOR | 1U << EXPR_SUM | 1U << EXPR_NEGATION | 1U << EXPR_PRODUCT | 1U << EXPR_QUOTIENT |
    1U << EXPR_POWER | 1U << EXPR_ROOT | 1U << EXPR_CALL | 1U << EXPR_BRACKETS | 1U << EXPR_STEP;

const Denotation *memo_find(const Scope *scope, const Expr *expr, Vacancy *vacancy)
{
    *vacancy = (Vacancy){0};
    if (!scope->memo || scope->memo->domain != scope->domain || expr->count == 0 ||
        expr->kind == EXPR_NEGATION)
        return NULL;
    Summary summary = expr_summary(expr);
    if (summary.kinds & ~PLAIN_KINDS)
        return NULL;
    const Remembered *known = scope->memo->places[summary.hash % PLACES];
    if (known && known->hash == summary.hash &&
        bindings_agree(known->bindings, scope->bindings, summary.names) && expr_same(known->tree, expr))
        return &known->value;
    Remembered *entry = arena_take(scope->field->arena, sizeof *entry);
    entry->tree = expr;
    entry->bindings = scope->bindings;
    entry->hash = summary.hash;
    *vacancy = (Vacancy){&entry->value, entry, scope->memo->uses};
    return NULL;
}

void memo_keep(const Scope *scope, const Vacancy *vacancy)
{
    if (scope->memo->uses == vacancy->uses)
        scope->memo->places[vacancy->entry->hash % PLACES] = vacancy->entry;
}

void memo_note_use(Memo *memo)
{
    if (memo)
        memo->uses++;
}
