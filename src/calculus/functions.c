#include "calculus/functions.h"

#include "calculus/elementary/value.h"
#include "calculus/evaluate.h"
#include "calculus/matrix.h"
#include "calculus/power_series.h"
#include "calculus/sequence.h"
#include "calculus/transform.h"

static _Noreturn void reject_function(const Scope *scope, const Expr *expr)
{
    scope_reject(scope, expr, OUT_OF_REACH,
                 "is out of reach: a forcing must be made of polynomials, exponentials, sines and cosines");
}

static Scalar constant_argument(const Scope *scope, const Expr *whole)
{
    Denotation value = evaluate_argument(scope, whole, 0);
    if (value.kind != DENOTES_CONSTANT)
        reject_function(scope, whole);
    return value.constant;
}

static bool is_exponential(Quasi f)
{
    return f.count == 1 && !f.items[0].onset && poly_degree(f.items[0].factor) == 0;
}

Denotation exponential_power(const Scope *scope, const Expr *whole, Quasi base, Scalar exponent)
{
    Field *field = scope->field;
    int n;
    if (!is_exponential(base) ||
        !(scalar_to_integer(exponent, &n) || scalar_is_real(field, base.items[0].rate)))
        reject_function(scope, whole);
    Mode mode = base.items[0];
    Poly factor = poly_monomial(field, scalar_power(field, mode.factor.items[0], exponent), 0);
    if (field->discrete) {
        Denotation power = sequence_power(scope, whole, base_of_rate(field, mode.rate),
                                          quasi_mode(field, poly_monomial(field, exponent, 1), SCALAR_ZERO));
        return denotation_scale(field, power, poly_leading(factor));
    }
    return denote_function(field, quasi_mode(field, factor, scalar_mul(field, mode.rate, exponent)));
}

/* e^(scale × exponent), for an exponent that is at most linear. */
static Quasi exponential(const Scope *scope, const Expr *whole, Denotation exponent, Scalar scale)
{
    Field *field = scope->field;
    Poly line;
    if (!quasi_to_poly(field, function_part(field, exponent), &line) || poly_degree(line) > 1)
        reject_function(scope, whole);
    Scalar size = scalar_exp(field, scalar_mul(field, poly_coefficient(line, 0), scale));
    Scalar rate = scalar_mul(field, poly_coefficient(line, 1), scale);
    return quasi_mode(field, poly_monomial(field, size, 0),
                      field->discrete ? rate_of_base(field, scalar_exp(field, rate)) : rate);
}

static Denotation raised_transform(const Scope *scope, const Expr *whole, Denotation base, Scalar exponent)
{
    int n;
    if (!scalar_to_integer(exponent, &n))
        reject_transform(scope, whole);
    if (n < 0 && denotation_is_zero(scope->field, base))
        scope_reject(scope, whole, NULL, "divides by zero");
    return denote_transform(scope->field, transform_pow(scope->field, *base.transform, n));
}

/* e^(scale × exponent), for an exponent that is linear in s. */
static Transform transform_exponential(const Scope *scope, const Expr *whole, Denotation exponent,
                                       Scalar scale)
{
    Field *field = scope->field;
    Quasi line;
    Poly p;
    if (!transform_to_quasi(field, *exponent.transform, &line) || !quasi_to_poly(field, line, &p) ||
        poly_degree(p) > 1)
        reject_transform(scope, whole);
    return (Transform){exponential(scope, whole, denote_function(field, line), scale),
                       quasi_constant(field, SCALAR_ONE)};
}

static Denotation hyperbolic_transform(const Scope *scope, const Expr *call, Denotation argument)
{
    Field *field = scope->field;
    Quasi up = transform_exponential(scope, call, argument, SCALAR_ONE).above;
    Quasi down = transform_exponential(scope, call, argument, scalar_integer(-1)).above;
    Quasi even = quasi_add(field, up, down), odd = quasi_sub(field, up, down);
    return denote_transform(
        field, (Transform){call->function == CALL_COSH ? even : odd,
                           call->function == CALL_TANH ? even : quasi_constant(field, scalar_integer(2))});
}

static Denotation raised(const Scope *scope, const Expr *whole, Denotation base, Scalar exponent)
{
    Field *field = scope->field;
    if (base.kind == DENOTES_CONSTANT)
        return denote_constant(scalar_power(field, base.constant, exponent));
    int n;
    if (base.kind == DENOTES_TRANSFORM)
        return raised_transform(scope, whole, base, exponent);
    if (base.kind == DENOTES_MATRIX)
        return matrix_power(scope, whole, base.array, exponent);
    bool natural = scalar_to_integer(exponent, &n) && n >= 0;
    if (natural && n == 1)
        return base;
    if (holds_unknown(base))
        reject_nonlinear(scope, whole);
    if (base.kind == DENOTES_OPERATOR && !natural)
        scope_reject(scope, whole, OUT_OF_REACH, "is not a polynomial in the operator");
    if (base.kind == DENOTES_OPERATOR)
        return denote_operator(poly_pow(field, base.op, n));
    if (!natural || is_exponential(base.function))
        return exponential_power(scope, whole, base.function, exponent);
    return denote_function(field, quasi_pow(field, base.function, n));
}

Denotation radical_value(const Scope *scope, const Expr *root)
{
    Scalar exponent = scalar_div(scope->field, SCALAR_ONE, scalar_integer(root->order));
    return raised(scope, root, evaluate(scope, root->parts[0]), exponent);
}

Denotation power_value(const Scope *scope, const Expr *power)
{
    Field *field = scope->field;
    Denotation exponent = evaluate(scope, power->parts[1]);
    if (exponent.kind == DENOTES_MATRIX && power->parts[0]->kind == EXPR_E)
        return matrix_exponential(scope, power, exponent.array);
    exponent = as_argument(scope, power, exponent);
    if (exponent.kind == DENOTES_TRANSFORM && power->parts[0]->kind != EXPR_E)
        reject_transform(scope, power);
    if (exponent.kind == DENOTES_TRANSFORM)
        return denote_transform(field, transform_exponential(scope, power, exponent, SCALAR_ONE));
    if (power->parts[0]->kind == EXPR_E)
        return denote_function(field, exponential(scope, power, exponent, SCALAR_ONE));
    if (exponent.kind == DENOTES_CONSTANT)
        return raised(scope, power, evaluate(scope, power->parts[0]), exponent.constant);
    Scalar base = constant_argument(scope, power);
    if (field->discrete)
        return sequence_power(scope, power, base, exponent.function);
    if (scalar_sign(field, base) != SIGN_POSITIVE)
        reject_function(scope, power);
    return denote_function(field, exponential(scope, power, exponent, scalar_log(field, base)));
}

/* The sine or cosine, circular or hyperbolic, from two exponentials. */
static Denotation wave_value(const Scope *scope, const Expr *call, CallKind function, Denotation angle)
{
    Field *field = scope->field;
    bool odd = function == CALL_SIN || function == CALL_SINH;
    Scalar unit = function == CALL_SIN || function == CALL_COS ? SCALAR_I : SCALAR_ONE;
    Quasi forward = exponential(scope, call, angle, unit);
    Quasi backward = exponential(scope, call, angle, scalar_negate(field, unit));
    Scalar divisor = scalar_mul(field, scalar_integer(2), odd ? unit : SCALAR_ONE);
    Quasi doubled = (odd ? quasi_sub : quasi_add)(field, forward, backward);
    return denote_function(field, quasi_scale(field, doubled, scalar_div(field, SCALAR_ONE, divisor)));
}

static Scalar wave_ratio(const Scope *scope, const Expr *call, CallKind odd, CallKind even, Scalar angle)
{
    Scalar below = wave_value(scope, call, even, denote_constant(angle)).constant;
    return scalar_div(scope->field, wave_value(scope, call, odd, denote_constant(angle)).constant, below);
}

/* The functions that are within reach only for a constant. */
static Scalar constant_call(const Scope *scope, const Expr *call)
{
    Field *field = scope->field;
    Scalar a = constant_argument(scope, call);
    switch (call->function) {
    case CALL_TAN:
        return wave_ratio(scope, call, CALL_SIN, CALL_COS, a);
    case CALL_LOG:
        return scalar_log(field, a);
    case CALL_ARCTAN:
        return scalar_arctan(field, a);
    case CALL_ARCSIN:
    case CALL_ARCCOS: {
        Scalar square = scalar_sub(field, SCALAR_ONE, scalar_pow(field, a, 2));
        return arc_of(scope, call, a, square, scalar_sign(field, square));
    }
    case CALL_ABS:
        return scalar_root(field, scalar_mul(field, a, scalar_conjugate(field, a)), 2);
    default:
        scope_reject(scope, call, "Write it with sin, cos, exp or ln.",
                     "uses a function that the exact arithmetic does not have");
    }
}

/* A function of the variable, or one of s that has no denominator. */
static Quasi terms_in(const Scope *scope, const Expr *expr, Denotation value)
{
    Quasi terms;
    if (value.kind <= DENOTES_FUNCTION)
        return function_part(scope->field, value);
    if (value.kind != DENOTES_TRANSFORM || !transform_to_quasi(scope->field, *value.transform, &terms))
        scope_reject(scope, expr, NULL, "has no coefficients");
    return terms;
}

/* For a sine or cosine, the mean over its two exponentials picks its share out from its partner's. */
static Scalar atom_coefficient(const Scope *scope, const Expr *call, Denotation whole, Denotation part)
{
    Field *field = scope->field;
    if (whole.kind && part.kind && whole.kind != part.kind)
        scope_reject(scope, call->parts[1], NULL, "is in another variable");
    Quasi f = terms_in(scope, call->parts[0], whole), atom = terms_in(scope, call->parts[1], part);
    Scalar total = SCALAR_ZERO;
    EACH (mode, atom) {
        if (poly_term_count(field, mode->factor) != 1 ||
            (mode > atom.items &&
             !scalar_equal(field, mode->rate, scalar_conjugate(field, atom.items[0].rate))))
            scope_reject(scope, call->parts[1], NULL, "is not an atom");
        Scalar share = poly_coefficient(quasi_factor(field, f, mode->rate), poly_degree(mode->factor));
        total = scalar_add(field, total, scalar_div(field, share, poly_leading(mode->factor)));
    }
    return scalar_div(field, total, scalar_integer(atom.count));
}

static Denotation coefficient_value(const Scope *scope, const Expr *call)
{
    Denotation whole = evaluate(scope, call->parts[0]), atom = evaluate(scope, call->parts[1]);
    if (whole.kind != DENOTES_MATRIX)
        return denote_constant(atom_coefficient(scope, call, whole, atom));
    Array *shares = array_new(scope->field, whole.array->rows, whole.array->columns);
    for (int i = 0; i < shares->rows * shares->columns; i++)
        shares->entries[i] = denote_constant(atom_coefficient(scope, call, whole.array->entries[i], atom));
    return denote_array(shares);
}

/* The real or the imaginary part. */
static Denotation part_value(const Scope *scope, const Expr *call, Denotation whole)
{
    Field *field = scope->field;
    if (whole.kind == DENOTES_MATRIX) {
        Array *parts = array_new(field, whole.array->rows, whole.array->columns);
        for (int i = 0; i < parts->rows * parts->columns; i++)
            parts->entries[i] = part_value(scope, call, whole.array->entries[i]);
        return denote_array(parts);
    }
    if (as_argument(scope, call, whole).kind == DENOTES_TRANSFORM)
        reject_transform(scope, call);
    return denote_function(
        field, (call->function == CALL_RE ? quasi_re : quasi_im)(field, function_part(field, whole)));
}

static Scalar stated_multiplicity(const Scope *scope, const Expr *call)
{
    Poly polynomial = evaluate_operator(scope, call->parts[0]);
    return scalar_integer(
        poly_multiplicity(scope->field, polynomial, evaluate_constant(scope, call->parts[1])));
}

static Quasi function_argument(const Scope *scope, const Expr *whole)
{
    return function_part(scope->field, evaluate_argument(scope, whole, 0));
}

static Denotation hyperbolic_value(const Scope *scope, const Expr *call)
{
    Denotation argument = evaluate_argument_or_transform(scope, call, 0);
    if (argument.kind == DENOTES_TRANSFORM)
        return hyperbolic_transform(scope, call, argument);
    if (call->function != CALL_TANH)
        return wave_value(scope, call, call->function, argument);
    if (argument.kind != DENOTES_CONSTANT)
        reject_function(scope, call);
    return denote_constant(wave_ratio(scope, call, CALL_SINH, CALL_COSH, argument.constant));
}

Denotation call_value(const Scope *scope, const Expr *call)
{
    switch (call->function) {
    case CALL_SIN:
    case CALL_COS:
        return wave_value(scope, call, call->function, evaluate_argument(scope, call, 0));
    case CALL_SINH:
    case CALL_COSH:
    case CALL_TANH:
        return hyperbolic_value(scope, call);
    case CALL_RE:
    case CALL_IM:
        return part_value(scope, call, evaluate(scope, call->parts[0]));
    case CALL_DETERMINANT:
    case CALL_ROW:
    case CALL_RANK:
        return matrix_call_value(scope, call);
    case CALL_COEFFICIENT:
        return coefficient_value(scope, call);
    case CALL_MULTIPLICITY:
        return denote_constant(stated_multiplicity(scope, call));
    default:
        return denote_constant(constant_call(scope, call));
    }
}

Denotation integral_value(const Scope *scope, const Expr *integral)
{
    Field *field = scope->field;
    Poly integrand;
    if (!quasi_to_poly(field, function_argument(scope, integral), &integrand))
        reject_function(scope, integral);
    return denote_function(field, quasi_mode(field, poly_integral(field, integrand), SCALAR_ZERO));
}

Scalar factorial_value(const Scope *scope, const Expr *factorial)
{
    Scalar argument = constant_argument(scope, factorial);
    if (scope->checking && scalar_holds(scope->field, argument) & HOLDS_UNKNOWN)
        return index_factorial(scope, factorial);
    int n;
    if (!scalar_to_integer(argument, &n) || n < 0)
        scope_reject(scope, factorial, NULL, "is not the factorial of a natural number");
    Scalar product = SCALAR_ONE;
    for (; n > 1; n--)
        product = scalar_mul(scope->field, product, scalar_integer(n));
    return product;
}
