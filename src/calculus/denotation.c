#include "calculus/denotation.h"

#include "calculus/coupled.h"
#include "calculus/jumps.h"
#include "calculus/matrix.h"
#include "calculus/transform.h"
#include "formula/print.h"

/* The order of a binding that hides the earlier ones of its name, and has no value. */
enum { FORGOTTEN = -1 };

struct Binding {
    const char *name;
    uint16_t hash; /* that of the name's summary */
    int order;     /* above 0 for a derivative that is kept to save working it out again */
    const Binding *earlier_in_group;
    Denotation value;
    const Binding *latest[NAME_GROUPS]; /* of each name_group, among this one and those before it */
};

Scope scope_new(Field *field, const char *variable)
{
    Scope scope = {field, variable};
    if (variable)
        scope.variable_value = denote_function(field, quasi_atom(field, 1, SCALAR_ZERO));
    return scope;
}

void scope_keep_derivative(Scope *scope, const char *name, int order, Denotation value)
{
    static const Binding none;
    Binding *binding = arena_take(scope->field->arena, sizeof *binding);
    memcpy(binding->latest, (scope->bindings ? scope->bindings : &none)->latest, sizeof binding->latest);
    Summary summary = name_summary(name);
    const Binding **latest = &binding->latest[__builtin_ctz(summary.names)];
    binding->name = name;
    binding->hash = summary.hash;
    binding->order = order;
    binding->value = value;
    binding->earlier_in_group = *latest;
    *latest = scope->bindings = binding;
}

static bool names_vector(const Scope *scope, const char *name)
{
    return scope->unknowns && same_string(name, scope->unknowns->vector);
}

void scope_bind(Scope *scope, const char *name, Denotation value)
{
    scope_keep_derivative(scope, name, 0, value);
    if (value.kind != DENOTES_MATRIX || !names_vector(scope, name))
        return;
    for (int i = 0; i < scope->unknowns->components.count && i < value.array->rows; i++)
        scope_keep_derivative(scope, scope->unknowns->components.items[i], 0, value.array->entries[i]);
}

void scope_bind_unknown(Scope *scope, const char *name)
{
    Field *field = scope->field;
    if (!names_vector(scope, name)) {
        scope_bind(scope, name, denote_unknown_function(field));
        return;
    }
    Array *vector = array_new(field, scope->unknowns->components.count, 1);
    for (int i = 0; i < vector->rows; i++)
        vector->entries[i] = denote_component(field, i + 1);
    scope_bind(scope, name, vector->rows ? denote_array(vector) : denote_component(field, 0));
}

void scope_forget(Scope *scope, const char *name)
{
    scope_keep_derivative(scope, name, FORGOTTEN, (Denotation){0});
}

static inline const Denotation *find(const Scope *scope, const char *name, Summary summary, int *order)
{
    if (same_string(name, scope->variable))
        return &scope->variable_value;
    const Binding *binding = scope->bindings ? scope->bindings->latest[__builtin_ctz(summary.names)] : NULL;
    while (binding &&
           !(binding->hash == summary.hash && binding->order <= *order && same_string(binding->name, name)))
        binding = binding->earlier_in_group;
    if (!binding || binding->order == FORGOTTEN)
        return NULL;
    *order -= binding->order;
    return &binding->value;
}

const Denotation *scope_find_derivative(const Scope *scope, const Expr *name, int *order)
{
    return find(scope, name->text, expr_summary(name), order);
}

const Denotation *scope_find_name(const Scope *scope, const Expr *name)
{
    return find(scope, name->text, expr_summary(name), &(int){0});
}

bool bindings_agree(const Binding *a, const Binding *b, unsigned groups)
{
    for (; groups && a != b; groups &= groups - 1) {
        int group = __builtin_ctz(groups);
        if ((a ? a->latest[group] : NULL) != (b ? b->latest[group] : NULL))
            return false;
    }
    return true;
}

const Denotation *scope_find(const Scope *scope, const char *name)
{
    return find(scope, name, name_summary(name), &(int){0});
}

static void collect_names(const Scope *scope, const Expr *expr, Strings *names)
{
    Scope within;
    if (expr->kind == EXPR_DEFINITE) {
        within = *scope;
        scope_bind(&within, expr->text, denote_constant(SCALAR_ZERO));
        scope = &within;
    }
    work_spend(scope->field->work, 1 + names->count);
    if (expr->kind == EXPR_NAME && !scope_find(scope, expr->text) && !strings_hold(*names, expr->text))
        PUSH(scope->field->arena, *names, expr->text);
    for (int i = 0; i < expr->count; i++)
        collect_names(scope, expr->parts[i], names);
}

Strings free_names(const Scope *scope, const Expr *expr)
{
    Strings names = {0};
    collect_names(scope, expr, &names);
    return names;
}

void scope_reject(const Scope *scope, const Expr *expr, const char *mend, const char *complaint)
{
    Work *work = scope->field->work;
    if (scope->checking) {
        Fault *fault = fault_add(
            work->faults, FAULT_SELF_CHECK, work->place, "a self-check failed in the step `%s`: %s%s%s",
            scope->checking,
            expr ? arena_format(work->arena, "%.300s", printed(work->arena, expr, PRINT_TERMINAL)) : "",
            expr ? " " : "", complaint);
        fault_mend(work->faults, fault, SELF_CHECK_MEND);
        work_leave(work);
    }
    const char *quote =
        expr->span ? span_quote(work->arena, *expr->span) : printed(work->arena, expr, PRINT_TERMINAL);
    work_refuse(work, expr_span(expr), mend, "`%.100s` %s", quote, complaint);
}

Denotation denote_operator(Poly op)
{
    return (Denotation){DENOTES_OPERATOR, .op = op};
}

Denotation denote_linear(Poly op, Quasi function)
{
    return (Denotation){DENOTES_LINEAR, .function = function, .op = op};
}

Denotation denote_unknown_function(Field *field)
{
    Poly op = field->lag ? poly_pow(field, poly_linear(field, scalar_integer(-1)), field->lag)
                         : poly_monomial(field, SCALAR_ONE, 0);
    return denote_linear(op, (Quasi){0});
}

Denotation with_kernel(Field *field, Denotation linear, Quasi kernel)
{
    linear.kernel = quasi_is_zero(kernel) ? NULL : arena_copy(field->arena, &kernel, sizeof kernel);
    return linear;
}

static inline Quasi function_in(Field *field, const Denotation *value)
{
    return value->kind == DENOTES_CONSTANT ? quasi_constant(field, value->constant)
                                           : (Quasi){value->function.items, value->function.count};
}

Quasi function_part(Field *field, Denotation value)
{
    return function_in(field, &value);
}

Poly operator_part(Field *field, Denotation value)
{
    return value.kind == DENOTES_CONSTANT ? poly_monomial(field, value.constant, 0) : value.op;
}

bool denotation_is_zero(Field *field, Denotation value)
{
    if (value.kind == DENOTES_CONSTANT)
        return scalar_is_zero(field, value.constant);
    if (value.kind == DENOTES_TRANSFORM)
        return quasi_is_zero(value.transform->above);
    if (value.kind > DENOTES_TRANSFORM)
        return value.kind == DENOTES_MATRIX && matrix_is_zero(field, value.array);
    return poly_is_zero(value.op) && !value.kernel && quasi_is_zero(jumps_from_zero(field, value.function));
}

/* At least one is more than a function. */
OUT_OF_LINE static Denotation mixed_sum(const Scope *scope, const Expr *where, Denotation a, Denotation b)
{
    Field *field = scope->field;
    Denotes kind = a.kind > b.kind ? a.kind : b.kind, other = a.kind > b.kind ? b.kind : a.kind;
    if (kind > DENOTES_TRANSFORM)
        return (kind == DENOTES_MATRIX ? matrix_add : coupled_add)(scope, where, a, b);
    if (kind == DENOTES_TRANSFORM)
        return denote_transform(
            field, transform_add(field, transform_part(scope, where, a), transform_part(scope, where, b)));
    if (kind == DENOTES_OPERATOR && other != DENOTES_FUNCTION)
        return denote_operator(poly_add(field, operator_part(field, a), operator_part(field, b)));
    if (kind == DENOTES_OPERATOR || other == DENOTES_OPERATOR)
        scope_reject(
            scope, where, OUT_OF_REACH,
            "adds an operator to a function: a variable coefficient, or an operator with nothing to act on");
    Quasi sum = quasi_add(field, function_part(field, a), function_part(field, b));
    return with_kernel(field, denote_linear(poly_add(field, a.op, b.op), sum),
                       quasi_add(field, kernel_part(a), kernel_part(b)));
}

/* Neither has a kernel, and the result is linear in the one unknown. */
static inline bool are_plainly_linear(const Denotation *a, const Denotation *b)
{
    return a->kind == DENOTES_LINEAR && (b->kind <= DENOTES_FUNCTION || b->kind == DENOTES_LINEAR) &&
           !a->kernel && !b->kernel;
}

void denotation_sum(Denotation *out, const Scope *scope, const Expr *where, const Denotation *a,
                    const Denotation *b)
{
    Field *field = scope->field;
    if (a->kind == DENOTES_CONSTANT && b->kind == DENOTES_CONSTANT)
        set_constant(out, scalar_add(field, a->constant, b->constant));
    else if (a->kind <= DENOTES_FUNCTION && b->kind <= DENOTES_FUNCTION)
        set_function(out, field, quasi_add(field, function_in(field, a), function_in(field, b)));
    else if (are_plainly_linear(a, b))
        set_parts(out, DENOTES_LINEAR, poly_add(field, a->op, b->op),
                  quasi_add(field, a->function, function_in(field, b)));
    else
        *out = mixed_sum(scope, where, *a, *b);
}

/* For a transform, a matrix, a system or a convolution. */
OUT_OF_LINE static Denotation mixed_multiple(Field *field, Denotation value, Scalar factor)
{
    if (value.kind == DENOTES_TRANSFORM)
        return denote_transform(
            field, (Transform){quasi_scale(field, value.transform->above, factor), value.transform->below});
    if (value.kind == DENOTES_MATRIX)
        return matrix_scale(field, value.array, factor);
    if (value.kind == DENOTES_COUPLED)
        return denote_coupled(field, (Coupled){quasi_scale(field, value.coupled->operators, factor),
                                               quasi_scale(field, value.coupled->function, factor)});
    value.op = poly_scale(field, value.op, factor);
    value.function = quasi_scale(field, value.function, factor);
    return with_kernel(field, value, quasi_scale(field, *value.kernel, factor));
}

void denotation_multiple(Denotation *out, Field *field, const Denotation *value, Scalar factor)
{
    if (value->kind == DENOTES_CONSTANT)
        set_constant(out, scalar_mul(field, value->constant, factor));
    else if (value->kind == DENOTES_FUNCTION)
        set_function(out, field, quasi_scale(field, value->function, factor));
    else if (value->kind <= DENOTES_LINEAR && !value->kernel)
        set_parts(out, value->kind, poly_scale(field, value->op, factor),
                  quasi_scale(field, value->function, factor));
    else
        *out = mixed_multiple(field, *value, factor);
}

void denotation_difference(Denotation *out, const Scope *scope, const Expr *where, const Denotation *a,
                           const Denotation *b)
{
    Field *field = scope->field;
    if (a->kind == DENOTES_CONSTANT && b->kind == DENOTES_CONSTANT)
        set_constant(out, scalar_sub(field, a->constant, b->constant));
    else if (a->kind <= DENOTES_FUNCTION && b->kind <= DENOTES_FUNCTION)
        set_function(out, field, quasi_sub(field, function_in(field, a), function_in(field, b)));
    else if (are_plainly_linear(a, b))
        set_parts(out, DENOTES_LINEAR, poly_sub(field, a->op, b->op),
                  quasi_sub(field, a->function, function_in(field, b)));
    else
        *out = denotation_add(scope, where, *a, denotation_scale(field, *b, scalar_integer(-1)));
}

/* The derivative of k ∗ y is k(0) y + k' ∗ y. */
static Denotation applied_with_kernel(Field *field, Poly op, Denotation value)
{
    Denotation image = denote_linear(poly_mul(field, op, value.op), quasi_apply(field, op, value.function));
    Quasi kernel = jumps_from_zero(field, *value.kernel), derivative = kernel;
    for (int k = 1; k < op.count; k++) {
        image.op = poly_add_multiple(field, image.op, quasi_at(field, derivative, SCALAR_ZERO),
                                     poly_raise(field, op, -k));
        derivative = quasi_derivative(field, derivative, 1);
    }
    return with_kernel(field, image, quasi_apply(field, op, kernel));
}

Denotation denotation_apply(Field *field, Poly op, Denotation value)
{
    if (value.kind == DENOTES_TRANSFORM)
        work_refuse(field->work, (Span){0}, NULL, "an operator cannot act on a transform");
    if (value.kind > DENOTES_TRANSFORM)
        return value.kind == DENOTES_MATRIX ? matrix_apply(field, op, value.array)
                                            : coupled_apply(field, op, *value.coupled);
    if (value.kernel)
        return applied_with_kernel(field, op, value);
    if (value.kind == DENOTES_OPERATOR)
        return denote_operator(poly_mul(field, op, value.op));
    Quasi image = quasi_apply(field, op, function_part(field, value));
    return value.kind == DENOTES_LINEAR ? denote_linear(poly_mul(field, op, value.op), image)
                                        : denote_function(field, image);
}

static bool may_be_answered(const Scope *scope)
{
    return scope->field->discrete || (scope->unknowns && scope->unknowns->components.count);
}

const char *const GIVE_AN_ANSWER =
    "To set it all the same, ask for its solution and give an `answer`, which is checked by substitution.";

void reject_nonlinear(const Scope *scope, const Expr *expr)
{
    if (may_be_answered(scope))
        scope_reject(scope, expr, GIVE_AN_ANSWER,
                     "is not linear, and only linear problems of this kind are solved");
    scope_reject(scope, expr, OUT_OF_REACH,
                 "is not linear in the unknown, and past the first order only linear equations are solved");
}

void reject_variable_coefficient(const Scope *scope, const Expr *expr)
{
    scope_reject(scope, expr, may_be_answered(scope) ? GIVE_AN_ANSWER : OUT_OF_REACH,
                 "has a variable coefficient, and no method takes one in a problem of this kind");
}

/* Neither is a constant, and at least one is more than a function. */
OUT_OF_LINE static Denotation mixed_product(const Scope *scope, const Expr *where, Denotation a, Denotation b)
{
    Field *field = scope->field;
    if (a.kind == DENOTES_MATRIX || b.kind == DENOTES_MATRIX)
        return matrix_mul(scope, where, a, b);
    if (a.kind == DENOTES_TRANSFORM || b.kind == DENOTES_TRANSFORM)
        return denote_transform(
            field, transform_mul(field, transform_part(scope, where, a), transform_part(scope, where, b)));
    if (a.kind == DENOTES_OPERATOR)
        return denotation_apply(field, a.op, b);
    if (holds_unknown(a) && b.kind == DENOTES_OPERATOR)
        scope_reject(scope, where, NULL, "has an operator with nothing to act on");
    if (holds_unknown(a) && holds_unknown(b))
        reject_nonlinear(scope, where);
    reject_variable_coefficient(scope, where);
}

void denotation_product(Denotation *out, const Scope *scope, const Expr *where, const Denotation *a,
                        const Denotation *b)
{
    Field *field = scope->field;
    if (a->kind == DENOTES_CONSTANT)
        denotation_multiple(out, field, b, a->constant);
    else if (b->kind == DENOTES_CONSTANT)
        denotation_multiple(out, field, a, b->constant);
    else if (a->kind == DENOTES_FUNCTION && b->kind == DENOTES_FUNCTION)
        set_function(out, field, quasi_mul(field, a->function, b->function));
    else
        *out = mixed_product(scope, where, *a, *b);
}
