#include "passage/value_table.h"

#include "base/utf8.h"

static const char *cell_of(Arena *arena, const Formatter *formatter, const Expr *expr)
{
    Buffer cell = {arena};
    print_expr(&cell, expr, &formatter->style);
    return buffer_string(&cell);
}

/* The headings come first. */
static Strings cells_of(Arena *arena, const Formatter *formatter, const Step *step)
{
    Strings cells = {0};
    EACH (heading, step->headings)
        PUSH(arena, cells, cell_of(arena, formatter, *heading));
    EACH (claim, step->claims)
        if (claim_is_displayed(claim))
            PUSH(arena, cells, cell_of(arena, formatter, claim->relation.sides.items[0]));
    return cells;
}

static void add_row(Buffer *array, Strings cells, int first, int columns)
{
    for (int i = 0; i < columns; i++)
        buffer_format(array, "%s{%s}", i ? "&" : "", cells.items[first + i]);
}

void write_table_arrays(Buffer *out, const Formatter *formatter, const Step *step,
                        void (*block)(Buffer *out, const Formatter *formatter, const Buffer *array))
{
    enum { MOST_ROWS = 13 };
    Strings cells = cells_of(out->arena, formatter, step);
    int columns = step->headings.count, rows = cells.count / columns - 1;
    int parts = (rows + MOST_ROWS - 1) / MOST_ROWS, each = (rows + parts - 1) / parts;
    for (int first = 1; first <= rows; first += each) {
        Buffer array = {out->arena};
        buffer_add(&array, "\\begin{array}{");
        for (int i = 0; i < columns; i++)
            buffer_add_char(&array, 'r');
        buffer_add_char(&array, '}');
        add_row(&array, cells, 0, columns);
        for (int row = first; row < first + each && row <= rows; row++) {
            buffer_add(&array, row == first ? "\\\\\\hline\n" : "\\\\\n");
            if (row == first && formatter->style.format == PRINT_PAGE)
                buffer_add(&array, "\\rule{0pt}{2.6ex}");
            add_row(&array, cells, row * columns, columns);
        }
        buffer_add(&array, "\\end{array}");
        block(out, formatter, &array);
    }
}

static int letters_in(const char *text)
{
    int count = 0;
    for (; *text; text++)
        count += !utf8_continues(*text);
    return count;
}

void write_table_lines(Buffer *out, const Formatter *formatter, const Step *step, const char *indent,
                       void (*end_line)(Buffer *out))
{
    Strings cells = cells_of(out->arena, formatter, step);
    int columns = step->headings.count, *widths = NEW_ARRAY(out->arena, int, columns);
    for (int i = 0; i < cells.count; i++)
        if (letters_in(cells.items[i]) > widths[i % columns])
            widths[i % columns] = letters_in(cells.items[i]);
    for (int i = 0; i < cells.count; i++) {
        buffer_format(out, "%s%*s%s", i % columns ? "   " : indent,
                      widths[i % columns] - letters_in(cells.items[i]), "", cells.items[i]);
        if (i % columns == columns - 1)
            end_line(out);
    }
}
