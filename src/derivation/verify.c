#include "derivation/verify.h"

#include "calculus/matrix.h"
#include "calculus/memo.h"
#include "calculus/transform.h"
#include "derivation/grounding.h"
#include "number/form.h"
#include "number/function.h"

static bool have_one_shape(Denotation a, Denotation b)
{
    return a.kind == DENOTES_MATRIX && b.kind == DENOTES_MATRIX && a.array->rows == b.array->rows &&
           a.array->columns == b.array->columns;
}

void verify_equal(const Scope *scope, const Expr *shown, Denotation a, Denotation b)
{
    Field *field = scope->field;
    if (have_one_shape(a, b)) {
        for (int i = 0; i < a.array->rows * a.array->columns; i++)
            verify_equal(scope, shown, a.array->entries[i], b.array->entries[i]);
        return;
    }
    bool equal;
    if (a.kind == DENOTES_CONSTANT && b.kind == DENOTES_CONSTANT)
        equal = scalar_equal(field, a.constant, b.constant);
    else if (a.kind == DENOTES_TRANSFORM && b.kind == DENOTES_TRANSFORM)
        equal = transform_equal(field, *a.transform, *b.transform);
    else
        equal = (a.kind == b.kind && a.kind < DENOTES_TRANSFORM && a.kernel == b.kernel &&
                 poly_equal(field, a.op, b.op) && quasi_equal(field, a.function, b.function)) ||
                denotation_is_zero(field, denotation_sub(scope, shown, a, b));
    if (!equal)
        scope_reject(scope, shown, NULL, "does not follow");
}

/* The last side is a function, and has no inverse transform in it. */
static Denotation inverted_value(const Scope *scope, const Claim *claim, int first, int end)
{
    const Expr *const *sides = claim->relation.sides.items;
    Quasi f = evaluate_function(scope, sides[end - 1]);
    Transform image = transform_of(scope->field, f);
    for (int i = first; i < end - 1; i++)
        if (!transform_equal(scope->field, evaluate_transformed(scope, sides[i]), image))
            scope_reject(scope, sides[i], NULL, "does not follow");
    return denote_function(scope->field, f);
}

/* The last side is the one antiderivative that is meant. */
static Denotation integrated_value(const Scope *scope, const Claim *claim, int first, int end)
{
    Field *field = scope->field;
    const Expr *const *sides = claim->relation.sides.items;
    Scalar value = evaluate_constant(scope, sides[end - 1]), derivative = function_derivative(field, value);
    for (int i = first; i < end - 1; i++)
        if (!scalar_equal(field, function_derivative(field, evaluate_constant(scope, sides[i])), derivative))
            scope_reject(scope, sides[i], NULL, "does not follow");
    return denote_constant(value);
}

/* The common value of the sides from `first` up to `end`. */
static Denotation chain_value(const Scope *scope, const Claim *claim, int first, int end)
{
    if (claim->inverts)
        return inverted_value(scope, claim, first, end);
    if (claim->integrates)
        return integrated_value(scope, claim, first, end);
    const Expr *const *sides = claim->relation.sides.items;
    Denotation value = evaluate(scope, sides[first]);
    for (int i = first + 1; i < end; i++)
        verify_equal(scope, sides[i], evaluate(scope, sides[i]), value);
    return value;
}

/* Likewise, and that must be the value of the claim's meaning. */
static Denotation meant_value(const Scope *scope, const Claim *claim, int first, int end)
{
    Denotation value = chain_value(scope, claim, first, end);
    if (claim->meaning)
        verify_equal(scope, claim->relation.sides.items[first], value, evaluate(scope, claim->meaning));
    return value;
}

/* One unit in the last place of a rounded number. A bare 0 is taken to mean all but nothing. */
static Scalar last_place(const Scope *scope, const Expr *rounded)
{
    enum { PLACES_OF_ZERO = 50 };
    Field *field = scope->field;
    if (rounded->kind == EXPR_NUMBER) {
        const char *point = strchr(rounded->text, '.');
        int places = point ? (int)strlen(point + 1) : expr_is_number(rounded, "0") ? PLACES_OF_ZERO : 0;
        return scalar_pow(field, scalar_integer(10), -places);
    }
    if (rounded->count == 0)
        return scalar_pow(field, scalar_integer(10), -PLACES_OF_ZERO);
    Scalar unit = last_place(scope, rounded->parts[0]);
    for (int i = 1; i < rounded->count; i++) {
        Scalar other = last_place(scope, rounded->parts[i]);
        if (rounded->kind == EXPR_PRODUCT && rounded->parts[i]->kind != EXPR_I)
            unit = scalar_mul(field, unit, evaluate_constant(scope, rounded->parts[i]));
        else if (rounded->kind == EXPR_SUM &&
                 scalar_sign(field, scalar_sub(field, other, unit)) == SIGN_POSITIVE)
            unit = other;
    }
    return unit;
}

static bool is_near(const Scope *scope, Scalar gap, const Expr *rounded)
{
    Field *field = scope->field;
    Scalar bound = scalar_mul(field, last_place(scope, rounded), scalar_ratio(field, 500001, 1000000));
    Scalar parts[] = {scalar_re(field, gap), scalar_im(field, gap)};
    for (int i = 0; i < 2; i++)
        if (scalar_sign(field, scalar_sub(field, bound, parts[i])) != SIGN_POSITIVE ||
            scalar_sign(field, scalar_add(field, bound, parts[i])) != SIGN_POSITIVE)
            return false;
    return true;
}

static void verify_comparison(const Scope *scope, const Claim *claim)
{
    Field *field = scope->field;
    const Relation *relation = &claim->relation;
    const Expr *last = relation->sides.items[relation->sides.count - 1];
    Denotation gap = denotation_sub(scope, last, meant_value(scope, claim, 0, relation->sides.count - 1),
                                    evaluate(scope, last));
    bool holds;
    if (relation->kind == RELATION_NEAR) {
        holds = gap.kind == DENOTES_CONSTANT && is_near(scope, gap.constant, last);
    } else if (relation->kind == RELATION_UNEQUAL) {
        holds = !denotation_is_zero(field, gap);
    } else {
        Sign sign = gap.kind == DENOTES_CONSTANT ? scalar_sign(field, gap.constant) : SIGN_ZERO;
        holds = sign == (relation->kind == RELATION_LESS ? SIGN_NEGATIVE : SIGN_POSITIVE);
    }
    if (!holds)
        scope_reject(scope, last, NULL, "does not compare as stated");
}

/* It must be just what the arithmetic took for granted: a weaker one would be true, and of no use. */
static void verify_assumption(const Scope *scope, const Claim *claim)
{
    const Expr *left = claim->relation.sides.items[0], *right = claim->relation.sides.items[1];
    Scalar gap = scalar_sub(scope->field, evaluate_constant(scope, left), evaluate_constant(scope, right));
    bool positive_letter = claim->relation.kind == RELATION_GREATER && left->kind == EXPR_NAME &&
                           expr_is_number(right, "0") && scalar_sign(scope->field, gap) == SIGN_POSITIVE;
    if (!positive_letter && !(claim->relation.kind == RELATION_UNEQUAL && field_excludes(scope->field, gap)))
        scope_reject(scope, left, NULL, "is not what was assumed");
}

static void verify_mention(const Scope *scope, const Expr *name)
{
    if (bare_name(name) != name)
        evaluate(scope, name);
    name = bare_name(name);
    if (name->kind != EXPR_OPERATOR && (name->kind != EXPR_NAME || !scope_find(scope, name->text)))
        scope_reject(scope, name, NULL, "is not a name that has a meaning here");
}

typedef LIST(const Claim *) Definitions;

static void verify_definition(Scope *scope, Definitions *kept, const Claim *claim)
{
    const Expr *shown = claim->relation.sides.items[0], *name = bare_name(shown);
    if (name->kind != EXPR_NAME)
        scope_reject(scope, name, NULL, "is not a name");
    Denotation value = meant_value(scope, claim, 1, claim->relation.sides.count);
    scope_bind(scope, name->text, value);
    if (shown != name)
        verify_equal(scope, shown, evaluate(scope, shown), value);
    if (claim->key)
        PUSH(scope->field->arena, *kept, claim);
    if (claim->key && claim->key != name)
        scope_bind(scope, claim->key->text, value);
}

static void verify_citation(Scope *scope, Definitions kept, const Claim *claim)
{
    Exprs cited = claim->relation.sides, defined = {0};
    EACH (definition, kept)
        defined = (*definition)->key == claim->meaning ? (*definition)->relation.sides : defined;
    const Expr *form = cited.items[cited.count - 1];
    if (!defined.count || !expr_same(form, defined.items[defined.count - 1]) ||
        (cited.count > 1 && !expr_same(cited.items[0], defined.items[0])))
        scope_reject(scope, form, NULL, "is not what was defined");
    if (cited.count > 1)
        scope_bind(scope, bare_name(cited.items[0])->text, *scope_find(scope, claim->meaning->text));
}

static void verify_equation(const Scope *scope, const Claim *claim)
{
    const Expr *left = claim->relation.sides.items[0], *meaning = claim->meaning;
    Denotation value = evaluate(scope, left);
    Denotation difference =
        denotation_sub(scope, left, value, chain_value(scope, claim, 1, claim->relation.sides.count));
    if (claim->integrates)
        difference = denote_constant(function_derivative(scope->field, difference.constant));
    verify_equal(scope, left, difference, evaluate(scope, meaning));
    if (!claim->label)
        return;
    bool for_atom = meaning->kind == EXPR_CALL && meaning->function == CALL_COEFFICIENT;
    if (!for_atom)
        verify_equal(scope, claim->label, evaluate(scope, claim->label), value);
    else if (!expr_same(claim->label, meaning->parts[1]))
        scope_reject(scope, claim->label, NULL, "is not the atom of its row");
}

/* The steps may have taken a letter of `vary` for something else, so the names are read as they were typed.
 */
static void verify_stated(Scope scope, const Binding *typed, const Claim *claim)
{
    scope.bindings = typed;
    if (claim->relation.sides.count == 1)
        meant_value(&scope, claim, 0, 1);
    else
        verify_equation(&scope, claim);
}

/* With 1 for the new unknown, the right side is the factor that it is multiplied by. */
static void verify_substitution(Scope scope, const Claim *claim)
{
    const Expr *target = bare_name(claim->relation.sides.items[0]), *product = claim->relation.sides.items[1];
    if (target->kind != EXPR_NAME || evaluate(&scope, target).kind != DENOTES_LINEAR ||
        product->kind != EXPR_PRODUCT || product->parts[0]->kind != EXPR_NAME ||
        evaluate(&scope, product->parts[0]).kind != DENOTES_LINEAR || expr_same(target, product->parts[0]))
        scope_reject(&scope, product, NULL, "does not put one unknown function in terms of another");
    const Expr *shown = claim->relation.sides.items[0];
    verify_equal(&scope, shown, evaluate(&scope, shown), evaluate(&scope, target));
    scope_bind(&scope, product->parts[0]->text, denote_constant(SCALAR_ONE));
    verify_equal(&scope, product, evaluate(&scope, product), evaluate(&scope, claim->meaning));
}

static void verify_root(Scope scope, const Claim *claim, int count)
{
    const Expr *first = claim->relation.sides.items[0];
    int sides = claim->relation.sides.count;
    bool named = sides > 1 && first->kind == EXPR_NAME && evaluate(&scope, first).kind == DENOTES_OPERATOR;
    Poly polynomial = evaluate_operator(&scope, claim->meaning);
    int signs = 1;
    EACH (side, claim->relation.sides)
        signs = expr_holds(*side, EXPR_PLUS_MINUS) ? 2 : signs;
    for (int sign = 0; sign < signs; sign++) {
        scope.minus = sign;
        Denotation root = chain_value(&scope, claim, named, sides);
        int multiplicity =
            root.kind == DENOTES_CONSTANT ? poly_multiplicity(scope.field, polynomial, root.constant) : 0;
        if (multiplicity == 0 || (count > 0 && multiplicity != count))
            scope_reject(&scope, claim->relation.sides.items[sides - 1], NULL,
                         "is not a root as often as stated");
    }
}

static const Expr *last_side(const Claim *claim)
{
    return claim->relation.sides.items[claim->relation.sides.count - 1];
}

static void verify_listed_once(const Scope *scope, const Step *step, const Claim *root)
{
    for (const Claim *earlier = step->claims.items; earlier < root && root->slot; earlier++)
        if (same_string(earlier->slot, root->slot) && expr_same(last_side(earlier), last_side(root)))
            scope_reject(scope, last_side(root), NULL, "is listed twice");
}

static void verify_operators(const Scope *scope, const Expr *expr, Denotation meant)
{
    if (expr->kind == EXPR_APPLY)
        verify_equal(scope, expr, evaluate(scope, expr->parts[0]), meant);
    for (int i = 0; i < expr->count; i++)
        verify_operators(scope, expr->parts[i], meant);
}

static void verify_applies(Scope scope, const Claim *claim)
{
    const Expr *side = claim->relation.sides.items[0];
    if (claim->applies->kind != EXPR_APPLY || bare_name(claim->applies->parts[1])->kind != EXPR_NAME) {
        verify_operators(&scope, side, evaluate(&scope, claim->applies));
        return;
    }
    scope_bind(&scope, bare_name(claim->applies->parts[1])->text, denote_unknown_function(scope.field));
    verify_equal(&scope, side, evaluate(&scope, side), evaluate(&scope, claim->applies));
}

/* A line that gives a derivative of a name, which the next such line starts from. */
static bool differentiates(const Claim *claim)
{
    const Expr *first = claim->relation.sides.items[0];
    return claim->kind == CLAIM_IDENTITY && claim->relation.kind == RELATION_EQUAL &&
           first->kind == EXPR_DERIVATIVE && first->parts[0]->kind == EXPR_NAME;
}

static void verify_claim(Scope *scope, const Binding *typed, Definitions *kept, const Step *step,
                         const Claim *claim)
{
    const Expr *first = claim->relation.sides.items[0];
    const char *name = first->text;
    int sides = claim->relation.sides.count;
    if (claim->applies)
        verify_applies(*scope, claim);
    switch (claim->kind) {
    case CLAIM_ASSUMPTION:
        verify_assumption(scope, claim);
        break;
    case CLAIM_MENTION:
        verify_mention(scope, first);
        break;
    case CLAIM_CITATION:
        verify_citation(scope, *kept, claim);
        break;
    case CLAIM_IDENTITY:
        if (differentiates(claim))
            scope_keep_derivative(scope, first->parts[0]->text, first->order,
                                  meant_value(scope, claim, 0, sides));
        else if (claim->relation.kind == RELATION_EQUAL)
            meant_value(scope, claim, 0, sides);
        else
            verify_comparison(scope, claim);
        break;
    case CLAIM_DEFINITION:
        verify_definition(scope, kept, claim);
        break;
    case CLAIM_EQUATION:
        verify_equation(scope, claim);
        break;
    case CLAIM_STATED:
        verify_stated(*scope, typed, claim);
        break;
    case CLAIM_SUBSTITUTION:
        verify_substitution(*scope, claim);
        break;
    case CLAIM_UNKNOWN_CONSTANT:
        scope_bind(scope, name, denote_constant(scalar_unknown(scope->field, name)));
        break;
    case CLAIM_UNKNOWN_FUNCTION:
        scope_bind_unknown(scope, name);
        break;
    case CLAIM_ROOT:
        verify_root(*scope, claim, step->count);
        verify_listed_once(scope, step, claim);
        break;
    case CLAIM_ATOM:
        if (claim->key)
            scope_bind(scope, claim->key->text, evaluate(scope, first));
        break;
    }
}

typedef struct {
    Scope scope;
    Steps steps;
    const Binding *typed; /* the problem's own names */
    const Step *step;
    const Claim *claim;
    Definitions kept;
    Grounding grounding;
} Verification;

static void verify_current_claim(void *data)
{
    Verification *verification = data;
    Samples samples = {0};
    const char *unknown = NULL;
    verification->scope.samples = &samples;
    verification->scope.sole_unknown = verification->claim->kind == CLAIM_SUBSTITUTION ? NULL : &unknown;
    verify_claim(&verification->scope, verification->typed, &verification->kept, verification->step,
                 verification->claim);
    verification->scope.samples = NULL;
    verification->scope.sole_unknown = NULL;
}

static void verify_current_blocks(void *data)
{
    const Verification *verification = data;
    verify_atoms(&verification->scope, verification->step);
    if (verification->step->tableau)
        verify_tableau(&verification->scope, verification->step);
    if (verification->step->matrix)
        verify_matrix(&verification->scope, verification->step);
}

static bool binds(const Claim *claim)
{
    return claim->key || claim->kind == CLAIM_DEFINITION || claim->kind == CLAIM_CITATION ||
           claim->kind == CLAIM_UNKNOWN_CONSTANT || claim->kind == CLAIM_UNKNOWN_FUNCTION ||
           differentiates(claim);
}

/* A small problem keeps its values for the lines to come. A large one needs the memory back. `claim` is NULL
 * for a block. */
static void run_check(Verification *verification, void (*task)(void *), const Claim *claim)
{
    enum { SMALL_PROBLEM = 4 << 20 };
    Field *field = verification->scope.field;
    if (field->arena->total > SMALL_PROBLEM)
        verification->scope.memo = NULL;
    if (verification->scope.memo || (claim && binds(claim)))
        task(verification);
    else
        field_scratch(field, task, verification);
}

static void verify_each(void *data)
{
    Verification *verification = data;
    EACH (step, verification->steps) {
        verification->step = *step;
        verification->scope.checking = (*step)->phrase;
        verification->scope.domain = (*step)->domain;
        if (verification->scope.memo)
            verification->scope.memo = memo_for(&verification->scope, verification->scope.memo);
        bool has_block = (*step)->tableau || (*step)->matrix;
        EACH (claim, (*step)->claims) {
            has_block |= claim->kind == CLAIM_ATOM;
            verification->claim = claim;
            grounding_add(&verification->grounding, &verification->scope, claim);
            run_check(verification, verify_current_claim, claim);
        }
        if (has_block)
            run_check(verification, verify_current_blocks, NULL);
    }
    grounding_finish(&verification->grounding, verification->scope);
}

void verify_by(Scope *scope, void (*task)(void *data), void *data)
{
    Work *work = scope->field->work;
    scope->field->undecided = false;
    if (work_attempt(work, task, data))
        return;
    /* A line that the arithmetic refuses is as bad as a false one, unless the problem is just beyond it. */
    if (work->faults->status != FAULT_SELF_CHECK && !work_is_spent(work) && !scope->field->undecided)
        scope_reject(scope, NULL, NULL, "a line could not be evaluated");
    work_leave(work);
}

Memo *verify_steps(const Problem *problem, Scope scope, Steps steps)
{
    scope.memo = memo_for(&scope, NULL);
    Verification verification = {scope, steps, problem_open_scope(problem).bindings};
    verify_by(&verification.scope, verify_each, &verification);
    return verification.scope.memo;
}
