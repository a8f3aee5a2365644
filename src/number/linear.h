/* Exact elimination for small linear systems. */
#ifndef ODESHEET_NUMBER_LINEAR_H
#define ODESHEET_NUMBER_LINEAR_H

#include "number/scalar.h"

/* A row for each equation: its coefficients, then any columns that elimination should carry along. */
typedef struct {
    int rows, columns;
    Scalar *entries; /* row by row */
} LinearSystem;

LinearSystem system_new(Field *field, int rows, int columns);

static inline Scalar *system_row(LinearSystem system, int row)
{
    return system.entries + (size_t)row * (size_t)system.columns;
}

typedef struct {
    int rank;
    int *pivot_columns; /* of the first `rank` rows */
    Scalar determinant; /* of the pivot rows and columns, up to its sign: all that was divided by */
} Echelon;

/* Brings the first `unknowns` columns into reduced row echelon form, in place; the other columns follow
 * along. It divides only once at the end, which keeps letters and exponentials from swelling. */
Echelon system_reduce(Field *field, LinearSystem system, int unknowns);

/* Quicker where nothing else is wanted. It too changes the entries. */
int system_rank(Field *field, LinearSystem system);

#endif
