/* Finds which clauses are the equations of a system, and which letters its unknowns. */
#include "formula/lexicon.h"
#include "notation/laplace/laplace.h"
#include "notation/statement.h"
#include "notation/systems/systems.h"

typedef struct {
    TokenRuns clauses;
    Strings given;
    bool operates;        /* D is the operator */
    const char *argument; /* the s of x'(s) in the first clause, which is thus no point */
} Search;

static bool is_operator(const Search *search, const TokenRun *run, int index)
{
    return token_is(run, index, TOKEN_DERIVE) || (search->operates && token_is_letter(run, index, "D"));
}

/* Whether the letter at an index comes after D, D^2 or (D - 1), or stands in D(x). */
static bool is_operated(const Search *search, const TokenRun *run, int index)
{
    enum { LONGEST_OPERATOR = 40 };
    int last = index - 1 - (lone_argument(run, index - 1) != NULL);
    last -= token_is(run, last, TOKEN_TIMES);
    int first = token_is(run, last, TOKEN_CLOSE) ? token_at(run, last)->partner : last;
    if (token_is(run, first - 1, TOKEN_CARET)) {
        last = first - 2;
        first = token_is(run, last, TOKEN_CLOSE) ? token_at(run, last)->partner : last;
    }
    for (int i = first; i <= last && last - first < LONGEST_OPERATOR; i++)
        if (is_operator(search, run, i))
            return !is_operator(search, run, index) && (first < last || !token_is(run, i, TOKEN_DERIVE));
    return false;
}

/* Whether a point comes at an index, or after the braces there. */
static bool is_at_point(const Search *search, const TokenRun *run, int index)
{
    while (token_is(run, index, TOKEN_CLOSE) && token_at(run, index)->value == '{')
        index++;
    const char *argument = lone_argument(run, index);
    bool variable = argument && (is_one_of(argument, "t x") || same_string(argument, search->argument));
    return token_is(run, index, TOKEN_AT) ||
           (!variable && (token_opens(run, index, '(') || token_opens(run, index, '[')));
}

/* The letter that the token at an index differentiates, unless at a point; or NULL. */
static const char *derived_at(const Search *search, const TokenRun *run, int index)
{
    int letter =
        letter_at(run, index) && is_operated(search, run, index) ? index : differentiated_letter(run, index);
    int after = letter > index ? letter + 1 : index + 1;
    if (letter == index)
        order_superscript(run, index + 1, &after);
    return letter < 0 || is_at_point(search, run, after) ? NULL : letter_at(run, letter);
}

static bool is_differential(const Search *search, const TokenRun *clause)
{
    if (defines_operator(clause) || states_value(clause))
        return false;
    for (int i = clause->first; i < clause->end; i++) {
        bool bracketed = token_is(clause, i, TOKEN_PRIME)
                             ? token_is(clause, i - 1, TOKEN_CLOSE) && differentiated_letter(clause, i) < 0 &&
                                   !is_at_point(search, clause, i + 1)
                             : token_is(clause, i, TOKEN_DERIVE) && token_is(clause, i + 1, TOKEN_OPEN);
        const char *name = derived_at(search, clause, i);
        if (bracketed || (name && !same_string(name + name_stem_length(name), "_0")))
            return true;
    }
    return false;
}

static Search search_of(TokenRuns clauses, Strings given)
{
    const TokenRun *first = clauses.items;
    int prime = run_find(first, TOKEN_PRIME);
    bool operates = prime < 0 && run_find_letter(first, "D") >= 0 && !strings_hold(given, "D");
    return (Search){clauses, given, operates, prime < 0 ? NULL : lone_argument(first, prime + 1)};
}

static void add_unknown(Strings *unknowns, const TokenRun *clause, const char *name)
{
    if (unknowns->count <= LARGEST_SYSTEM && !strings_hold(*unknowns, name))
        PUSH(clause->work->arena, *unknowns, name);
}

/* Each equation names its first new letter, so that x' + y' = 1, x' = y has x and then y. */
static Strings derived_letters(const Search *search, TokenRuns equations)
{
    Strings letters = {0};
    for (int pass = 0; pass < 2; pass++)
        EACH (equation, equations)
            for (int i = equation->first, had = letters.count;
                 i < equation->end && (pass || letters.count == had); i++)
                if (derived_at(search, equation, i))
                    add_unknown(&letters, equation, derived_at(search, equation, i));
    return letters;
}

/* A letter with no derivative may be an unknown if it is named as they are: y beside x, or i_2 beside i_1. */
static bool could_be_unknown(const Search *search, const char *name, Strings known)
{
    if (!name || strings_hold(search->given, name) || strings_hold(known, name))
        return false;
    const char *first = known.items[0];
    size_t stem = name_stem_length(name);
    bool numbered = name[stem] && is_digit(name[stem + 1]) && name[stem + 1] != '0';
    return strchr(first, '_')
               ? numbered && strncmp(name, first, stem + 1) == 0
               : is_one_of(first, "x y z") && is_one_of(name, known.count > 1 ? "x y z w" : "y z");
}

/* Whether an equation with no derivative ties an unknown to another letter that could be one. */
static bool is_algebraic(const Search *search, const TokenRun *clause, Strings known)
{
    bool has_known = false;
    int others = 0;
    if (is_remark(clause) || states_value(clause) || find_matrix(clause) >= 0)
        return false;
    for (int i = clause->first; i < clause->end; i++) {
        const char *name = letter_at(clause, i);
        bool is_known = name && strings_hold(known, name);
        if (is_known && is_at_point(search, clause, i + 1 + token_is(clause, i + 1, TOKEN_PRIME)))
            return false;
        has_known |= is_known;
        others += could_be_unknown(search, name, known);
    }
    return has_known && others;
}

typedef struct {
    TokenRuns equations, rest;
    Strings unknowns;
} Sorted;

static Sorted sort_clauses(const Search *search)
{
    Arena *arena = search->clauses.items->work->arena;
    TokenRuns differential = {0};
    EACH (clause, search->clauses)
        if (is_differential(search, clause))
            PUSH(arena, differential, *clause);
    Sorted sorted = {.unknowns = derived_letters(search, differential)};
    EACH (clause, search->clauses)
        if (is_differential(search, clause) ||
            (sorted.unknowns.count && is_algebraic(search, clause, sorted.unknowns)))
            PUSH(arena, sorted.equations, *clause);
        else
            PUSH(arena, sorted.rest, *clause);
    EACH (equation, sorted.equations)
        for (int i = equation->first; i < equation->end; i++)
            if (sorted.unknowns.count && sorted.unknowns.count < sorted.equations.count &&
                could_be_unknown(search, letter_at(equation, i), sorted.unknowns))
                add_unknown(&sorted.unknowns, equation, letter_at(equation, i));
    return sorted;
}

/* The rows of the table at an index, or the cells of its one row. `square` is set if it has several of both.
 */
static int size_of_table(const TokenRun *run, int open, bool *square)
{
    int rows = 0, cells = 1;
    for (int i = open + 1; i < token_at(run, open)->partner; i = token_past(run, i)) {
        rows += !token_is(run, i, TOKEN_ROW) && (i == open + 1 || token_is(run, i - 1, TOKEN_ROW));
        cells += token_is(run, i, TOKEN_CELL);
    }
    *square = rows > 1 && cells > 1;
    return rows > 1 ? rows : cells;
}

/* The size of the first square matrix, or 0. */
static int size_of_matrix(const TokenRun *clause)
{
    bool square = false;
    for (int i = clause->first, size; i < clause->end; i++)
        if (token_opens(clause, i, SHAPE_MATRIX) && (size = size_of_table(clause, i, &square)) > 0 && square)
            return size;
    return 0;
}

static bool has_vectors(const TokenRun *clause)
{
    bool listed = false;
    for (int i = clause->first; i < clause->end; i++) {
        if (token_opens(clause, i, SHAPE_MATRIX) || token_at(clause, i)->vector == VECTOR_ARROW)
            return true;
        listed |= token_is(clause, i, TOKEN_SEPARATOR) ||
                  (token_opens(clause, i, '[') && token_opens(clause, i + 1, '['));
    }
    TokenRun gathered = listed ? gather_lists(clause) : *clause;
    return listed && size_of_matrix(&gathered);
}

bool is_system(TokenRuns clauses, Strings given)
{
    int others = 0;
    EACH (clause, clauses) {
        if (clause > clauses.items && states_value(clause))
            continue;
        if (has_vectors(clause))
            return true;
        others++;
    }
    if (others < 2)
        return false;
    Search search = search_of(clauses, given);
    Sorted sorted = sort_clauses(&search);
    return sorted.equations.count > 1 && sorted.unknowns.count > 1;
}

/* The unknowns */

static _Noreturn void refuse_equation(const TokenRun *equation, const char *mend, const char *complaint)
{
    work_refuse(equation->work, run_whole_span(equation), mend, "%s", complaint);
}

static void check_size(const TokenRun *equation, int size)
{
    if (size > LARGEST_SYSTEM)
        refuse_equation(equation, OUT_OF_REACH,
                        arena_format(equation->work->arena, "this system is past the limit of %d unknowns",
                                     LARGEST_SYSTEM));
}

/* Whether the table at an index has a derivative in it, before it or after it. */
static bool is_derived_table(const TokenRun *run, int open)
{
    int before = open - 1, after = token_past(run, open);
    TokenRun table = run_part(run, open, after);
    while (token_is(run, before, TOKEN_OPEN))
        before--;
    while (token_is(run, after, TOKEN_CLOSE))
        after++;
    return token_is(run, before, TOKEN_DERIVE) || token_is(run, after, TOKEN_PRIME) ||
           run_find(&table, TOKEN_PRIME) >= 0;
}

/* The letters of the first column that is differentiated. None if there is no such column. */
static Strings column_of_unknowns(const TokenRun *equation)
{
    Strings letters = {0};
    int open = find_matrix(equation);
    while (open >= 0 && !is_derived_table(equation, open)) {
        TokenRun rest = run_part(equation, token_past(equation, open), equation->end);
        open = find_matrix(&rest);
    }
    for (int i = open + 1; open >= 0 && i < token_at(equation, open)->partner; i++)
        if (letter_at(equation, i) && !lone_argument(equation, i - 1))
            add_unknown(&letters, equation, letter_at(equation, i));
    return letters;
}

static void name_components(Vocabulary *vocabulary, TokenRuns clauses, const char *vector)
{
    int size = 0;
    EACH (clause, clauses)
        size = size ? size : size_of_matrix(clause);
    if (size == 0)
        refuse_equation(clauses.items, "Write it out, as in x' = [[1, 2], [3, 4]] x, or add `A = ...`.",
                        "this equation between vectors has no matrix");
    check_size(clauses.items, size);
    Arena *arena = clauses.items->work->arena;
    vocabulary->unknown = vector;
    for (int i = 1; i <= size; i++)
        PUSH(arena, vocabulary->unknowns,
             arena_format(arena, "%.*s_%d", (int)name_stem_length(vector), vector, i));
}

/* The vector */

/* X_0 = (1, 2) is X(0) = (1, 2), unless another clause uses X_0. */
static void spell_out_start(TokenRuns clauses, TokenRun *clause)
{
    Arena *arena = clause->work->arena;
    Token name = *token_at(clause, clause->first);
    size_t stem = name_stem_length(name.text);
    if (!same_string(name.text + stem, "_0") || !token_equates(token_at(clause, clause->first + 1)) ||
        clauses_hold_letter(clauses, clause, name.text))
        return;
    Tokens tokens = {0};
    name.text = arena_string(arena, name.text, stem);
    name.glued = false;
    PUSH(arena, tokens, name);
    PUSH(arena, tokens, (Token){TOKEN_OPEN, .value = '(', .from = name.from, name.to});
    PUSH(arena, tokens, (Token){TOKEN_NUMBER, .from = name.from, name.to, "0"});
    PUSH(arena, tokens, (Token){TOKEN_CLOSE, .value = '(', .from = name.from, name.to});
    TokenRun rest = run_part(clause, clause->first + 1, clause->end);
    run_append(&tokens, &rest);
    *clause = run_paired(clause->work, clause->text, tokens);
}

/* The index of the letter that a clause gives a vector as its value at a point, or -1. */
static int vector_in(const Search *search, const TokenRun *clause)
{
    int letter = clause->first;
    while (token_opens(clause, letter, '{'))
        letter++;
    int point = letter + 1;
    while (token_is(clause, point, TOKEN_PRIME) || token_is(clause, point, TOKEN_CLOSE))
        point++;
    return letter_at(clause, letter) && find_matrix(clause) >= 0 && is_at_point(search, clause, point)
               ? letter
               : -1;
}

/* The letter that the conditions give the vector if it is free, and else the x of x_1 or any free letter. */
static void name_vector(const Search *search, Vocabulary *vocabulary, int equations)
{
    TokenRuns clauses = search->clauses, stated = {clauses.items, equations, equations};
    const char *first = vocabulary->unknowns.items[0], *typed = NULL;
    for (int i = equations; i < clauses.count && !typed; i++)
        typed = letter_at(&clauses.items[i], vector_in(search, &clauses.items[i]));
    if (typed && !clauses_hold_letter(stated, NULL, typed))
        vocabulary->unknown = typed;
    else
        vocabulary->unknown =
            free_letter(clauses, vocabulary, first[1] == '_' ? (char[]){*first, 'X', 'w', '\0'} : "xXwz");
    for (int i = equations; i < clauses.count; i++) {
        int letter = vector_in(search, &clauses.items[i]);
        if (letter >= 0 && token_is_letter(&clauses.items[i], letter, typed))
            clauses.items[i].tokens[letter].text = vocabulary->unknown;
    }
}

static VectorMark mark_in(TokenRuns clauses)
{
    EACH (clause, clauses)
        for (int i = clause->first; i < clause->end; i++)
            if (token_at(clause, i)->vector == VECTOR_ARROW)
                return VECTOR_ARROW;
    return VECTOR_BOLD;
}

static void check_count(const Sorted *sorted)
{
    const TokenRun *last = &sorted->equations.items[sorted->equations.count - 1];
    check_size(last, sorted->unknowns.count);
    check_size(last, sorted->equations.count);
    if (sorted->unknowns.count != sorted->equations.count)
        refuse_equation(last, "Give one equation for each unknown, and each condition its point.",
                        arena_format(last->work->arena, "this system has %d equations for %d unknowns",
                                     sorted->equations.count, sorted->unknowns.count));
}

/* The x_3 of two equations in x_1 and x_2 is more likely an unknown that has lost its equation. */
static void warn_of_strays(const Search *search, const Sorted *sorted)
{
    EACH (equation, sorted->equations)
        for (int i = equation->first; i < equation->end; i++) {
            const char *name = letter_at(equation, i);
            if (!could_be_unknown(search, name, sorted->unknowns) || is_one_of(name, "x w"))
                continue;
            fault_report(equation->work->faults, FAULT_WARNING, run_span(equation, i, i + 1),
                         "Add its equation, or declare it under `letters` (--letters on the command line).",
                         "%s is read as a constant, since it has no equation", name);
            return;
        }
}

int find_unknowns(Vocabulary *vocabulary, TokenRuns clauses, Strings given)
{
    enum { MOST_CLAUSES = 100 };
    if (clauses.count > MOST_CLAUSES)
        refuse_equation(&clauses.items[MOST_CLAUSES], "Leave out what the system does not need.",
                        arena_format(clauses.items->work->arena,
                                     "this is past the limit of %d clauses in a system", MOST_CLAUSES));
    resolve_glued_orders(clauses, given);
    Search search = search_of(clauses, given);
    Sorted sorted = sort_clauses(&search);
    int count = sorted.equations.count;
    if (count == 0)
        refuse_equation(clauses.items, "Write the system as in x' = A x.", "this system has no derivative");
    for (int i = 0; i < clauses.count; i++)
        clauses.items[i] = i < count ? sorted.equations.items[i] : sorted.rest.items[i - count];
    for (TokenRun *clause = clauses.items + count; clause < clauses.items + clauses.count; clause++)
        if (letter_at(clause, clause->first) && find_matrix(clause) >= 0)
            spell_out_start(clauses, clause);
    vocabulary->operator_letter = search.operates ? "D" : NULL;
    vocabulary->vector_mark = mark_in(clauses);
    Strings column = count == 1 ? column_of_unknowns(clauses.items) : (Strings){0};
    if (count == 1 && column.count < 2 && sorted.unknowns.count == 1) {
        name_components(vocabulary, clauses, sorted.unknowns.items[0]);
        return 1;
    }
    if (column.count < 2) {
        check_count(&sorted);
        warn_of_strays(&search, &sorted);
    }
    check_size(clauses.items, column.count);
    vocabulary->unknowns = column.count > 1 ? column : sorted.unknowns;
    name_vector(&search, vocabulary, count);
    return count;
}
