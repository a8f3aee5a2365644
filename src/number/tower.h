/* The generators of one problem's numbers, and what is known about them. Private to src/number.
 * A generator is defined by earlier ones only. */
#ifndef ODESHEET_NUMBER_TOWER_H
#define ODESHEET_NUMBER_TOWER_H

#include "formula/expr.h"
#include "number/poly.h"
#include "number/sum.h"

typedef enum {
    GENERATOR_PRIME, /* argument: a prime, or a large integer that was not split */
    GENERATOR_PI,
    GENERATOR_LETTER, /* positive, unless it has `either_sign`; a `negative` letter is minus its generator */
    GENERATOR_UNKNOWN,
    GENERATOR_LOG,
    GENERATOR_ARCTAN,
    GENERATOR_EXP,     /* e^argument, which is real */
    GENERATOR_TURN,    /* e^(i argument) */
    GENERATOR_UNITY,   /* e^(i argument), where that is pi */
    GENERATOR_SQRT,    /* argument: a positive sum with no denominator */
    GENERATOR_NAMED,   /* within 2^radius of the argument */
    GENERATOR_WRITTEN, /* the argument, printed as `form`: sin 1 or ln 10, while a form is being built */
    GENERATOR_VARIABLE,
    GENERATOR_JET,      /* the derivative of the function `name` whose order is the argument */
    GENERATOR_BASE,     /* argument: a function with no denominator, which is positive at the sample */
    GENERATOR_INTEGRAL, /* of the argument; from `offset` to the variable, if it has a name */
} GeneratorKind;

typedef struct {
    GeneratorKind kind;
    const char *name;
    Scalar argument;
    unsigned holds;
    bool negative, either_sign;
    uint64_t mark; /* of a letter: its bit in a Reliance */
    double sample; /* of a letter or unknown: see sample.h */
    const Expr *form;
    long radius;
    Poly relation; /* for a named number: a polynomial that has slope × it + offset as a root */
    Scalar slope, offset;
    Scalar value; /* its first power */
} Generator;

/* A norm that reads better as re^2 + im^2 than multiplied out. */
typedef struct {
    Sum norm;
    Scalar re, im;
} Squares;

typedef struct {
    Scalar argument, value;
} WholeLog;

typedef struct {
    Sum sum;
    Factored factored;
} Factoring;

typedef enum { RECALL_RATE, RECALL_DERIVATIVE, RECALL_RECIPROCAL, RECALL_LOG, RECALL_COUNT } RecallKind;

typedef struct {
    Scalar argument, value;
    uint32_t outline;
} Recalled;

struct Tower {
    LIST(Generator) generators;
    int variable;     /* one more than its index, or 0 while there is none */
    bool has_roots;   /* some generator is not free */
    Scalars positive; /* by assumption */
    Scalars nonzero;  /* by general position */
    Scalars assumed;  /* `positive`, as each was given */
    Reliance kept;
    uint64_t declared; /* the marks of the letters whose sign the author gave */
    bool settled;      /* `excluded` is all that a reader is told */
    Sums excluded;
    Sums facings; /* denominators, each the way round that it is written */
    LIST(Squares) squares;
    LIST(WholeLog) logs;
    LIST(Factoring) factorings;            /* of the functions that had a root or a logarithm taken */
    LIST(Recalled) recalled[RECALL_COUNT]; /* results for functions, while the sample stays where it is */
};

static inline const Generator *generator_at(const Field *field, int index)
{
    return &field->tower->generators.items[index];
}

/* The last bit serves for all that have none of their own, so that to rely on one is to rely on them all. */
static inline uint64_t reliance_mark(int place)
{
    return (uint64_t)1 << (place < 63 ? place : 63);
}

/* The index of the generator of that kind, name and argument, which is added if it is new. */
int tower_find(Field *field, Generator wanted);
/* The same for one that has nothing but those three. */
int tower_index(Field *field, GeneratorKind kind, const char *name, Scalar argument);

static inline Scalar generator_value(const Field *field, int index)
{
    return generator_at(field, index)->value;
}

/* The generator that `a` is a multiple of, or NULL. */
const Generator *as_generator(Field *field, Scalar a);

/* arctan t, for a generator that is e^(i arctan t); else NULL. */
const Generator *turned_arctangent(Field *field, int index);

/* z, for a power of an exponential generator that is e^z or e^(iz). */
Scalar power_exponent(Field *field, Power power);

/* The value of a generator that has only a kind and an argument. */
Scalar tower_scalar(Field *field, GeneratorKind kind, Scalar argument);

/* Free generators have no relation that arithmetic reduces by, so they take any exponent. */
bool generator_is_free(const Generator *generator);
bool generator_is_imaginary(const Generator *generator);

/* The sum of two squares that a factor is a constant multiple of, or NULL. */
const Squares *tower_squares(Field *field, Sum factor);

#endif
