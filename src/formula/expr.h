/* Expression trees: what the reader makes of typed text, and what derivations hand to the printer.
 *
 * A tree is immutable, lives in an arena, and may share subtrees. It knows no arithmetic: a number is its
 * digits, so what the verifier evaluates is what the printer prints. */
#ifndef ODESHEET_FORMULA_EXPR_H
#define ODESHEET_FORMULA_EXPR_H

#include "base/source.h"

#include <stdbool.h>

typedef enum {
    EXPR_NUMBER,     /* text: digits with at most one point, never a sign or an exponent: "12", "0.0015" */
    EXPR_NAME,       /* text: Latin letters or a Greek one's name, then any subscript: "omega_0", "Vin" */
    EXPR_PI,         /* the constant */
    EXPR_E,          /* the constant; exp(x) is the power e^x */
    EXPR_I,          /* the constant; text: its letter, "i" or "j" */
    EXPR_OPERATOR,   /* differentiation; text: its letter, as a rule "D" */
    EXPR_SUM,        /* two parts or more; a - b is a sum with a negation */
    EXPR_NEGATION,   /* one part */
    EXPR_PLUS_MINUS, /* one part, taken with either sign */
    EXPR_PRODUCT,    /* two parts or more, in order */
    EXPR_QUOTIENT,   /* numerator, denominator */
    EXPR_POWER,      /* base, exponent */
    EXPR_ROOT,       /* one part; order: 2 for a square root */
    EXPR_CALL,       /* function: which; its arguments are the parts */
    EXPR_DERIVATIVE, /* one part; order, spelling; text: the variable, which the Leibniz spelling needs */
    EXPR_AT,         /* a function or its derivative, and the point: y'(0); order: 1 for a_n, 2 for a[n] */
    EXPR_APPLY,      /* an operator, and what it acts on: (4 + D) 1/32 */
    EXPR_INTEGRAL,   /* one part, integrated with no constant; text: the variable */
    EXPR_FACTORIAL,  /* one part */
    EXPR_INDEXED,    /* one part, the index; text: the sequence's letter: a_(n+2) */
    EXPR_SERIES,     /* one part, summed over the index `text` from `order` to infinity */
    EXPR_ELLIPSIS,   /* the terms from the power `order` on, in the series of the function named `text` */
    EXPR_BRACKETS,   /* one part, in brackets that are meant to be seen; the reader makes none */
    /* The next two have their argument as the one part, or else the variable and the subscript of u_3(t).
     * Their text is the author's letter: "u", "H", "delta". */
    EXPR_STEP,
    EXPR_IMPULSE,     /* order: how often it is differentiated */
    EXPR_PIECES,      /* a value and its EXPR_INTERVAL in turn; it is zero where no interval reaches */
    EXPR_INTERVAL,    /* text: the variable; order: its IntervalEnds; its parts are the ends that it has */
    EXPR_DEFINITE,    /* an integral: integrand, lower limit, upper limit; text: its own variable */
    EXPR_CONVOLUTION, /* two parts */
    EXPR_TRANSFORM,   /* one part; order: 1 for the Laplace transform, and -1 for its inverse */
    EXPR_MATRIX,      /* its entries row by row; order: the number of columns, which is 1 for a vector */
} ExprKind;

/* A summary counts the number 1 as a kind too, as only that can make a tree untidy. */
enum { KIND_OF_ONE = EXPR_MATRIX + 1 };

_Static_assert(KIND_OF_ONE < 32, "a summary has a bit for each kind");

/* An interval with no end is the "otherwise" of some pieces. A point has one part. */
typedef enum {
    INTERVAL_FROM = 1,
    INTERVAL_TO = 2,
    INTERVAL_FROM_CLOSED = 4,
    INTERVAL_TO_CLOSED = 8,
    INTERVAL_POINT = 16,
} IntervalEnds;

typedef enum {
    CALL_SIN,
    CALL_COS,
    CALL_TAN,
    CALL_SINH,
    CALL_COSH,
    CALL_TANH,
    CALL_LOG, /* the natural logarithm */
    CALL_ARCTAN,
    CALL_ARCSIN,
    CALL_ARCCOS,
    CALL_ABS,
    CALL_RE,
    CALL_IM,
    CALL_OTHER, /* text: the name of a function that is known but never evaluated, such as sec */
    CALL_DETERMINANT,
    /* The rest say what a printed line means, and are never printed themselves. */
    CALL_COEFFICIENT,  /* of the second part, an atom, in the first */
    CALL_MULTIPLICITY, /* of the second part as a root of the first */
    CALL_ROW,          /* of a matrix, by its number from 1 */
    CALL_RANK,
    CALL_PARTIAL, /* the derivative of the first part by the second, a variable or an unknown function */
} CallKind;

/* The `order` of a name: how it is marked as a vector's. */
typedef enum { VECTOR_NONE, VECTOR_BOLD, VECTOR_ARROW } VectorMark;

typedef enum {
    SPELLING_PRIMES,
    SPELLING_DOTS,
    SPELLING_LEIBNIZ,
    SPELLING_OPERATOR,
    SPELLING_DIFFERENTIAL, /* the dx and dy of M dx + N dy = 0, whose values are 1 and y' */
} Spelling;

/* What a whole tree holds, so that most questions about it need no walk. Trees that are the same have the
 * same summary. */
typedef struct {
    uint32_t kinds; /* a bit for each ExprKind in it */
    uint16_t names; /* a bit for the name_group of each name in it */
    uint16_t hash;
} Summary;

typedef struct Expr Expr;
struct Expr {
    ExprKind kind;
    union {
        CallKind function;
        Spelling spelling; /* never SPELLING_OPERATOR: that is a product with an EXPR_OPERATOR */
    };
    int order;
    int count;
    const char *text;
    const Span *span; /* where it was typed; NULL for a tree that was built */
    Summary summary;  /* zeroed if it has a node that a caller filled in: then ask expr_summary */
    const Expr *parts[];
};

typedef LIST(const Expr *) Exprs;

typedef enum {
    RELATION_EQUAL,
    RELATION_UNEQUAL,
    RELATION_LESS,
    RELATION_GREATER,
    RELATION_NEAR
} RelationKind;

/* A chain a = b = c. In any other kind the last sign is the kind's own: a = b ≈ c, a < b.
 * A single side is just an expression. */
typedef struct {
    RelationKind kind;
    Exprs sides;
    Span span;
} Relation;

typedef LIST(Relation) Relations;

/* A node with room for `count` parts, for the caller to fill in. */
static inline Expr *expr_new(Arena *arena, ExprKind kind, int count)
{
    Expr *expr = arena_take(arena, sizeof(Expr) + (size_t)count * sizeof(const Expr *));
    *expr = (Expr){.kind = kind, .count = count};
    return expr;
}

/* The same node, with parts that the caller may replace. */
Expr *expr_copy(Arena *arena, const Expr *expr);

/* A node that is its kind and text alone. The text is not copied. */
const Expr *expr_leaf(Arena *arena, ExprKind kind, const char *text);
const Expr *expr_name(Arena *arena, const char *name);
const Expr *expr_vector_name(Arena *arena, const char *name, VectorMark mark);
const Expr *expr_integer(Arena *arena, long value);

/* The entries come row by row. */
const Expr *expr_matrix(Arena *arena, Exprs entries, int columns);

/* These keep the structure that they are given, so that substituted formulas stay unsimplified. */
const Expr *expr_unary(Arena *arena, ExprKind kind, const Expr *part);
const Expr *expr_binary(Arena *arena, ExprKind kind, const Expr *first, const Expr *second);
const Expr *expr_call(Arena *arena, CallKind function, const Expr *argument);
const Expr *expr_named_call(Arena *arena, const char *name, const Expr *argument);
const Expr *expr_call2(Arena *arena, CallKind function, const Expr *first, const Expr *second);
const Expr *expr_root(Arena *arena, const Expr *radicand, int order);

/* These tidy as they build: zeros and ones drop out, sums and products are flattened, and a product's
 * sign moves to its front. A NULL operand is left out. */
const Expr *expr_negate(Arena *arena, const Expr *expr);
const Expr *expr_plus(Arena *arena, const Expr *a, const Expr *b);
const Expr *expr_minus(Arena *arena, const Expr *a, const Expr *b);
const Expr *expr_times(Arena *arena, const Expr *a, const Expr *b);
/* The same for a whole number times a factor. */
const Expr *expr_multiple(Arena *arena, long count, const Expr *factor);
const Expr *expr_over(Arena *arena, const Expr *numerator, const Expr *denominator);
const Expr *expr_power(Arena *arena, const Expr *base, int exponent);
/* e to that power, as it is. */
const Expr *expr_exp(Arena *arena, const Expr *exponent);
/* A sum with its first positive term moved to the front: 1 - x for -x + 1. Any other tree stays. */
const Expr *expr_positive_first(Arena *arena, const Expr *sum);
const Expr *expr_sum(Arena *arena, Exprs terms);
const Expr *expr_product_of(Arena *arena, const Expr *const *factors, int count);
const Expr *expr_derivative(Arena *arena, const Expr *function, int order, Spelling spelling,
                            const char *variable);

/* An equation between two sides. */
Relation relation_of(Arena *arena, const Expr *left, const Expr *right);

static inline bool expr_is_number(const Expr *expr, const char *digits)
{
    return expr->kind == EXPR_NUMBER && expr->text[0] == digits[0] &&
           (digits[1] ? strcmp(expr->text, digits) == 0 : !expr->text[1]);
}

enum { NAME_GROUPS = 16 };

/* Names fall into groups by their first two characters. The usual variables have groups of their own, as they
 * are in most trees, and so have the numbered keys, as they are bound most often. */
static inline int name_group(const char *name)
{
    enum { OF_VARIABLES = 2, OF_KEYS = 4, OF_OTHERS = NAME_GROUPS - OF_VARIABLES - OF_KEYS };
    unsigned first = (unsigned char)name[0], second = first ? (unsigned char)name[1] : 0;
    if (first == '#' && second)
        return OF_VARIABLES + (int)((second + 2U * (unsigned char)name[2]) % OF_KEYS);
    if ((first == 'x' || first == 't') && !second)
        return first == 't';
    return OF_VARIABLES + OF_KEYS + (int)((first + 3 * second) % OF_OTHERS);
}

Summary name_summary(const char *name);
Summary expr_summary_from_parts(const Expr *expr);

static inline Summary expr_summary(const Expr *expr)
{
    return expr->summary.kinds ? expr->summary : expr_summary_from_parts(expr);
}

/* Gives summaries to a tree that was filled in by hand. It must be the caller's own, and must not change
 * again. */
void expr_seal(const Expr *expr);

/* True only if no node of the tree has one of the kinds, which are bits. It does not look further than the
 * summary. */
static inline bool expr_plainly_lacks(const Expr *expr, uint32_t kinds)
{
    return expr->summary.kinds && !(expr->summary.kinds & kinds);
}

bool expr_same(const Expr *a, const Expr *b);
bool expr_holds(const Expr *expr, ExprKind kind);
bool expr_mentions(const Expr *expr, const char *name);
int expr_mention_count(const Expr *expr, const char *name);
bool relation_mentions(const Relation *relation, const char *name);

/* The number of nodes: a rough measure of length on the page. */
int expr_size(const Expr *expr);

/* Where it was typed, or nowhere. */
Span expr_span(const Expr *expr);

#endif
