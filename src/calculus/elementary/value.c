#include "calculus/elementary/value.h"

#include "calculus/elementary/names.h"
#include "calculus/elementary/series.h"
#include "calculus/elementary/trees.h"
#include "calculus/elementary/zeros.h"
#include "calculus/memo.h"

enum { HIGHEST_DERIVATIVE = 100 };

Scalar domain_variable(const Scope *scope)
{
    return function_variable(scope->field, scope->domain->interval.sample);
}

void reject_not_elementary(const Scope *scope, const Expr *expr)
{
    scope_reject(
        scope, expr, OUT_OF_REACH,
        "is out of reach: a function must be made of powers, exponentials, logarithms, and the circular "
        "and hyperbolic functions, with arcsin, arccos and arctan");
}

const Expr *with_name_replaced(Arena *arena, const Expr *expr, const char *name, const Expr *replacement)
{
    if (expr->kind == EXPR_NAME && same_string(expr->text, name))
        return replacement;
    if (!expr_mentions(expr, name))
        return expr;
    Expr *copy = expr_copy(arena, expr);
    for (int i = 0; i < expr->count; i++)
        copy->parts[i] = with_name_replaced(arena, expr->parts[i], name, replacement);
    return copy;
}

static Scalar quasi_value(const Scope *scope, const Expr *name, Quasi f)
{
    Field *field = scope->field;
    Scalar x = domain_variable(scope), sum = SCALAR_ZERO;
    EACH (mode, f) {
        if (mode->onset || mode->component)
            reject_not_elementary(scope, name);
        sum = scalar_add(field, sum,
                         scalar_mul(field, poly_at(field, mode->factor, x),
                                    scalar_exp(field, scalar_mul(field, mode->rate, x))));
    }
    return sum;
}

/* A hidden name may stand for an operator applied to the problem's unknown. */
OUT_OF_LINE static Scalar function_value(const Scope *scope, const Expr *name, const Denotation *bound)
{
    Field *field = scope->field;
    if (!bound) {
        Scope plain = *scope;
        plain.domain = NULL;
        return evaluate_constant(&plain, name);
    }
    if ((bound->kind != DENOTES_FUNCTION && bound->kind != DENOTES_LINEAR) || bound->kernel)
        reject_not_elementary(scope, name);
    Scalar sum = quasi_value(scope, name, bound->function);
    const char *unknown = name->text[0] == '#' ? scope->domain->unknown : name->text;
    for (int order = 0; order < bound->op.count; order++)
        sum = scalar_add(field, sum,
                         scalar_mul(field, bound->op.items[order], function_unknown(field, unknown, order)));
    return sum;
}

static Scalar name_value(const Scope *scope, const Expr *name)
{
    if (same_string(name->text, scope->variable))
        return domain_variable(scope);
    const Denotation *bound = scope_find_name(scope, name);
    return bound && bound->kind == DENOTES_CONSTANT ? bound->constant : function_value(scope, name, bound);
}

static bool is_in_variable_alone(const Scope *scope, const Expr *expr)
{
    if (expr->kind == EXPR_NAME && !same_string(expr->text, scope->variable))
        return !(scalar_holds(scope->field, name_value(scope, expr)) & (HOLDS_FUNCTION | HOLDS_UNKNOWN));
    for (int i = 0; i < expr->count; i++)
        if (!is_in_variable_alone(scope, expr->parts[i]))
            return false;
    return expr->kind != EXPR_DEFINITE;
}

/* The sign at the sample, which must be that on the whole interval. */
static Sign lasting_sign(const Scope *scope, const Expr *whole, const Expr *part, Scalar value)
{
    Field *field = scope->field;
    Sign sign = scalar_sign(field, value);
    Domain domain = *scope->domain;
    if (domain.interval.local || !scalar_is_function(field, value) || !is_in_variable_alone(scope, part))
        return sign;
    Algebra *a = algebra_new(scope, &domain);
    if (!formula_keeps_sign(a, a->x, &domain.interval, formula_read(a, part)))
        scope_reject(scope, whole, NULL,
                     "may change its formula within the interval, where its argument is zero");
    return sign;
}

static Scalar log_value(const Scope *scope, const Expr *whole, const Expr *argument)
{
    bool barred = argument->kind == EXPR_CALL && argument->function == CALL_ABS;
    Scalar value = elementary_value(scope, barred ? argument->parts[0] : argument);
    if (!barred && !(scope->domain->implies_bars && scalar_is_function(scope->field, value)) &&
        lasting_sign(scope, whole, argument, value) != SIGN_POSITIVE)
        scope_reject(scope, whole, NULL, "takes the logarithm of what is not positive on the interval");
    return function_log(scope->field, value);
}

/* The factors of a divisor stay apart, which keeps the sums small. */
static Scalar reciprocal_value(const Scope *scope, const Expr *whole, const Expr *divisor)
{
    Field *field = scope->field;
    Scalar value = SCALAR_ONE;
    int power;
    if (divisor->kind == EXPR_PRODUCT && !expr_holds(divisor, EXPR_OPERATOR)) {
        for (int i = 0; i < divisor->count; i++)
            value = scalar_mul(field, value, reciprocal_value(scope, whole, divisor->parts[i]));
        return value;
    }
    if (divisor->kind == EXPR_POWER && divisor->parts[1]->kind == EXPR_NUMBER &&
        scalar_to_integer(elementary_value(scope, divisor->parts[1]), &power))
        return scalar_pow(field, reciprocal_value(scope, whole, divisor->parts[0]), power);
    value = elementary_value(scope, divisor);
    if (scalar_is_zero(field, value))
        scope_reject(scope, whole, NULL, "divides by zero");
    return scalar_div(field, SCALAR_ONE, value);
}

static Scalar raised_value(const Scope *scope, const Expr *whole, Scalar exponent)
{
    Field *field = scope->field;
    const Expr *base = whole->parts[0];
    int num, den;
    bool rational = scalar_to_ratio(exponent, &num, &den);
    if (rational && den == 1 && num < 0)
        return scalar_pow(field, reciprocal_value(scope, whole, base), -num);
    Scalar value = elementary_value(scope, base);
    if (!(rational && den % 2) && scalar_is_function(field, value) &&
        lasting_sign(scope, whole, base, value) == SIGN_NEGATIVE)
        scope_reject(scope, whole, NULL, "is not real on the interval");
    return scalar_power(field, value, function_expanded(field, exponent));
}

static Scalar wave_value(Field *field, const WaveRatio *ratio, Scalar angle)
{
    Scalar unit = ratio->hyperbolic ? SCALAR_ONE : SCALAR_I, half = scalar_ratio(field, 1, 2);
    Scalar exponent = scalar_mul(field, unit, function_expanded(field, angle));
    Scalar up = scalar_mul(field, half, scalar_exp(field, exponent)),
           down = scalar_mul(field, half, scalar_exp(field, scalar_negate(field, exponent)));
    return scalar_mul(field,
                      scalar_pow(field, scalar_div(field, scalar_sub(field, up, down), unit), ratio->sines),
                      scalar_pow(field, scalar_add(field, up, down), ratio->cosines));
}

Scalar arc_of(const Scope *scope, const Expr *call, Scalar sine, Scalar square, Sign sign)
{
    Field *field = scope->field;
    if (sign != SIGN_ZERO && sign != SIGN_POSITIVE)
        scope_reject(scope, call, NULL, "needs a number between -1 and 1");
    Scalar right = scalar_div(field, scalar_pi(field), scalar_integer(2));
    Scalar angle = sign == SIGN_ZERO
                       ? scalar_mul(field, sine, right)
                       : scalar_arctan(field, scalar_div(field, sine, scalar_root(field, square, 2)));
    return call->function == CALL_ARCSIN ? angle : scalar_sub(field, right, angle);
}

static Scalar arc_value(const Scope *scope, const Expr *call, Scalar sine)
{
    Field *field = scope->field;
    Arena *arena = field->arena;
    Scalar square = scalar_sub(field, SCALAR_ONE, scalar_pow(field, sine, 2));
    const Expr *radicand = expr_minus(arena, expr_integer(arena, 1), expr_power(arena, call->parts[0], 2));
    return arc_of(scope, call, sine, square, lasting_sign(scope, call, radicand, square));
}

static Scalar size_value(const Scope *scope, const Expr *call, Scalar real)
{
    Sign sign = lasting_sign(scope, call, call->parts[0], real);
    if (sign == SIGN_UNKNOWN)
        function_refuse_sign(scope->field);
    return scalar_mul(scope->field, real, scalar_integer(sign));
}

/* Of a whole power of the variable, in a polynomial. */
static Scalar coefficient_value(const Scope *scope, const Expr *call, Scalar polynomial)
{
    Field *field = scope->field;
    Scalar x = domain_variable(scope), atom = elementary_value(scope, call->parts[1]);
    int power = scalar_degree(field, atom, x);
    if (power < 0 || !scalar_equal(field, atom, scalar_pow(field, x, power)) ||
        scalar_degree(field, polynomial, x) < 0)
        scope_reject(scope, call->parts[1], NULL, "is not a power of the variable in a polynomial");
    return scalar_coefficient(field, polynomial, x, power);
}

static Scalar partial_value(const Scope *scope, const Expr *by, Scalar f)
{
    if (by->kind == EXPR_NAME && same_string(by->text, scope->variable))
        return function_partial(scope->field, f, domain_variable(scope));
    if (by->kind != EXPR_NAME || !same_string(by->text, scope->domain->unknown))
        scope_reject(scope, by, NULL, "is neither the variable nor the unknown");
    return function_partial(scope->field, f, function_unknown(scope->field, by->text, 0));
}

OUT_OF_LINE static Scalar call_value(const Scope *scope, const Expr *call)
{
    Field *field = scope->field;
    if (call->function == CALL_LOG)
        return log_value(scope, call, call->parts[0]);
    Scalar inner = elementary_value(scope, call->parts[0]);
    const WaveRatio *ratio = wave_ratio_of(call);
    if (ratio)
        return wave_value(field, ratio, inner);
    switch (call->function) {
    case CALL_ARCTAN:
        return scalar_arctan(field, inner);
    case CALL_ARCSIN:
    case CALL_ARCCOS:
        return arc_value(scope, call, inner);
    case CALL_ABS:
        if (scalar_is_function(field, inner) && scalar_is_real(field, inner))
            return size_value(scope, call, inner);
        return scalar_root(field, scalar_mul(field, inner, scalar_conjugate(field, inner)), 2);
    case CALL_PARTIAL:
        return partial_value(scope, call->parts[1], inner);
    case CALL_COEFFICIENT:
        return coefficient_value(scope, call, inner);
    default:
        reject_not_elementary(scope, call);
    }
}

int operator_power(const Scope *scope, const Expr *power)
{
    int times;
    if (!scalar_to_integer(elementary_value(scope, power->parts[1]), &times) || times < 0 ||
        times > HIGHEST_DERIVATIVE)
        scope_reject(scope, power, OUT_OF_REACH, "is not a polynomial in the operator");
    return times;
}

/* A tree times a value, where any operator in the tree acts on what follows it. */
static Scalar acting(const Scope *scope, const Expr *expr, Scalar operand)
{
    Field *field = scope->field;
    if (!expr_holds(expr, EXPR_OPERATOR))
        return scalar_mul(field, elementary_value(scope, expr), operand);
    Scalar result = expr->kind == EXPR_SUM ? SCALAR_ZERO : operand;
    switch (expr->kind) {
    case EXPR_OPERATOR:
        return function_derivative(field, operand);
    case EXPR_SUM:
        for (int i = 0; i < expr->count; i++)
            result = scalar_add(field, result, acting(scope, expr->parts[i], operand));
        return result;
    case EXPR_NEGATION:
        return scalar_negate(field, acting(scope, expr->parts[0], operand));
    case EXPR_QUOTIENT:
        return scalar_mul(field, acting(scope, expr->parts[0], operand),
                          reciprocal_value(scope, expr, expr->parts[1]));
    case EXPR_POWER:
        for (int times = operator_power(scope, expr); times > 0; times--)
            result = acting(scope, expr->parts[0], result);
        return result;
    case EXPR_PRODUCT:
        for (int i = expr->count - 1; i >= 0; i--)
            result = acting(scope, expr->parts[i], result);
        return result;
    default:
        reject_not_elementary(scope, expr);
    }
}

static Scalar sum_value(const Scope *scope, const Expr *sum)
{
    Scalar total = elementary_value(scope, sum->parts[0]);
    for (int i = 1; i < sum->count; i++) {
        const Expr *term = sum->parts[i];
        if (term->kind == EXPR_NEGATION)
            total = scalar_sub(scope->field, total, elementary_value(scope, term->parts[0]));
        else
            total = scalar_add(scope->field, total, elementary_value(scope, term));
    }
    return total;
}

static Scalar product_value(const Scope *scope, const Expr *product)
{
    Scalar value = elementary_value(scope, product->parts[product->count - 1]);
    for (int i = product->count - 2; i >= 0; i--)
        value = acting(scope, product->parts[i], value);
    return value;
}

/* The derivative of what a derivative or an integral is taken with respect to. */
static Scalar rate_of(const Scope *scope, const Expr *expr)
{
    if (!expr->text || same_string(expr->text, scope->variable))
        return SCALAR_ONE;
    return function_derivative(scope->field, name_value(scope, expr_name(scope->field->arena, expr->text)));
}

static Scalar derivative_value(const Scope *scope, const Expr *derivative)
{
    Field *field = scope->field;
    Scalar value = elementary_value(scope, derivative->parts[0]), rate = rate_of(scope, derivative);
    if (derivative->order > HIGHEST_DERIVATIVE)
        work_refuse_size(field->work);
    for (int order = derivative->order; order > 0; order--)
        value = scalar_div(field, function_derivative(field, value), rate);
    return value;
}

static Scalar integral_value(const Scope *scope, const Expr *integral)
{
    Field *field = scope->field;
    Scalar integrand =
        scalar_mul(field, elementary_value(scope, integral->parts[0]), rate_of(scope, integral));
    return function_integral(field, integrand, NULL);
}

static Scalar definite_value(const Scope *scope, const Expr *integral)
{
    Field *field = scope->field;
    Scalar x = domain_variable(scope), from = elementary_value(scope, integral->parts[1]);
    if (scalar_is_function(field, from) ||
        !scalar_equal(field, elementary_value(scope, integral->parts[2]), x) ||
        (!same_string(integral->text, scope->variable) && expr_mentions(integral->parts[0], scope->variable)))
        scope_reject(scope, integral, NULL, "is not an integral from a point to the variable");
    const Expr *integrand = with_name_replaced(field->arena, integral->parts[0], integral->text,
                                               expr_name(field->arena, scope->variable));
    return function_integral(field, elementary_value(scope, integrand), &from);
}

static Scalar value_at(const Scope *scope, const Expr *at)
{
    Field *field = scope->field;
    Scalar f = elementary_value(scope, at->parts[0]), point = elementary_value(scope, at->parts[1]);
    bool of_unknown =
        at->parts[1]->kind == EXPR_NAME && same_string(at->parts[1]->text, scope->domain->unknown);
    if ((scope->checking && of_unknown) || scalar_equal(field, point, domain_variable(scope)))
        return f;
    if (scalar_is_function(field, point) || !scalar_is_real(field, point))
        scope_reject(scope, at, OUT_OF_REACH, "is not taken at a known real point");
    return function_at_point(field, f, point);
}

/* 1 for the domain's own interval. Where its ends hold letters, the signs that order them are then on record.
 */
static Scalar interval_value(const Scope *scope, const Expr *shown)
{
    Field *field = scope->field;
    const Interval *interval = &scope->domain->interval;
    const Expr *own = interval_form(field, interval, scope->variable);
    if (!own || interval->local || !expr_same(shown, own))
        scope_reject(scope, shown, NULL, "is not the interval");
    interval_holds(field, interval, interval->anchor);
    return SCALAR_ONE;
}

static Scalar determinant_value(const Scope *scope, const Expr *matrix, int row, unsigned used)
{
    Field *field = scope->field;
    Scalar sum = SCALAR_ZERO;
    for (int column = 0, sign = 1; column < matrix->order; column++) {
        if (used >> column & 1)
            continue;
        Scalar entry = elementary_value(scope, matrix->parts[row * matrix->order + column]);
        if (row + 1 < matrix->order)
            entry = scalar_mul(field, entry, determinant_value(scope, matrix, row + 1, used | 1U << column));
        sum = scalar_add(field, sum, scalar_mul(field, entry, scalar_integer(sign)));
        sign = -sign;
    }
    return sum;
}

/* Only the verifier meets one. */
static bool is_determinant(const Scope *scope, const Expr *call)
{
    const Expr *matrix = call->parts[0];
    return scope->checking && call->function == CALL_DETERMINANT && matrix->kind == EXPR_MATRIX &&
           matrix->count == matrix->order * matrix->order;
}

OUT_OF_LINE static Scalar compound_value(const Scope *scope, const Expr *expr)
{
    Field *field = scope->field;
    Scalar part;
    switch (expr->kind) {
    case EXPR_SUM:
        return sum_value(scope, expr);
    case EXPR_NEGATION:
        return scalar_negate(field, elementary_value(scope, expr->parts[0]));
    case EXPR_BRACKETS:
        return elementary_value(scope, expr->parts[0]);
    case EXPR_PRODUCT:
        return product_value(scope, expr);
    case EXPR_QUOTIENT:
        part = elementary_value(scope, expr->parts[0]);
        return scalar_mul(field, part, reciprocal_value(scope, expr, expr->parts[1]));
    case EXPR_POWER:
        part = elementary_value(scope, expr->parts[1]);
        return expr->parts[0]->kind == EXPR_E ? scalar_exp(field, function_expanded(field, part))
                                              : raised_value(scope, expr, part);
    case EXPR_ROOT:
        return raised_value(scope, expr, scalar_ratio(field, 1, expr->order));
    case EXPR_CALL:
        return is_determinant(scope, expr) ? determinant_value(scope, expr->parts[0], 0, 0)
                                           : call_value(scope, expr);
    case EXPR_DERIVATIVE:
        return derivative_value(scope, expr);
    case EXPR_AT:
        return value_at(scope, expr);
    case EXPR_INTEGRAL:
        return integral_value(scope, expr);
    case EXPR_DEFINITE:
        return definite_value(scope, expr);
    case EXPR_INDEXED:
        return coefficient_element(scope, expr);
    case EXPR_SERIES:
        return power_series_value(scope, expr);
    case EXPR_ELLIPSIS:
        return tail_value(scope, expr);
    case EXPR_INTERVAL:
        return interval_value(scope, expr);
    default:
        reject_not_elementary(scope, expr);
    }
}

OUT_OF_LINE static Scalar placed_value(const Scope *scope, const Expr *expr)
{
    Work *work = scope->field->work;
    work_spend(work, 1 + expr->count);
    Vacancy vacancy;
    const Denotation *known = memo_find(scope, expr, &vacancy);
    if (known)
        return known->constant;
    Span outer = work->place;
    work->place = expr->span ? *expr->span : outer;
    Scalar value = compound_value(scope, expr);
    work->place = outer;
    if (vacancy.value) {
        *vacancy.value = denote_constant(value);
        memo_keep(scope, &vacancy);
    }
    return value;
}

OUT_OF_LINE static Scalar constant_value(const Scope *scope, const Expr *expr)
{
    Scope plain = *scope;
    plain.domain = NULL;
    plain.memo = NULL;
    return evaluate_constant(&plain, expr);
}

Scalar elementary_value(const Scope *scope, const Expr *expr)
{
    ExprKind kind = expr->kind;
    if (kind == EXPR_NAME)
        return name_value(scope, expr);
    if (kind == EXPR_NUMBER)
        return scalar_decimal(scope->field, expr->text);
    if (kind == EXPR_PI || kind == EXPR_E || kind == EXPR_I || kind == EXPR_FACTORIAL)
        return constant_value(scope, expr);
    return placed_value(scope, expr);
}
