#include "number/linear.h"

#include "number/poly.h"

LinearSystem system_new(Field *field, int rows, int columns)
{
    work_spend(field->work, (int64_t)rows * columns);
    return (LinearSystem){rows, columns, NEW_ARRAY(field->arena, Scalar, rows * columns)};
}

static void swap_rows(LinearSystem system, int first, int second)
{
    for (int j = 0; j < system.columns; j++) {
        Scalar entry = system_row(system, first)[j];
        system_row(system, first)[j] = system_row(system, second)[j];
        system_row(system, second)[j] = entry;
    }
}

/* The number of rows if the column has only zeros from that row on. */
static int pivot_row_from(Field *field, LinearSystem system, int row, int column)
{
    while (row < system.rows && scalar_is_zero(field, system_row(system, row)[column]))
        row++;
    return row;
}

/* One step of Bareiss's elimination, in which the division by the previous pivot is exact. */
static void eliminate(Field *field, LinearSystem system, int pivot_row, int column, Scalar previous)
{
    const Scalar *pivots = system_row(system, pivot_row);
    work_spend(field->work, (int64_t)system.rows * system.columns);
    for (int i = 0; i < system.rows; i++) {
        Scalar *row = system_row(system, i), multiple = row[column];
        for (int j = 0; j < system.columns && i != pivot_row; j++) {
            Scalar cross = j == column ? SCALAR_ZERO
                                       : scalar_sub(field, scalar_mul(field, row[j], pivots[column]),
                                                    scalar_mul(field, multiple, pivots[j]));
            row[j] = scalar_div(field, cross, previous);
        }
    }
}

int system_rank(Field *field, LinearSystem system)
{
    int rank = 0;
    Scalar previous = SCALAR_ONE;
    for (int column = 0; column < system.columns && rank < system.rows; column++) {
        int row = pivot_row_from(field, system, rank, column);
        if (row == system.rows)
            continue;
        swap_rows(system, row, rank);
        LinearSystem rest = {system.rows - rank, system.columns, system_row(system, rank)};
        eliminate(field, rest, 0, column, previous);
        previous = system_row(system, rank++)[column];
    }
    return rank;
}

static bool holds_roots_of_unity(const Field *field, LinearSystem system)
{
    Poly entries = {system.entries, system.rows * system.columns};
    return poly_holds(field, entries) & HOLDS_ROOT_OF_UNITY;
}

/* The first row as the second step leaves it, but with no division: among roots of unity a pivot such as
 * cos(pi/8) would not cancel. `original` has the rows in their present order, as they were at the start. */
static void restore_minors(Field *field, LinearSystem system, LinearSystem original, int column)
{
    const Scalar *first = system_row(original, 0), *second = system_row(original, 1);
    for (int j = 0; j < system.columns; j++)
        system.entries[j] = scalar_sub(field, scalar_mul(field, first[j], second[column]),
                                       scalar_mul(field, first[column], second[j]));
}

Echelon system_reduce(Field *field, LinearSystem system, int unknowns)
{
    Echelon echelon = {0, NEW_ARRAY(field->arena, int, system.rows), SCALAR_ONE};
    LinearSystem original = {0};
    if (holds_roots_of_unity(field, system)) {
        original = system;
        original.entries =
            arena_copy(field->arena, system.entries, sizeof(Scalar) * (size_t)(system.rows * system.columns));
    }
    for (int column = 0; column < unknowns && echelon.rank < system.rows; column++) {
        int row = pivot_row_from(field, system, echelon.rank, column);
        if (row == system.rows)
            continue;
        swap_rows(system, row, echelon.rank);
        if (original.entries)
            swap_rows(original, row, echelon.rank);
        eliminate(field, system, echelon.rank, column, echelon.determinant);
        if (original.entries && echelon.rank == 1)
            restore_minors(field, system, original, column);
        echelon.determinant = system_row(system, echelon.rank)[column];
        echelon.pivot_columns[echelon.rank++] = column;
    }
    for (int i = 0; i < system.rows * system.columns; i++)
        system.entries[i] = scalar_div(field, system.entries[i], echelon.determinant);
    return echelon;
}
