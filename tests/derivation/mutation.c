#include "derivation/mutation.h"

#include "answer/final_check.h"
#include "derivation/verify.h"
#include "formula/print.h"
#include "unit.h"

/* Somewhere that holds a tree. */
typedef struct {
    const Expr **at;
    const Expr *original;
    const char *step;
    bool seen;
    Step *owner; /* for a side of a claim: its step, and the place of the claim in that */
    int claim;
} Place;
typedef LIST(Place) Places;

typedef enum { COPIES_SHARED, COPIES_ALIKE } Copies;

typedef struct {
    Mutations *mutations;
    const Solved *solved;
    Arena *arena;
    Places places;
    Exprs names; /* those that are seen */
} Mutator;

static void run_checks(void *data)
{
    const Solved *solved = data;
    verify_steps(solved->problem, solved->scope, solved->steps);
    final_check(solved, NULL);
}

static void attempt_checks(void *data)
{
    const Solved *solved = data;
    work_attempt(solved->problem->field->work, run_checks, data);
}

bool passes_checks(const Solved *solved)
{
    Field *field = solved->problem->field;
    faults_free(field->work->faults);
    field->work->spent = 0;
    field_scratch(field, attempt_checks, (void *)solved);
    return !field->work->faults->status;
}

/* The places */

static void collect_names(Mutator *mutator, const Expr *expr)
{
    for (int i = 0; i < expr->count; i++)
        collect_names(mutator, expr->parts[i]);
    if (expr->kind == EXPR_NAME)
        PUSH(mutator->arena, mutator->names, expr);
}

/* What the author typed is the ground truth, and stays. */
static void add_places(Mutator *mutator, const Expr *const *trees, int count, const char *step, bool seen)
{
    for (int i = 0; i < count; i++) {
        if (!trees[i] || trees[i]->span)
            continue;
        PUSH(mutator->arena, mutator->places, (Place){(const Expr **)&trees[i], trees[i], step, seen});
        if (seen)
            collect_names(mutator, trees[i]);
    }
}

static void add_blocks(Mutator *mutator, const Step *step)
{
    const Tableau *tableau = step->tableau;
    if (tableau) {
        add_places(mutator, &tableau->divisor, 1, step->phrase, !step->hidden);
        add_places(mutator, &tableau->meaning, 1, step->phrase, false);
        add_places(mutator, tableau->dividend, tableau->columns, step->phrase, !step->hidden);
        add_places(mutator, tableau->quotient, tableau->columns, step->phrase, !step->hidden);
        EACH (row, tableau->rows) {
            add_places(mutator, row->subtracted, tableau->columns, step->phrase, !step->hidden);
            add_places(mutator, row->remainder, tableau->columns, step->phrase, !step->hidden);
        }
    }
    const Matrix *matrix = step->matrix;
    if (matrix) {
        add_places(mutator, matrix->entries, matrix->size * matrix->size, step->phrase, !step->hidden);
        add_places(mutator, matrix->unknowns, matrix->size, step->phrase, !step->hidden);
        add_places(mutator, matrix->right, matrix->size, step->phrase, !step->hidden);
    }
}

static void add_step(Mutator *mutator, Step *step)
{
    EACH (claim, step->claims) {
        bool seen = !step->hidden && !claim->hidden;
        if (claim->kind == CLAIM_STATED && claim->relation.sides.items[0]->span)
            continue;
        int first = mutator->places.count;
        add_places(mutator, claim->relation.sides.items, claim->relation.sides.count, step->phrase, seen);
        for (int i = first; i < mutator->places.count; i++) {
            mutator->places.items[i].owner = step;
            mutator->places.items[i].claim = (int)(claim - step->claims.items);
        }
        add_places(mutator, &claim->label, 1, step->phrase, seen);
        add_places(mutator, &claim->meaning, 1, step->phrase, false);
        add_places(mutator, &claim->applies, 1, step->phrase, false);
    }
    add_blocks(mutator, step);
}

static void add_loose_formulas(Mutator *mutator)
{
    const Solved *solved = mutator->solved;
    EACH (stage, solved->stages)
        EACH (line, stage->lines)
            add_places(mutator, line->sides.items, line->sides.count, stage->name, true);
    EACH (fact, solved->facts) {
        if (fact->kind == FACT_FORMULA)
            add_places(mutator, &fact->formula, 1, fact->name, true);
        if (fact->kind == FACT_FORMULAS)
            add_places(mutator, fact->formulas.items, fact->formulas.count, fact->name, true);
    }
    EACH (named, solved->where) {
        add_places(mutator, &named->value, 1, "where", true);
        add_places(mutator, &named->shown, 1, "where", true);
    }
    EACH (derivation, solved->derivations)
        add_places(mutator, &derivation->particular, 1, derivation->method, true);
    add_places(mutator, &solved->solution.value, 1, "solution", true);
    EACH (answer, solved->answers) {
        add_places(mutator, &answer->goal.label, 1, "label", true);
        add_places(mutator, &answer->goal.value, 1, "value", true);
        EACH (further, answer->goal.further)
            add_places(mutator, &further->value, 1, "further", true);
    }
}

/* The changes */

static const Expr *with_other_digit(Arena *arena, const Expr *number)
{
    char *digits = arena_string(arena, number->text, strlen(number->text)),
         *last = digits + strlen(digits) - 1;
    *last = (char)(*last == '9' ? '8' : *last + 1);
    return expr_leaf(arena, EXPR_NUMBER, digits);
}

static const Expr *other_name(Mutator *mutator, const Expr *name)
{
    const Expr *other =
        mutator->names.items[random_below(&mutator->mutations->random, (uint64_t)mutator->names.count)];
    return expr_same(other, name) ? NULL : other;
}

static const Expr *other_function(Arena *arena, const Expr *call)
{
    static const CallKind pairs[][2] = {{CALL_SIN, CALL_COS}, {CALL_SINH, CALL_COSH}, {CALL_RE, CALL_IM}};
    for (int i = 0; i < COUNT_OF(pairs); i++)
        for (int side = 0; side < 2; side++)
            if (call->function == pairs[i][side])
                return expr_call(arena, pairs[i][!side], call->parts[0]);
    return NULL;
}

/* NULL where that change does not suit the node. `parent` may be NULL. */
static const Expr *changed_node(Mutator *mutator, Mutation mutation, const Expr *node, const Expr *parent)
{
    Arena *arena = mutator->arena;
    bool term = parent && parent->kind == EXPR_SUM;
    switch (mutation) {
    case MUTATE_ADDED:
        return parent ? NULL : expr_plus(arena, node, expr_integer(arena, 7));
    case MUTATE_DIGIT:
        return node->kind == EXPR_NUMBER ? with_other_digit(arena, node) : NULL;
    case MUTATE_SIGN:
        return (term || !parent) && node->kind != EXPR_PLUS_MINUS && !expr_is_number(node, "0")
                   ? expr_negate(arena, node)
                   : NULL;
    case MUTATE_NAME:
        return node->kind == EXPR_NAME && parent ? other_name(mutator, node) : NULL;
    case MUTATE_FUNCTION:
        return node->kind == EXPR_CALL ? other_function(arena, node) : NULL;
    case MUTATE_DROPPED:
        return term && !expr_is_number(node, "0") ? expr_integer(arena, 0) : NULL;
    default:
        return (node->kind == EXPR_QUOTIENT || node->kind == EXPR_POWER) &&
                       !expr_same(node->parts[0], node->parts[1])
                   ? expr_binary(arena, node->kind, node->parts[1], node->parts[0])
                   : NULL;
    }
}

/* The tree with its nth node changed. *nth counts down, and stays 0 or more if the tree has too few nodes. */
static const Expr *changed_tree(Mutator *mutator, Mutation mutation, const Expr *node, const Expr *parent,
                                int *nth)
{
    if ((*nth)-- == 0)
        return changed_node(mutator, mutation, node, parent);
    for (int i = 0; i < node->count && *nth >= 0; i++) {
        const Expr *part = changed_tree(mutator, mutation, node->parts[i], node, nth);
        if (part) {
            Expr *copy = expr_copy(mutator->arena, node);
            copy->parts[i] = part;
            return copy;
        }
    }
    return NULL;
}

/* The copies */

typedef struct {
    const Expr *from, *to;
    Copies copies;
} Replacement;

static bool is_copy(const Replacement *replacement, const Expr *a, const Expr *b)
{
    return a == b || (replacement->copies == COPIES_ALIKE && !a->span && expr_same(a, b));
}

/* Where the terms of a sum, or the factors of a product, were spliced into a longer one; or -1. */
static int spliced_at(const Replacement *replacement, const Expr *tree)
{
    const Expr *from = replacement->from;
    if (tree->kind != from->kind || (from->kind != EXPR_SUM && from->kind != EXPR_PRODUCT))
        return -1;
    for (int start = 0; start + from->count <= tree->count; start++) {
        int same = 0;
        while (same < from->count && is_copy(replacement, tree->parts[start + same], from->parts[same]))
            same++;
        if (same == from->count)
            return start;
    }
    return -1;
}

static const Expr *replaced(Arena *arena, const Replacement *replacement, const Expr *tree)
{
    if (is_copy(replacement, tree, replacement->from))
        return replacement->to;
    int start = spliced_at(replacement, tree);
    Expr *copy = NULL;
    for (int i = 0; i < tree->count; i++) {
        bool spliced = start >= 0 && i >= start && i < start + replacement->from->count;
        const Expr *part = !spliced     ? replaced(arena, replacement, tree->parts[i])
                           : i == start ? replacement->to
                                        : expr_integer(arena, tree->kind == EXPR_PRODUCT);
        if (part != tree->parts[i]) {
            copy = copy ? copy : expr_copy(arena, tree);
            copy->parts[i] = part;
        }
    }
    return copy ? copy : tree;
}

/* Places that shared a tree go on sharing one, and those that did not still do not. */
static void replace_in(Arena *arena, Places holders, const Replacement *replacement)
{
    EACH (place, holders) {
        const Place *first = holders.items;
        while (first->original != place->original)
            first++;
        *place->at =
            first < place ? *first->at : expr_copy(arena, replaced(arena, replacement, place->original));
    }
}

/* A name is one tree for the whole problem, so only its own place changes. */
static Places holders_of(const Mutator *mutator, const Place *own, Copies copies)
{
    Places holders = {0};
    Replacement search = {own->original, expr_integer(mutator->arena, 0), copies};
    bool name = bare_name(own->original)->kind == EXPR_NAME || own->original->kind == EXPR_OPERATOR;
    EACH (place, mutator->places)
        if (name ? place->at == own->at
                 : replaced(mutator->arena, &search, place->original) != place->original)
            PUSH(mutator->arena, holders, *place);
    return holders;
}

/* A refusal prints nothing either, but a plain 7 too many must be known for a failed self-check. */
static bool is_caught(Mutator *mutator, Mutation mutation)
{
    mutator->mutations->tried[mutation]++;
    const Faults *faults = mutator->solved->problem->field->work->faults;
    return !passes_checks(mutator->solved) &&
           (mutation != MUTATE_ADDED || faults->status == FAULT_SELF_CHECK);
}

/* The line of a stage is the relation of a claim, which may be hidden in the derivation, as may the claim
 * that a goal's value comes from. NULL if no claim holds the place. */
static const Place *place_in_claim(const Mutator *mutator, const Place *seen)
{
    EACH (place, mutator->places)
        if (place->owner && place->at == seen->at)
            return place;
    EACH (place, mutator->places)
        if (place->owner && place->original == seen->original)
            return place;
    return NULL;
}

/* As -0 is, or x for y_p where y_p = x. The derivation must be as it was written. */
static bool has_same_value(Mutator *mutator, const Place *seen, const Expr *other)
{
    const Place *place = place_in_claim(mutator, seen);
    if (!place)
        return false;
    Claims own = place->owner->claims, longer = {0};
    for (int i = 0; i < own.count; i++) {
        if (i == place->claim)
            PUSH(
                mutator->arena, longer,
                (Claim){CLAIM_IDENTITY, relation_of(mutator->arena, other, place->original), .hidden = true});
        PUSH(mutator->arena, longer, own.items[i]);
    }
    place->owner->claims = longer;
    bool same = passes_checks(mutator->solved);
    place->owner->claims = own;
    return same;
}

static bool is_harmless(const Mutations *mutations, const char *step, Mutation mutation)
{
    for (const Harmless *row = mutations->harmless; row && row->step; row++)
        if (row->mutation == mutation && same_string(row->step, step))
            return true;
    return false;
}

static void try_change(Mutator *mutator, const Place *place, Places holders, Mutation mutation,
                       Replacement replacement)
{
    Arena *arena = mutator->arena;
    replace_in(arena, holders, &replacement);
    bool caught = is_caught(mutator, mutation);
    EACH (holder, holders)
        *holder->at = holder->original;
    bool excusable = mutation != MUTATE_ADDED && mutation != MUTATE_DIGIT;
    if (caught || is_harmless(mutator->mutations, place->step, mutation) ||
        (excusable && has_same_value(mutator, place, replacement.to)))
        return;
    mutator->mutations->missed++;
    print_error("%s, step %s: %s passed for %s%s\n", mutator->solved->request->posed.equation.chars,
                place->step, printed(arena, replacement.to, PRINT_TERMINAL),
                printed(arena, place->original, PRINT_TERMINAL),
                replacement.copies == COPIES_ALIKE ? " and all like it" : "");
}

static void mutate_place(Mutator *mutator, const Place *place, Copies copies)
{
    Mutations *mutations = mutator->mutations;
    Places holders = holders_of(mutator, place, copies);
    for (Mutation mutation = 0; mutation < MUTATE_SIDES; mutation++)
        for (int node = 0, size = expr_size(place->original); node < size; node++) {
            if (mutation != MUTATE_ADDED && random_below(&mutations->random, (uint64_t)mutations->one_in))
                continue;
            const Expr *changed = changed_tree(mutator, mutation, place->original, NULL, &(int){node});
            if (changed)
                try_change(mutator, place, holders, mutation,
                           (Replacement){place->original, changed, copies});
        }
}

static bool was_tried(const Mutator *mutator, const Place *place, Copies copies)
{
    for (const Place *earlier = mutator->places.items; earlier < place; earlier++)
        if (earlier->seen &&
            (copies == COPIES_ALIKE ? expr_same(earlier->original, place->original)
                                    : earlier->original == place->original &&
                                          (place->original->kind != EXPR_NAME || earlier->at == place->at)))
            return true;
    return false;
}

/* An identity holds either way round, and so does ≠. */
static void swap_sides(Mutator *mutator, const Step *step, const Claim *claim)
{
    Exprs sides = claim->relation.sides;
    bool symmetric = claim->relation.kind == RELATION_UNEQUAL ||
                     (claim->relation.kind == RELATION_EQUAL && claim->kind == CLAIM_IDENTITY);
    if (step->hidden || claim->hidden || sides.count < 2 || symmetric || sides.items[0]->span)
        return;
    const Expr *first = sides.items[0], *last = sides.items[sides.count - 1];
    if (expr_same(first, last))
        return;
    sides.items[0] = last;
    sides.items[sides.count - 1] = first;
    if (!is_caught(mutator, MUTATE_SIDES)) {
        mutator->mutations->missed++;
        print_error("%s, step %s: passed with its sides swapped\n",
                    mutator->solved->request->posed.equation.chars, step->phrase);
    }
    sides.items[0] = first;
    sides.items[sides.count - 1] = last;
}

void mutate_solved(Mutations *mutations, const Solved *solved)
{
    Arena arena = {0};
    Mutator mutator = {mutations, solved, &arena};
    EACH (step, solved->steps)
        add_step(&mutator, *step);
    add_loose_formulas(&mutator);
    EACH (place, mutator.places)
        for (Copies copies = COPIES_SHARED; place->seen && copies <= COPIES_ALIKE; copies++)
            if (!was_tried(&mutator, place, copies) && (copies == COPIES_SHARED || place->original->count))
                mutate_place(&mutator, place, copies);
    EACH (step, solved->steps)
        EACH (claim, (*step)->claims)
            swap_sides(&mutator, *step, claim);
    arena_free(&arena);
}
