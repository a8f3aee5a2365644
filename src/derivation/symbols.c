#include "derivation/symbols.h"

static Arena *arena_of(const Symbols *symbols)
{
    return symbols->problem->field->arena;
}

/* Whether a taken name is the letter, with or without a subscript. */
static bool letter_is_taken(const Symbols *symbols, const char *letter, size_t length)
{
    EACH (name, symbols->taken)
        if ((*name)[0] == letter[0] && (length == 1 || strncmp(*name, letter, length) == 0) &&
            ((*name)[length] == '\0' || (*name)[length] == '_'))
            return true;
    return false;
}

const char *symbols_reserve(Symbols *symbols, const char *name)
{
    PUSH(arena_of(symbols), symbols->taken, name);
    return name;
}

static const char *take_first(Symbols *symbols, const char *candidates)
{
    for (const char *at = candidates; *at;) {
        size_t length = 1;
        while (at[length] && at[length] != ' ')
            length++;
        if (!letter_is_taken(symbols, at, length))
            return symbols_reserve(symbols, arena_string(arena_of(symbols), at, length));
        at += length + (at[length] == ' ');
    }
    return NULL;
}

const char *symbols_take(Symbols *symbols, const char *candidates)
{
    const char *letter = take_first(symbols, candidates);
    if (!letter)
        letter = take_first(symbols, "A B C F G H J K L M N P R S T U V W X Y Z a b f g h k m n s v w "
                                     "eta zeta theta kappa mu nu xi rho sigma tau chi psi Phi Psi Omega");
    if (!letter)
        work_refuse(symbols->problem->field->work, (Span){0}, "Use subscripts, as in k_1 and k_2.",
                    "this problem leaves no letters free for its derivation");
    return letter;
}

const Expr *symbols_name(Symbols *symbols, const char *candidates)
{
    return expr_name(arena_of(symbols), symbols_take(symbols, candidates));
}

/* The course's name if it is free; NULL otherwise. */
static const char *take_chosen(Symbols *symbols, const Text *chosen)
{
    if (!chosen->chars)
        return NULL;
    const char *name = read_name(symbols->problem->field->work, chosen);
    const char *unknown = symbols->problem->statement.vocabulary.unknown;
    /* A course that writes y_c means x_c where the unknown is x. */
    if (strncmp(name, "y_", 2) == 0)
        name = arena_format(arena_of(symbols), "%.*s%s", (int)strcspn(unknown, "_"), unknown, name + 1);
    return strings_hold(symbols->taken, name) ? NULL : symbols_reserve(symbols, name);
}

const Expr *symbols_solution(Symbols *symbols, const Text *chosen, const char *subscript)
{
    const char *name = take_chosen(symbols, chosen),
               *unknown = symbols->problem->statement.vocabulary.unknown;
    if (!name) {
        Buffer joined = {arena_of(symbols)};
        buffer_add(&joined, unknown);
        buffer_add(&joined, strchr(unknown, '_') ? "" : "_");
        buffer_add(&joined, subscript);
        name = buffer_string(&joined);
        while (strings_hold(symbols->taken, name))
            name = arena_format(arena_of(symbols), "%s%s", name, subscript);
        symbols_reserve(symbols, name);
    }
    return expr_name(arena_of(symbols), name);
}

Series symbols_open_series(Symbols *symbols, Texts chosen, const char *usual)
{
    Series series = {0};
    if (chosen.count == 1) {
        series.letter = take_first(symbols, read_name(symbols->problem->field->work, &chosen.items[0]));
        if (series.letter && strchr(series.letter, '_'))
            series.letter = NULL;
        /* Only C_1, C_2, ... are taken, so the course may have a plain C beside them. */
        if (series.letter)
            symbols->taken.items[symbols->taken.count - 1] =
                arena_format(arena_of(symbols), "%s_", series.letter);
    } else {
        EACH (text, chosen) {
            const char *name = take_chosen(symbols, text);
            if (name)
                PUSH(arena_of(symbols), series.listed, name);
        }
    }
    series.letter = series.letter ? series.letter : symbols_take(symbols, usual);
    return series;
}

Symbols symbols_of(const Problem *problem)
{
    Symbols symbols = {problem};
    EACH (letter, problem->letters)
        symbols_reserve(&symbols, *letter);
    symbols_reserve(&symbols, problem->statement.vocabulary.variable);
    symbols_reserve(&symbols, problem->statement.vocabulary.unknown);
    EACH (unknown, problem->statement.vocabulary.unknowns)
        symbols_reserve(&symbols, *unknown);
    return symbols;
}

/* Goes on from A, B, C through the alphabet, past the letters that mean something else. */
static bool extend_alphabet(Symbols *symbols, Series *series)
{
    const char *last = series->listed.items[series->listed.count - 1];
    for (char letter[] = {last[0], '\0'}; !last[1] && !strchr("Zz", letter[0]);) {
        letter[0]++;
        const char *name = strchr("eiloIO", letter[0]) ? NULL : take_first(symbols, letter);
        if (name) {
            PUSH(arena_of(symbols), series->listed, name);
            return true;
        }
    }
    return false;
}

Strings symbols_series(Symbols *symbols, Series *series, int count)
{
    while (series->listed.count < count) {
        if (series->listed.count > 0 && extend_alphabet(symbols, series))
            continue;
        Buffer name = {arena_of(symbols)};
        buffer_add(&name, series->letter);
        buffer_add_char(&name, '_');
        buffer_add_integer(&name, series->listed.count + 1);
        PUSH(arena_of(symbols), series->listed, buffer_string(&name));
    }
    return (Strings){series->listed.items, count};
}

const Expr *symbols_part(const Symbols *symbols, const Expr *whole, int number)
{
    const char *name =
        arena_format(arena_of(symbols), "%s%s%d", whole->text, strchr(whole->text, '_') ? "" : "_", number);
    while (strings_hold(symbols->taken, name))
        name = arena_format(arena_of(symbols), "%sp", name);
    return expr_name(arena_of(symbols), name);
}

Symbols symbols_borrow(const Symbols *symbols)
{
    Symbols copy = *symbols;
    /* With no room to spare, the list moves before it grows. */
    copy.taken.capacity = 0;
    return copy;
}
