#include "derivation/grounding.h"

static bool holds_node(const Expr *tree, const Expr *node)
{
    if (tree->summary.kinds &&
        (node->summary.kinds & ~tree->summary.kinds || node->summary.names & ~tree->summary.names))
        return false;
    for (int i = 0; i < tree->count; i++)
        if (holds_node(tree->parts[i], node))
            return true;
    return tree == node;
}

static bool is_name(const Expr *expr)
{
    return bare_name(expr)->kind == EXPR_NAME || expr->kind == EXPR_OPERATOR;
}

static bool is_compared(const Claim *claim)
{
    int values = claim->relation.sides.count - (claim->kind == CLAIM_DEFINITION);
    return claim->meaning || claim->confirmed || values > 1;
}

static void check_shape(const Scope *scope, const Claim *claim)
{
    const Expr *first = claim->relation.sides.items[0];
    if (claim->kind != CLAIM_DEFINITION && !is_compared(claim) && !is_name(first))
        scope_reject(scope, first, NULL, "is compared with nothing");
    if (claim->meaning && claim->kind != CLAIM_STATED)
        EACH (side, claim->relation.sides)
            if (!is_name(*side) && holds_node(claim->meaning, *side))
                scope_reject(scope, *side, NULL, "is compared with itself");
}

/* Whether the verifier evaluates the name for this claim. */
static bool uses(const Claim *claim, const char *name)
{
    for (int i = claim->kind == CLAIM_DEFINITION; i < claim->relation.sides.count; i++)
        if (expr_mentions(claim->relation.sides.items[i], name))
            return true;
    return claim->meaning && expr_mentions(claim->meaning, name);
}

static bool tests(const Claim *claim, const Untested *untested)
{
    const Expr *key = untested->definition->key;
    return (untested->name && uses(claim, untested->name)) || (key && uses(claim, key->text));
}

static _Noreturn void reject_untested(Scope scope, const Untested *untested)
{
    scope.checking = untested->step;
    scope_reject(&scope, untested->definition->relation.sides.items[1], NULL, "is defined, and never tested");
}

/* A definition that is kept can still be tested through its key. */
static void note_binding(Grounding *grounding, const Scope *scope, const Claim *claim)
{
    const char *name = bare_name(claim->relation.sides.items[0])->text;
    EACH (untested, *grounding) {
        const Expr *key = untested->definition->key;
        if (claim->kind == CLAIM_CITATION && claim->meaning == key)
            untested->name = name;
        else if (same_string(untested->name, name) && key)
            untested->name = NULL;
        else if (same_string(untested->name, name))
            reject_untested(*scope, untested);
    }
}

void grounding_add(Grounding *grounding, const Scope *scope, const Claim *claim)
{
    Exprs sides = claim->relation.sides;
    if (claim->kind == CLAIM_MENTION || (claim->kind == CLAIM_CITATION && sides.count == 1))
        return;
    if (claim->kind == CLAIM_CITATION || claim->kind == CLAIM_UNKNOWN_CONSTANT ||
        claim->kind == CLAIM_UNKNOWN_FUNCTION) {
        note_binding(grounding, scope, claim);
        return;
    }
    check_shape(scope, claim);
    for (int i = grounding->count - 1; i >= 0; i--)
        if (tests(claim, &grounding->items[i]))
            grounding->items[i] = grounding->items[--grounding->count];
    if (claim->kind != CLAIM_DEFINITION)
        return;
    note_binding(grounding, scope, claim);
    if (!is_compared(claim) && !is_name(sides.items[1]))
        PUSH(scope->field->arena, *grounding,
             (Untested){claim, bare_name(sides.items[0])->text, scope->checking});
}

void grounding_finish(const Grounding *grounding, Scope scope)
{
    if (grounding->count)
        reject_untested(scope, grounding->items);
}
