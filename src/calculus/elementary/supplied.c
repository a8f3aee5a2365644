#include "calculus/elementary/supplied.h"

#include "calculus/elementary/value.h"
#include "calculus/matrix.h"

Ending attempt_aside(Work *work, int64_t allowance, void (*task)(void *data), void *data)
{
    int64_t spent = work->spent;
    work->spent = WORK_ALLOWANCE - allowance;
    Ending ending = work_attempt_quietly(work, task, data, NULL) ? ATTEMPT_DONE
                    : work_is_spent(work)                        ? ATTEMPT_TOO_LONG
                                                                 : ATTEMPT_REFUSED;
    work->spent = spent;
    return ending;
}

Scope scope_of_supplied(const Scope *scope)
{
    Field *field = scope->field;
    Domain *domain = arena_copy(field->arena, scope->domain, sizeof *domain);
    Strings constants = free_names(scope, domain->supplied);
    Scope own = *scope;
    domain->supplied = NULL;
    own.domain = field->discrete ? NULL : domain;
    own.memo = NULL;
    EACH (name, constants)
        scope_bind(&own, *name, denote_constant(scalar_unknown(field, *name)));
    return own;
}

/* Systems */

static _Noreturn void reject_shape(const Scope *scope, const Expr *expr)
{
    scope_reject(scope, expr, "Give each vector one entry for each unknown.",
                 "joins numbers, vectors or matrices whose sizes do not fit");
}

/* An operator must keep what it acts on, even a 1. */
static const Expr *product_of(Arena *arena, const Expr *a, const Expr *b)
{
    return expr_holds(a, EXPR_OPERATOR) ? expr_binary(arena, EXPR_PRODUCT, a, b) : expr_times(arena, a, b);
}

static const Expr *multiplied(const Scope *scope, const Expr *whole, const Expr *a, const Expr *b)
{
    Arena *arena = scope->field->arena;
    if (a->kind != EXPR_MATRIX && b->kind != EXPR_MATRIX)
        return product_of(arena, a, b);
    if (a->kind != b->kind) {
        Expr *multiple = expr_copy(arena, a->kind == EXPR_MATRIX ? a : b);
        for (int i = 0; i < multiple->count; i++)
            multiple->parts[i] = a->kind == EXPR_MATRIX ? product_of(arena, a->parts[i], b)
                                                        : product_of(arena, a, b->parts[i]);
        return multiple;
    }
    if (b->order != 1 || a->order != b->count)
        reject_shape(scope, whole);
    Exprs rows = {0};
    for (int i = 0; i < a->count; i += a->order) {
        const Expr *sum = NULL;
        for (int j = 0; j < a->order; j++)
            sum = expr_plus(arena, sum, product_of(arena, a->parts[i + j], b->parts[j]));
        PUSH(arena, rows, sum);
    }
    return expr_matrix(arena, rows, 1);
}

/* For a node whose parts are written out, and which acts on each entry by itself. */
static const Expr *entry_by_entry(const Scope *scope, const Expr *node, const Expr *shape)
{
    Arena *arena = scope->field->arena;
    bool linear = node->kind == EXPR_NEGATION || node->kind == EXPR_BRACKETS || node->kind == EXPR_QUOTIENT ||
                  node->kind == EXPR_DERIVATIVE || node->kind == EXPR_AT || node->kind == EXPR_DEFINITE;
    for (int j = 0; j < node->count; j++) {
        const Expr *part = node->parts[j];
        bool fits = part->kind == EXPR_MATRIX && part->count == shape->count && part->order == shape->order;
        if (node->kind == EXPR_SUM || (linear && j == 0) ? !fits && !expr_is_number(part, "0")
                                                         : part->kind == EXPR_MATRIX)
            reject_shape(scope, node);
    }
    Expr *matrix = expr_copy(arena, shape);
    for (int i = 0; i < shape->count; i++) {
        Expr *entry = expr_copy(arena, node);
        for (int j = 0; j < node->count; j++)
            entry->parts[j] = node->parts[j]->kind == EXPR_MATRIX ? node->parts[j]->parts[i] : node->parts[j];
        matrix->parts[i] = entry;
    }
    return matrix;
}

static const Expr *row_in(const Scope *scope, const Expr *call)
{
    const Expr *vector = call->parts[0];
    int row = 0;
    scalar_to_integer(evaluate_constant(scope, call->parts[1]), &row);
    if (vector->kind == EXPR_MATRIX && (row < 1 || row > vector->count))
        reject_shape(scope, call);
    return vector->kind == EXPR_MATRIX ? vector->parts[row - 1] : vector;
}

static const Expr *put_in(const Unknowns *unknowns, const Expr *column, const Expr *name)
{
    for (int i = 0; i < column->count; i++)
        if (same_string(name->text, unknowns->components.items[i]))
            return column->parts[i];
    return same_string(name->text, unknowns->vector) ? column : name;
}

const Expr *written_out(const Scope *scope, const Expr *column, const Expr *expr)
{
    if (expr->count == 0)
        return expr->kind == EXPR_NAME && column ? put_in(scope->unknowns, column, expr) : expr;
    Expr *node = expr_copy(scope->field->arena, expr);
    const Expr *shape = NULL;
    for (int i = 0; i < expr->count; i++) {
        node->parts[i] = written_out(scope, column, expr->parts[i]);
        shape = node->parts[i]->kind == EXPR_MATRIX ? node->parts[i] : shape;
    }
    work_spend(scope->field->work, expr_size(node));
    if (expr->kind == EXPR_CALL && expr->function == CALL_ROW)
        return row_in(scope, node);
    if (!shape || expr->kind != EXPR_PRODUCT)
        return shape ? entry_by_entry(scope, node, shape) : node;
    const Expr *product = node->parts[node->count - 1];
    for (int i = node->count - 2; i >= 0; i--) {
        product = multiplied(scope, expr, node->parts[i], product);
        work_spend(scope->field->work, expr_size(product));
    }
    return product;
}

/* Sequences */

static Scalar steps_taken(Field *field)
{
    return scalar_letter(field, "#steps");
}

Scalar any_later_index(Field *field, int first)
{
    return scalar_add(field, scalar_integer(first), steps_taken(field));
}

/* Whether it is slope × steps + offset, with whole numbers for both. */
static bool is_whole_at_each_step(Field *field, Scalar a, int *slope, int *offset)
{
    Scalar steps = steps_taken(field);
    return scalar_degree(field, a, steps) == 1 &&
           scalar_to_integer(scalar_coefficient(field, a, steps, 1), slope) &&
           scalar_to_integer(scalar_coefficient(field, a, steps, 0), offset);
}

/* (km + j)! is (km)! (km + 1)...(km + j), and the first factor is just a positive number. */
static bool find_factorial(Field *field, Scalar argument, Scalar *value)
{
    int slope, offset;
    if (scalar_is_rational(argument) || !is_whole_at_each_step(field, argument, &slope, &offset) ||
        slope < 1 || offset < 0)
        return false;
    *value = scalar_letter(field, arena_format(field->arena, "#(%d steps)!", slope));
    for (int j = 0; j < offset; j++)
        *value = scalar_mul(field, *value, scalar_sub(field, argument, scalar_integer(j)));
    return true;
}

/* (-b)^k is e^(iπk) b^k for a whole k. */
static bool find_alternation(Field *field, Scalar base, Scalar exponent, Scalar *value)
{
    int slope, offset;
    if (scalar_is_rational(exponent) || !is_whole_at_each_step(field, exponent, &slope, &offset) ||
        scalar_sign(field, base) != SIGN_NEGATIVE)
        return false;
    Scalar turns = scalar_mul(field, steps_taken(field), scalar_integer(slope & 1));
    Scalar sign = scalar_exp(field, scalar_mul(field, scalar_mul(field, SCALAR_I, scalar_pi(field)), turns));
    *value = scalar_mul(field, scalar_mul(field, sign, scalar_integer(offset & 1 ? -1 : 1)),
                        scalar_power(field, scalar_negate(field, base), exponent));
    return true;
}

/* `scope` has no domain. The parts of a node are found first, and it is then a sum, a power or a call of
 * constants like any other. */
static Scalar term_value(const Scope *scope, const Domain *domain, const Expr *expr, Scalar index)
{
    Field *field = scope->field;
    if (expr->kind == EXPR_NAME && same_string(expr->text, scope->variable))
        return index;
    if (expr->kind == EXPR_NAME && same_string(expr->text, domain->unknown))
        return term_value(scope, &(Domain){0}, domain->supplied, index);
    if (expr->kind == EXPR_AT)
        return term_value(scope, domain, expr->parts[0], term_value(scope, domain, expr->parts[1], index));
    if (expr->kind == EXPR_OPERATOR)
        scope_reject(scope, expr, "Write the terms out, as in a_{n+1} - a_n.",
                     "is read only in a recurrence that a method solves");
    if (expr->kind > EXPR_CALL && expr->kind != EXPR_FACTORIAL && expr->kind != EXPR_BRACKETS)
        scope_reject(scope, expr, OUT_OF_REACH, "is out of reach in a recurrence");
    Scope inner = *scope;
    Expr *node = expr_copy(field->arena, expr);
    Scalar first = SCALAR_ZERO, value = SCALAR_ZERO;
    for (int i = 0; i < expr->count; i++) {
        value = term_value(scope, domain, expr->parts[i], index);
        first = i ? first : value;
        node->parts[i] = expr_name(field->arena, arena_format(field->arena, "#part%d", i));
        scope_bind(&inner, node->parts[i]->text, denote_constant(value));
    }
    if ((expr->kind == EXPR_FACTORIAL && find_factorial(field, first, &value)) ||
        (expr->kind == EXPR_POWER && find_alternation(field, first, value, &value)))
        return value;
    inner.checking = expr->kind == EXPR_FACTORIAL ? NULL : scope->checking;
    return evaluate_constant(&inner, node);
}

Denotation supplied_value(const Scope *scope, const Expr *expr)
{
    const Domain *domain = scope->domain;
    Scope own = scope_of_supplied(scope);
    if (scope->field->discrete)
        return denote_constant(term_value(&own, domain, expr, domain->index));
    expr = written_out(&own, domain->supplied, expr);
    return expr->kind == EXPR_MATRIX ? matrix_value(&own, expr) : evaluate(&own, expr);
}
