/* Lists of equations, and the calls of solvers, whose arguments come to an equation with its conditions. */
#include "formula/lexicon.h"
#include "notation/programs/script.h"

const char *const SOLVER_NAMES = "dsolve desolve desolve_laplace ode2 contrib_ode ic1 ic2 bc2 DSolve "
                                 "DSolveValue rsolve RSolve RSolveValue "
                                 "solve_rec";

/* They say how to solve, and not what. */
static const char *const OPTIONS = "hint simplify method singsol show_method contrib_ode algorithm laplace "
                                   "explicit IncludeSingularSolutions";

static bool has_sign(const Script *script, Piece piece)
{
    static const char *const SIGNS[] = {"=", "->", "→", "\\[Rule]", "\\[Equal]", ":", ">"};
    for (int i = 0; i < COUNT_OF(SIGNS); i++)
        if (piece_find(script, piece, SIGNS[i]) < piece.to)
            return true;
    return false;
}

/* What a name stands for, however often it was handed on; anything else stands for itself. */
static Piece resolved(const Script *script, Piece piece)
{
    for (const Assignment *assignment; (assignment = assignment_to(script, piece)) != NULL;)
        piece = assignment->value;
    return piece;
}

bool piece_is_statement(const Script *script, Piece piece)
{
    piece = resolved(script, piece);
    while (piece_is_enclosed(script, piece, "[{")) {
        piece = piece_inside(script, piece.from);
        if (has_sign(script, piece))
            return true;
        Pieces parts = piece_parts(script, piece, ", ");
        piece = parts.count ? resolved(script, parts.items[0]) : piece;
    }
    return has_sign(script, piece) || piece_holds(script, piece, "Eq atvalue") ||
           piece_holds(script, piece, SOLVER_NAMES);
}

/* MATLAB parts the names of a list by spaces. */
static Pieces entries_of(const Script *script, Piece list)
{
    Pieces words = piece_parts(script, list, ",; ");
    EACH (word, words)
        if (!assignment_to(script, *word))
            return piece_parts(script, list, ",;");
    return words;
}

/* Adds the entries of a list, and of the lists that it holds or names. */
static void add_entries(Script *script, Pieces *entries, Piece list)
{
    script_enter(script, list);
    Pieces parts = entries_of(script, list);
    EACH (part, parts) {
        const Assignment *assignment = assignment_to(script, *part);
        if (assignment)
            add_entries(script, entries, assignment->value);
        else if (piece_is_enclosed(script, *part, "[{"))
            add_entries(script, entries, piece_inside(script, part->from));
        else
            PUSH(script->work->arena, *entries, *part);
    }
    script->depth--;
}

/* SymPy states a condition as a key and its value. */
static void write_entry(Script *script, Piece entry)
{
    size_t colon = piece_find(script, entry, "=") < entry.to ? entry.to : piece_find(script, entry, ":");
    translate_formula(script, (Piece){entry.from, colon});
    if (colon < entry.to) {
        script_write(script, " = ");
        translate_formula(script, (Piece){colon + 1, entry.to});
    }
    script_write(script, piece_is_statement(script, entry) ? ", " : " = 0, ");
}

/* The keyword of `ics=...` or `Option -> ...`, which is taken off the argument. Empty if it has none. */
static Piece take_keyword(const Script *script, Piece *argument)
{
    Piece word = script_word(script, argument->from),
          rest = piece_trimmed(script, (Piece){word.to, argument->to});
    if (piece_among(script, word, OPTIONS))
        return word;
    if (!piece_among(script, word, "ics func dvar ivar") || script->chars[rest.from] != '=')
        return (Piece){0};
    *argument = piece_trimmed(script, (Piece){rest.from + 1, rest.to});
    return word;
}

void translate_statements(Script *script, Piece piece)
{
    Pieces entries = {0}, parts = piece_parts(script, piece, ",");
    EACH (part, parts) {
        take_keyword(script, part);
        add_entries(script, &entries, *part);
    }
    EACH (entry, entries)
        write_entry(script, *entry);
}

typedef struct {
    Piece name, unknown;
    Pieces values; /* Sage's conditions */
    bool quoted;   /* the equation is a string, as it was in MATLAB's old syntax */
} SolverCall;

static bool is_quoted(const Script *script, Piece piece)
{
    char before = script->text->chars[piece.from - 1];
    return before == '\'' || before == '"';
}

static void name_variable(Script *script, Piece name)
{
    script->result.variable = text_slice(script->work->arena, script->text, name.from, name.to);
}

static _Noreturn void refuse_argument(const Script *script, Piece argument)
{
    Span span = piece_span(script, argument);
    work_refuse(script->work, span,
                "Give the solver one equation, its conditions, the unknown and the variable.",
                "the argument `%s` cannot be read", span_quote(script->work->arena, span));
}

/* An argument that states nothing is y(x), or else first the unknown and then the variable. */
static void take_letter(Script *script, SolverCall *call, Piece entry, bool is_variable)
{
    Piece word = script_word(script, entry.from);
    if (piece_length(word) && piece_is_enclosed(script, (Piece){word.to, entry.to}, "([")) {
        call->unknown = word;
        name_variable(script, piece_inside(script, word.to));
    } else if (!piece_is_word(script, entry) && script->chars[entry.from] != '\\' &&
               script->chars[entry.from] > 0) {
        refuse_argument(script, entry);
    } else if (is_variable || call->unknown.to || is_quoted(script, entry)) {
        name_variable(script, entry);
    } else {
        call->unknown = entry;
    }
}

static void take_argument(Script *script, SolverCall *call, Piece argument, int place)
{
    Piece keyword = take_keyword(script, &argument);
    if (piece_among(script, keyword, OPTIONS))
        return;
    bool conditions = keyword.to ? piece_among(script, keyword, "ics")
                                 : place == 2 && piece_among(script, call->name, "desolve desolve_laplace");
    Pieces entries = {0};
    add_entries(script, &entries, argument);
    EACH (entry, entries) {
        call->quoted |= place == 0 && is_quoted(script, *entry) && !piece_holds(script, *entry, "diff");
        if (place == 0 || piece_is_statement(script, *entry))
            write_entry(script, *entry);
        else if (conditions)
            PUSH(script->work->arena, call->values, *entry);
        else
            take_letter(script, call, *entry, piece_among(script, keyword, "ivar"));
    }
}

/* Sage lists a point and the value of each derivative there. But to desolve, four are two points. */
static void write_values(Script *script, const SolverCall *call)
{
    const Piece *values = call->values.items;
    int count = call->values.count;
    if (count == 1 || (count && !call->unknown.to))
        refuse_argument(script, values[0]);
    bool boundary = count == 4 && piece_among(script, call->name, "desolve");
    for (int i = 1; i < count; i += 1 + boundary) {
        script_write(script, boundary || i == 1 ? "" : "diff(");
        script_copy(script, call->unknown);
        script_write(script, boundary || i == 1 ? "(" : arena_format(script->work->arena, ", %d)(", i - 1));
        translate_formula(script, values[boundary ? i - 1 : 0]);
        script_write(script, ") = ");
        translate_formula(script, values[i]);
        script_write(script, ", ");
    }
}

bool translate_solver(Script *script, Piece name, Pieces arguments)
{
    if (!piece_among(script, name, SOLVER_NAMES))
        return false;
    SolverCall call = {name};
    for (int i = 0; i < arguments.count; i++)
        take_argument(script, &call, arguments.items[i], i);
    write_values(script, &call);
    if (call.quoted && !script->result.variable.chars &&
        !piece_holds(script, piece_inside(script, name.to), "x"))
        script->result.variable = text_named(script->work->arena, "variable", "t");
    return true;
}
