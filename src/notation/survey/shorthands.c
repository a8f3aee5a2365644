/* Clauses that give a letter its value, as "with tau = RC" and "where k = 2" do. The letter is then read as
 * that value wherever it stands. */
#include "formula/lexicon.h"
#include "notation/grammar/parser.h"
#include "notation/systems/systems.h"

enum { MOST_DEFINITIONS = 20, LARGEST_VALUE = 100, LARGEST_MATRIX_VALUE = 600 };

static TokenRun value_in(const TokenRun *definition)
{
    return run_part(definition, definition->first + 2, definition->end);
}

static bool can_vary(const char *name, const Vocabulary *vocabulary)
{
    return is_one_of(name, "x t") || vocabulary_has_unknown(vocabulary, name) ||
           same_string(name, vocabulary->variable) || same_string(name, vocabulary->operator_letter);
}

/* Whether the value is a matrix; or is constant, and has no number with a stray letter after it, which may be
 * a unit. */
static bool has_plain_value(TokenRuns clauses, const TokenRun *definition, const Vocabulary *vocabulary)
{
    TokenRun tokens = value_in(definition), *value = &tokens;
    if (vocabulary->unknowns.count && find_matrix(value) >= 0)
        return true;
    if (value->end - value->first > LARGEST_VALUE)
        return false;
    for (int i = value->first; i < value->end; i++) {
        const Token *token = token_at(value, i);
        const char *name = letter_at(value, i);
        if (token_relates(token) || token->kind == TOKEN_PRIME || token->kind == TOKEN_DERIVE ||
            (name && can_vary(name, vocabulary)))
            return false;
        if (name && token_is(value, i - 1, TOKEN_NUMBER) && !is_one_of(name, "pi e") &&
            !clauses_hold_letter(clauses, definition, name))
            return false;
    }
    return value->first < value->end;
}

/* A letter that nothing uses may still abbreviate those of the equation, for the answer's sake. */
static bool defines(TokenRuns clauses, const TokenRun *clause, const Vocabulary *vocabulary, Strings given)
{
    const char *name = letter_at(clause, clause->first);
    const Token *sign = token_at(clause, clause->first + 1);
    TokenRun value = value_in(clause);
    if (!name || !token_equates(sign) || can_vary(name, vocabulary) || is_one_of(name, "pi e") ||
        (strings_hold(given, name) && !name_is_long(name)) || !has_plain_value(clauses, clause, vocabulary))
        return false;
    const char *first = letter_at(&value, run_find(&value, TOKEN_LETTER));
    return clauses_hold_letter(clauses, clause, name) ||
           (first && !is_among(name, name_stem_length(name), vocabulary->unknown) &&
            run_find_letter(&clauses.items[0], first) >= 0);
}

static bool needs_one_of(const TokenRun *definition, TokenRuns waiting)
{
    TokenRun value = value_in(definition);
    EACH (other, waiting)
        if (run_find_letter(&value, letter_at(other, other->first)) >= 0)
            return true;
    return false;
}

static _Noreturn void refuse_definition(const TokenRun *definition, const char *mend, const char *complaint)
{
    work_refuse(definition->work, run_whole_span(definition), mend, "the value of %s %s",
                letter_at(definition, definition->first), complaint);
}

static void define(Statement *statement, const TokenRun *definition)
{
    Arena *arena = definition->work->arena;
    const char *name = letter_at(definition, definition->first);
    EACH (shorthand, statement->vocabulary.shorthands)
        if (same_string(shorthand->name, name))
            refuse_definition(definition, "Set one problem for each value, or use `vary`.", "is given twice");
    TokenRun tokens = value_in(definition);
    Parser parser = parser_start(&tokens, &statement->vocabulary, READING_CONDITION);
    const Expr *value = parse_part(&parser, &tokens);
    int largest = find_matrix(&tokens) < 0 ? LARGEST_VALUE : LARGEST_MATRIX_VALUE;
    if (expr_size(value) > largest)
        refuse_definition(definition, "Write a shorter one.",
                          arena_format(arena, "is past the limit of %d numbers, letters and signs", largest));
    statement->decimals |= parser.decimals;
    PUSH(arena, statement->vocabulary.shorthands, (Shorthand){name, value});
}

void take_shorthands(Statement *statement, TokenRuns *clauses, Strings given)
{
    Arena *arena = clauses->items[0].work->arena;
    /* More clauses than that are refused as conditions, and each would be sought in all the others. */
    if (clauses->count == 1 || clauses->count > HIGHEST_ORDER)
        return;
    TokenRuns rest = {0}, waiting = {0};
    EACH (clause, *clauses) {
        if (clause > clauses->items && defines(*clauses, clause, &statement->vocabulary, given))
            PUSH(arena, waiting, *clause);
        else
            PUSH(arena, rest, *clause);
        if (waiting.count > MOST_DEFINITIONS)
            refuse_definition(clause, "Put the values into the equation.",
                              arena_format(arena, "is past the limit of %d definitions", MOST_DEFINITIONS));
    }
    *clauses = rest;
    while (waiting.count) {
        int next = 0;
        while (next < waiting.count && needs_one_of(&waiting.items[next], waiting))
            next++;
        if (next == waiting.count)
            refuse_definition(waiting.items, "Give one of the letters a number.", "depends on itself");
        define(statement, &waiting.items[next]);
        waiting.items[next] = waiting.items[--waiting.count];
    }
}

void free_constants(Vocabulary *vocabulary)
{
    int kept = 0;
    EACH (shorthand, vocabulary->shorthands)
        if (!is_among(shorthand->name, name_stem_length(shorthand->name), "A B C c K"))
            vocabulary->shorthands.items[kept++] = *shorthand;
    vocabulary->shorthands.count = kept;
}
