#include "calculus/evaluate.h"

#include "calculus/convolution.h"
#include "calculus/coupled.h"
#include "calculus/elementary/supplied.h"
#include "calculus/elementary/value.h"
#include "calculus/functions.h"
#include "calculus/jumps.h"
#include "calculus/matrix.h"
#include "calculus/memo.h"
#include "calculus/piecewise.h"
#include "calculus/polynomial.h"
#include "calculus/power_series.h"
#include "calculus/sequence.h"
#include "calculus/transform.h"

/* A hidden name starts with #, and stands for more than the unknown itself. */
static const Denotation *bound_value(const Scope *scope, const Expr *name, const Denotation *bound)
{
    if (bound->kind <= DENOTES_OPERATOR)
        return bound;
    if (bound->kind != DENOTES_TRANSFORM)
        memo_note_use(scope->memo);
    if (bound->kind == DENOTES_LINEAR && scope->sole_unknown && name->text[0] != '#') {
        if (*scope->sole_unknown && !same_string(*scope->sole_unknown, name->text))
            scope_reject(scope, name, NULL, "is a second unknown function");
        *scope->sole_unknown = name->text;
    }
    return bound;
}

static const Denotation *name_value(Denotation *room, const Scope *scope, const Expr *name)
{
    const Denotation *bound = scope_find_name(scope, name);
    if (bound)
        return bound_value(scope, name, bound);
    if (!scope->new_letters)
        scope_reject(scope, name, NULL, "has no value here");
    memo_note_use(scope->memo);
    if (!strings_hold(*scope->new_letters, name->text))
        PUSH(scope->field->arena, *scope->new_letters, name->text);
    set_constant(room, scalar_letter(scope->field, name->text));
    return room;
}

static const Denotation *compound_value(Denotation *room, const Scope *scope, const Expr *expr);

/* In a scope with no domain. The value is in a binding, in the memo or else in `room`: sums and products are
 * most of all trees, and copying their parts would cost as much as the arithmetic. */
static inline const Denotation *part_value(Denotation *room, const Scope *scope, const Expr *expr)
{
    if (expr->kind != EXPR_NUMBER)
        return expr->kind == EXPR_NAME ? name_value(room, scope, expr) : compound_value(room, scope, expr);
    set_constant(room, scalar_decimal(scope->field, expr->text));
    return room;
}

/* Negated terms are taken away, which saves a copy of each. */
static void sum_value(Denotation *out, const Scope *scope, const Expr *sum)
{
    const Denotation *total = part_value(out, scope, sum->parts[0]);
    for (int i = 1; i < sum->count; i++, total = out) {
        Denotation room;
        bool negated = sum->parts[i]->kind == EXPR_NEGATION;
        const Denotation *term = part_value(&room, scope, negated ? sum->parts[i]->parts[0] : sum->parts[i]);
        (negated ? denotation_difference : denotation_sum)(out, scope, sum, total, term);
    }
    if (total != out)
        *out = *total;
}

/* An operator acts on an unknown of a system even where that has turned out to be a constant. */
static bool names_unknown(const Scope *scope, const Expr *expr)
{
    if (!scope->unknowns)
        return false;
    EACH (name, scope->unknowns->components)
        if (expr_mentions(expr, *name))
            return true;
    return expr_mentions(expr, scope->unknowns->vector);
}

/* From the right, so that an operator finds what it acts on. */
static void product_value(Denotation *out, const Scope *scope, const Expr *product)
{
    const Expr *last = product->parts[product->count - 1];
    const Denotation *value = part_value(out, scope, last);
    for (int i = product->count - 2; i >= 0; i--, value = out) {
        Denotation room;
        const Denotation *factor = part_value(&room, scope, product->parts[i]);
        if (factor->kind == DENOTES_OPERATOR && names_unknown(scope, last))
            *out = denotation_apply(scope->field, factor->op, *value);
        else
            denotation_product(out, scope, product, factor, value);
    }
    if (value != out)
        *out = *value;
}

static Denotation quotient_value(const Scope *scope, const Expr *quotient)
{
    Field *field = scope->field;
    Denotation divisor = evaluate_argument_or_transform(scope, quotient, 1);
    if (denotation_is_zero(field, divisor))
        scope_reject(scope, quotient, NULL, "divides by zero");
    Denotation value = evaluate(scope, quotient->parts[0]);
    if (divisor.kind == DENOTES_TRANSFORM)
        return denote_transform(
            field, transform_div(field, transform_part(scope, quotient, value), *divisor.transform));
    if (divisor.kind != DENOTES_CONSTANT)
        return denotation_mul(
            scope, quotient, exponential_power(scope, quotient, divisor.function, scalar_integer(-1)), value);
    if (value.kind == DENOTES_CONSTANT)
        return denote_constant(scalar_div(field, value.constant, divisor.constant));
    return denotation_scale(field, value, scalar_div(field, SCALAR_ONE, divisor.constant));
}

static Denotation derivative_value(const Scope *scope, const Expr *derivative)
{
    Field *field = scope->field;
    const Expr *operand = derivative->parts[0];
    int order = derivative->order;
    const Denotation *kept =
        operand->kind == EXPR_NAME ? scope_find_derivative(scope, operand, &order) : NULL;
    Denotation value = kept ? *bound_value(scope, operand, kept) : evaluate(scope, operand);
    for (; value.kind == DENOTES_TRANSFORM && order > 0; order--)
        value = denote_transform(field, transform_derivative(field, *value.transform));
    if (value.kind == DENOTES_TRANSFORM)
        return value;
    if (value.kernel || value.kind > DENOTES_TRANSFORM)
        return denotation_apply(field, poly_monomial(field, SCALAR_ONE, order), value);
    if (value.kind == DENOTES_LINEAR)
        return denote_linear(poly_raise(field, value.op, order),
                             quasi_derivative(field, value.function, order));
    if (value.kind != DENOTES_OPERATOR)
        return denote_function(field, quasi_derivative(field, function_part(field, value), order));
    if (!scope->checking)
        scope_reject(scope, derivative, NULL, "has an operator with nothing to act on");
    for (; order > 0; order--)
        value.op = poly_derivative(field, value.op);
    return value;
}

static Scalar sample_symbol(const Scope *scope, int component, int order, Scalar point)
{
    Field *field = scope->field;
    EACH (sample, *scope->samples)
        if (sample->order == order && sample->component == component &&
            scalar_equal(field, sample->point, point))
            return sample->symbol;
    Scalar symbol = scalar_unknown(field, arena_format(field->arena, "(sample %d)", scope->samples->count));
    PUSH(field->arena, *scope->samples, (Sample){order, point, symbol, component});
    return symbol;
}

/* An operator applied to an unknown at a point, with a symbol for each derivative. */
static Scalar samples_of(const Scope *scope, Poly op, int component, Scalar point)
{
    Field *field = scope->field;
    Scalar value = SCALAR_ZERO;
    for (int order = 0; order < op.count; order++)
        if (!scalar_is_zero(field, op.items[order]))
            value =
                scalar_add(field, value,
                           scalar_mul(field, op.items[order], sample_symbol(scope, component, order, point)));
    return value;
}

static Scalar sampled(const Scope *scope, Denotation f, Scalar point)
{
    Field *field = scope->field;
    if (f.kind != DENOTES_COUPLED) {
        Scalar value = quasi_at(field, function_part(field, f), point);
        return scalar_add(field, value, samples_of(scope, f.op, 0, point));
    }
    Scalar value = quasi_at(field, f.coupled->function, point);
    EACH (mode, f.coupled->operators)
        value = scalar_add(field, value, samples_of(scope, mode->factor, mode->component, point));
    return value;
}

/* The same for a sequence, with a symbol for each term of the unknown. */
static Scalar sampled_terms(const Scope *scope, Denotation f, Scalar index)
{
    Field *field = scope->field;
    Scalar value = quasi_at(field, function_part(field, f), index);
    Poly shifts = poly_shifted(field, f.op, -1);
    for (int k = 0; k < shifts.count; k++) {
        Scalar place = scalar_add(field, index, scalar_integer(k - field->lag));
        if (!scalar_is_zero(field, shifts.items[k]))
            value = scalar_add(field, value,
                               scalar_mul(field, shifts.items[k], sample_symbol(scope, 0, 0, place)));
    }
    return value;
}

/* f(t - a), or the unknown at t itself. */
static Denotation shifted_value(const Scope *scope, const Expr *at, Denotation f, Denotation point)
{
    Field *field = scope->field;
    Scalar delay;
    if (f.kind == DENOTES_CONSTANT)
        return f;
    if (point.kind != DENOTES_FUNCTION || f.kind == DENOTES_OPERATOR || f.kind == DENOTES_COUPLED ||
        !is_shift(field, point.function, &delay) ||
        (f.kind == DENOTES_LINEAR && !scalar_is_zero(field, delay)))
        scope_reject(scope, at, OUT_OF_REACH,
                     "takes the unknown function at a moving point, which is out of reach");
    return f.kind == DENOTES_LINEAR ? f : denote_function(field, jumps_shifted(field, f.function, delay));
}

static Denotation taken_value(const Scope *scope, const Expr *at, Denotation f, Denotation point)
{
    Field *field = scope->field;
    if (f.kind == DENOTES_OPERATOR && point.kind == DENOTES_OPERATOR)
        return denote_operator(poly_compose(field, f.op, point.op));
    if (holds_unknown(point))
        reject_nonlinear(scope, at);
    if (f.kind == DENOTES_TRANSFORM)
        return transform_at(scope, at, *f.transform, point);
    if (point.kind != DENOTES_CONSTANT)
        return (field->discrete ? sequence_at : shifted_value)(scope, at, f, point);
    if (f.kind == DENOTES_OPERATOR)
        return denote_constant(poly_at(field, f.op, point.constant));
    if (holds_unknown(f) && !scope->samples)
        scope_reject(scope, at, "Put a comma between the equation and its conditions.",
                     "is a value of the unknown, which belongs in a condition");
    if (!scalar_is_real(field, point.constant) || scalar_holds(field, point.constant) & HOLDS_UNKNOWN)
        scope_reject(scope, at, NULL, "is not taken at a known real point");
    return denote_constant((field->discrete ? sampled_terms : sampled)(scope, f, point.constant));
}

static Denotation value_at(const Scope *scope, const Expr *at)
{
    Denotation f = evaluate(scope, at->parts[0]), point = evaluate(scope, at->parts[1]);
    if (f.kind != DENOTES_MATRIX)
        return taken_value(scope, at, f, point);
    Array *taken = array_new(scope->field, f.array->rows, f.array->columns);
    for (int i = 0; i < taken->rows * taken->columns; i++)
        taken->entries[i] = taken_value(scope, at, f.array->entries[i], point);
    return denote_array(taken);
}

static Denotation construct_value(const Scope *scope, const Expr *expr)
{
    Field *field = scope->field;
    switch (expr->kind) {
    case EXPR_PI:
        return denote_constant(scalar_pi(field));
    case EXPR_E:
        return denote_constant(scalar_exp(field, SCALAR_ONE));
    case EXPR_I:
        return denote_constant(SCALAR_I);
    case EXPR_OPERATOR:
        return denote_operator(field->discrete && same_string(expr->text, "E")
                                   ? poly_linear(field, scalar_integer(-1))
                                   : poly_monomial(field, SCALAR_ONE, 1));
    case EXPR_PLUS_MINUS:
        if (!scope->checking)
            scope_reject(scope, expr, "Write one problem for each sign.", "has two signs");
        return denotation_scale(field, evaluate(scope, expr->parts[0]),
                                scalar_integer(scope->minus ? -1 : 1));
    case EXPR_QUOTIENT:
        return quotient_value(scope, expr);
    case EXPR_POWER:
        return power_value(scope, expr);
    case EXPR_ROOT:
        return radical_value(scope, expr);
    case EXPR_CALL:
        return call_value(scope, expr);
    case EXPR_DERIVATIVE:
        return derivative_value(scope, expr);
    case EXPR_AT:
        return value_at(scope, expr);
    case EXPR_APPLY:
        return denotation_apply(field, evaluate_operator(scope, expr->parts[0]),
                                evaluate(scope, expr->parts[1]));
    case EXPR_INTEGRAL:
        return integral_value(scope, expr);
    case EXPR_FACTORIAL:
        return denote_constant(factorial_value(scope, expr));
    case EXPR_INDEXED:
        return denote_constant(element_value(scope, expr));
    case EXPR_SERIES:
        return series_value(scope, expr);
    case EXPR_ELLIPSIS:
        return ellipsis_value(scope, expr);
    case EXPR_BRACKETS:
        return evaluate(scope, expr->parts[0]);
    case EXPR_STEP:
        return step_value(scope, expr);
    case EXPR_IMPULSE:
        return impulse_value(scope, expr);
    case EXPR_PIECES:
        return pieces_value(scope, expr);
    case EXPR_DEFINITE:
        return definite_value(scope, expr);
    case EXPR_CONVOLUTION:
        return convolution_value(scope, expr);
    case EXPR_TRANSFORM:
        return transform_value(scope, expr);
    case EXPR_MATRIX:
        return matrix_value(scope, expr);
    default:
        scope_reject(scope, expr, NULL, "has no value here");
    }
}

static void value_of(Denotation *out, const Scope *scope, const Expr *expr)
{
    if (expr->kind == EXPR_SUM)
        sum_value(out, scope, expr);
    else if (expr->kind == EXPR_PRODUCT)
        product_value(out, scope, expr);
    else if (expr->kind == EXPR_NEGATION)
        denotation_multiple(out, scope->field, part_value(out, scope, expr->parts[0]), scalar_integer(-1));
    else
        *out = construct_value(scope, expr);
}

/* Then the terms that come out have no order from their author, as those of cos x cos 2x have none. */
static bool multiplies_waves(const Expr *expr)
{
    int waves = 0;
    for (int i = 0; i < expr->count; i++)
        waves += expr_holds(expr->parts[i], EXPR_CALL);
    return expr->kind == EXPR_POWER ? waves > 0 : expr->kind == EXPR_PRODUCT && waves > 1;
}

/* What the arithmetic refuses points at the smallest piece of text that holds it. */
static void typed_value(Denotation *out, const Scope *scope, const Expr *expr)
{
    Work *work = scope->field->work;
    Span outer = work->place;
    work->place = *expr->span;
    value_of(out, scope, expr);
    if (out->kind == DENOTES_FUNCTION && out->function.count > 2 && multiplies_waves(expr))
        out->function = quasi_by_frequency(scope->field, out->function);
    work->place = outer;
}

static const Denotation *compound_value(Denotation *room, const Scope *scope, const Expr *expr)
{
    work_spend(scope->field->work, 1 + expr->count);
    Vacancy vacancy;
    const Denotation *known = memo_find(scope, expr, &vacancy);
    if (known)
        return known;
    if (!vacancy.value) {
        if (expr->span && !scope->memo)
            typed_value(room, scope, expr);
        else
            value_of(room, scope, expr);
        return room;
    }
    if (!polynomial_value(scope, expr, vacancy.value))
        value_of(vacancy.value, scope, expr);
    memo_keep(scope, &vacancy);
    return vacancy.value;
}

Denotation evaluate(const Scope *scope, const Expr *expr)
{
    if (scope->domain)
        return scope->domain->supplied ? supplied_value(scope, expr)
                                       : denote_constant(elementary_value(scope, expr));
    Denotation room;
    return *part_value(&room, scope, expr);
}

Denotation evaluate_difference(const Scope *scope, const Expr *left, const Expr *right)
{
    Denotation first = evaluate(scope, left);
    return denotation_sub(scope, left, first, evaluate(scope, right));
}

Denotation as_argument(const Scope *scope, const Expr *whole, Denotation value)
{
    if (holds_unknown(value))
        reject_nonlinear(scope, whole);
    if (value.kind == DENOTES_MATRIX)
        scope_reject(scope, whole, NULL, "has a vector or a matrix where a number is needed");
    if (value.kind == DENOTES_OPERATOR)
        scope_reject(scope, whole, OUT_OF_REACH, "is not a polynomial in the operator");
    return value;
}

Denotation evaluate_argument_or_transform(const Scope *scope, const Expr *whole, int part)
{
    return as_argument(scope, whole, evaluate(scope, whole->parts[part]));
}

Denotation evaluate_argument(const Scope *scope, const Expr *whole, int part)
{
    Denotation value = evaluate_argument_or_transform(scope, whole, part);
    if (value.kind == DENOTES_TRANSFORM)
        reject_transform(scope, whole);
    return value;
}

Scalar evaluate_constant(const Scope *scope, const Expr *expr)
{
    Denotation value = evaluate(scope, expr);
    if (value.kind != DENOTES_CONSTANT)
        scope_reject(scope, expr, NULL, "should be a constant");
    return value.constant;
}

Quasi evaluate_function(const Scope *scope, const Expr *expr)
{
    Denotation value = evaluate(scope, expr);
    if (value.kind > DENOTES_FUNCTION)
        scope_reject(scope, expr, NULL, "should be a function of the variable alone");
    return function_part(scope->field, value);
}

Quasi evaluate_components(const Scope *scope, const Expr *expr)
{
    return components_part(scope, expr, evaluate(scope, expr));
}

Poly evaluate_operator(const Scope *scope, const Expr *expr)
{
    Denotation value = evaluate(scope, expr);
    if (value.kind != DENOTES_CONSTANT && value.kind != DENOTES_OPERATOR)
        scope_reject(scope, expr, NULL, "should be an operator");
    return operator_part(scope->field, value);
}
