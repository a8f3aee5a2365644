/* What an expression can denote, the arithmetic on that, and scopes that give names their values. */
#ifndef ODESHEET_CALCULUS_DENOTATION_H
#define ODESHEET_CALCULUS_DENOTATION_H

#include "calculus/quasi.h"
#include "notation/read.h"

typedef enum {
    DENOTES_CONSTANT,
    DENOTES_FUNCTION, /* of the variable, and not constant */
    DENOTES_OPERATOR, /* a polynomial in D, or in r */
    DENOTES_LINEAR, /* `op` applied to the unknown function, plus `function`, plus any `kernel` ∗ the unknown
                     */
    DENOTES_TRANSFORM, /* a function of s */
    DENOTES_COUPLED,   /* linear in the unknowns of a system */
    DENOTES_MATRIX,    /* or a vector */
} Denotes;

typedef struct Transform Transform;
typedef struct Coupled Coupled;
typedef struct Array Array;

typedef struct {
    Denotes kind;
    union {
        Scalar constant;
        Quasi function;
        const Transform *transform;
        const Coupled *coupled;
        const Array *array;
    };
    Poly op;
    const Quasi *kernel; /* NULL for zero */
} Denotation;

typedef struct Binding Binding;
typedef struct Domain Domain;
typedef struct Memo Memo;

/* The unknown function or a derivative at a point, and the unknown constant that stands for it. */
typedef struct {
    int order;
    Scalar point, symbol;
    int component; /* in a system */
} Sample;

typedef LIST(Sample) Samples;

/* The vector of a system's unknowns. To bind it is to bind each of them too. With no components, it is one
 * function that is taken as a system by itself. */
typedef struct {
    const char *vector;
    Strings components;
} Unknowns;

/* A copy of a scope can be bound further without changing the original. */
typedef struct {
    Field *field;
    const char *variable;
    Denotation variable_value; /* kept apart, as it is asked for most */
    const Binding *bindings;
    const Unknowns *unknowns; /* NULL unless there is a system */
    Strings *new_letters;     /* if set, a name with no binding is a letter, and is listed here */
    Samples *samples;         /* if set, the unknown function may be taken at points, which are listed here */
    /* If set, the name of the one unknown function that may be used. They all denote the same, so two of them
     * would pass for each other. */
    const char **sole_unknown;
    Memo *memo;           /* if set, values are remembered here */
    bool minus;           /* the sign that ± stands for */
    const char *checking; /* set by the verifier to the step's name: a refusal is then a failed self-check */
    const Domain *domain; /* if set, every value is an elementary function on it */
} Scope;

/* `variable` may be NULL, where only constants are meant. */
Scope scope_new(Field *field, const char *variable);
void scope_bind(Scope *scope, const char *name, Denotation value);
/* Leaves a function, or the vector of a system, symbolic. */
void scope_bind_unknown(Scope *scope, const char *name);
void scope_forget(Scope *scope, const char *name);
const Denotation *scope_find(const Scope *scope, const char *name);
/* The same, and quicker, for a tree that is a name. */
const Denotation *scope_find_name(const Scope *scope, const Expr *name);

/* Keeps a derivative of a bound name, until the name is bound again. */
void scope_keep_derivative(Scope *scope, const char *name, int order, Denotation value);

/* The name's value, or a kept derivative of it. `order` is lowered to the derivatives still to take. */
const Denotation *scope_find_derivative(const Scope *scope, const Expr *name, int *order);

/* True only if the names of these groups, which are bits, are bound alike in both. */
bool bindings_agree(const Binding *a, const Binding *b, unsigned groups);

/* The names in a tree that the scope does not know: its arbitrary constants. */
Strings free_names(const Scope *scope, const Expr *expr);

/* Refuses with the expression quoted before the complaint. Only the verifier may pass no expression. */
_Noreturn void scope_reject(const Scope *scope, const Expr *expr, const char *mend, const char *complaint);
_Noreturn void reject_nonlinear(const Scope *scope, const Expr *expr);
_Noreturn void reject_variable_coefficient(const Scope *scope, const Expr *expr);

/* How to mend a system or a recurrence that no method solves. */
extern const char *const GIVE_AN_ANSWER;

static inline Denotation denote_constant(Scalar value)
{
    return (Denotation){DENOTES_CONSTANT, .constant = value};
}

/* These write in place, as copying a value that has just been put together stalls the processor. */
static inline void set_constant(Denotation *out, Scalar value)
{
    memset(out, 0, sizeof *out);
    out->constant = value;
}

static inline void set_parts(Denotation *out, Denotes kind, Poly op, Quasi function)
{
    out->kind = kind;
    out->function.items = function.items;
    out->function.count = function.count;
    out->op.items = op.items;
    out->op.count = op.count;
    out->kernel = NULL;
}

static inline void set_function(Denotation *out, Field *field, Quasi function)
{
    Poly poly;
    if (function.count < 2 && quasi_to_poly(field, function, &poly) && poly_degree(poly) < 1)
        set_constant(out, poly_leading(poly));
    else
        set_parts(out, DENOTES_FUNCTION, (Poly){0}, function);
}

static inline Denotation denote_function(Field *field, Quasi function)
{
    Denotation value;
    set_function(&value, field, function);
    return value;
}

Denotation denote_operator(Poly op);
Denotation denote_linear(Poly op, Quasi function);
Denotation denote_unknown_function(Field *field);

Denotation with_kernel(Field *field, Denotation linear, Quasi kernel);

static inline bool holds_unknown(Denotation value)
{
    return value.kind == DENOTES_LINEAR || value.kind == DENOTES_COUPLED;
}
static inline Quasi kernel_part(Denotation value)
{
    return value.kernel ? *value.kernel : (Quasi){0};
}

/* A constant passes for either. */
Quasi function_part(Field *field, Denotation value);
Poly operator_part(Field *field, Denotation value);

/* A step at 0 counts as 1. */
bool denotation_is_zero(Field *field, Denotation value);

/* `where` is what a refusal points at, and `out` may be an operand. */
void denotation_sum(Denotation *out, const Scope *scope, const Expr *where, const Denotation *a,
                    const Denotation *b);
void denotation_difference(Denotation *out, const Scope *scope, const Expr *where, const Denotation *a,
                           const Denotation *b);

/* An operator acts on what follows it, unless that is a constant: D 3 is 3D. */
void denotation_product(Denotation *out, const Scope *scope, const Expr *where, const Denotation *a,
                        const Denotation *b);
void denotation_multiple(Denotation *out, Field *field, const Denotation *value, Scalar factor);

/* The same four, by value. */
static inline Denotation denotation_add(const Scope *scope, const Expr *where, Denotation a, Denotation b)
{
    denotation_sum(&a, scope, where, &a, &b);
    return a;
}

static inline Denotation denotation_sub(const Scope *scope, const Expr *where, Denotation a, Denotation b)
{
    denotation_difference(&a, scope, where, &a, &b);
    return a;
}

static inline Denotation denotation_mul(const Scope *scope, const Expr *where, Denotation a, Denotation b)
{
    denotation_product(&a, scope, where, &a, &b);
    return a;
}

static inline Denotation denotation_scale(Field *field, Denotation value, Scalar factor)
{
    denotation_multiple(&value, field, &value, factor);
    return value;
}

Denotation denotation_apply(Field *field, Poly op, Denotation value);

#endif
