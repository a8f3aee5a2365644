/* Clauses that define a function, as "where f(t) = t for t < 1, 0 otherwise" does, or that give its period.
 */
#include "formula/lexicon.h"
#include "notation/grammar/parser.h"
#include "notation/laplace/laplace.h"
#include "notation/systems/systems.h"

/* The index of the = after `f` or `f(t)`, or -1. */
static int sign_after_name(const TokenRun *clause)
{
    int sign = clause->first + (lone_argument(clause, clause->first + 1) ? 4 : 1);
    return letter_at(clause, clause->first) && token_equates(token_at(clause, sign)) ? sign : -1;
}

const char *defined_function(const TokenRun *clause)
{
    int sign = sign_after_name(clause);
    if (sign < 0)
        return NULL;
    const char *name = letter_at(clause, clause->first), *argument = lone_argument(clause, clause->first + 1);
    TokenRun value = run_part(clause, sign + 1, clause->end);
    bool varies = argument ? !same_string(argument, "pi")
                           : run_find_letter(&value, "t") >= 0 || run_find_letter(&value, "x") >= 0;
    return varies && !is_one_of(name, "x t e pi") && run_find_letter(&value, name) < 0 ? name : NULL;
}

static void list_functions(Vocabulary *vocabulary, TokenRuns clauses)
{
    for (int i = 1, tried = 0; i < clauses.count; i++) {
        const TokenRun *clause = &clauses.items[i];
        const char *name = defined_function(clause), *argument = lone_argument(clause, clause->first + 1);
        if (!name || find_matrix(clause) >= 0 || (argument && !same_string(argument, vocabulary->variable)) ||
            vocabulary_has_unknown(vocabulary, name) || same_string(name, vocabulary->variable))
            continue;
        Span span = run_whole_span(clause);
        if (++tried > MOST_FUNCTIONS)
            work_refuse(clause->work, span, "Put their formulas into the equation.",
                        "this is past the limit of %d functions", MOST_FUNCTIONS);
        if (strings_hold(vocabulary->functions, name))
            work_refuse(clause->work, span,
                        "Give each piece its interval, as in `0 for t < 1, 1 for t >= 1`.",
                        "%s is defined twice", name);
        if (clauses_hold_letter(clauses, clause, name))
            PUSH(clause->work->arena, vocabulary->functions, name);
    }
}

/* Whether a letter always has an argument, and somewhere t alone or the variable of an integral. */
static bool is_general(TokenRuns clauses, const char *name)
{
    bool general = false;
    EACH (clause, clauses)
        for (int i = clause->first; i < clause->end; i++) {
            if (!token_is_letter(clause, i, name))
                continue;
            bool convolved = token_is(clause, i + 1, TOKEN_TIMES) || token_is(clause, i - 1, TOKEN_TIMES);
            int close = token_is(clause, i + 1, TOKEN_CLOSE) ? i + 1 : i + 3;
            bool applied = convolved && token_is(clause, close, TOKEN_CLOSE) &&
                           same_string(lone_argument(clause, close + 1), "t");
            if (clause > clauses.items || (!applied && !token_opens(clause, i + 1, '(')))
                return false;
            TokenRun argument = run_part(clause, i + 1, token_past(clause, i + 1));
            general |= applied || same_string(lone_argument(clause, i + 1), "t") ||
                       run_find(&argument, TOKEN_DUMMY) >= 0;
        }
    return general;
}

const char *find_input(Vocabulary *vocabulary, TokenRuns clauses)
{
    static const char *const USUAL[] = {"f", "g", "h", "F", "G", "r"};
    for (int i = 0; i < COUNT_OF(USUAL) && same_string(vocabulary->variable, "t"); i++)
        if (!vocabulary_has_unknown(vocabulary, USUAL[i]) && !strings_hold(vocabulary->letters, USUAL[i]) &&
            is_general(clauses, USUAL[i])) {
            PUSH(clauses.items->work->arena, vocabulary->functions, USUAL[i]);
            vocabulary->steps = true;
            return USUAL[i];
        }
    return NULL;
}

void mark_statement(Vocabulary *vocabulary, TokenRuns clauses, Setting setting)
{
    list_functions(vocabulary, clauses);
    mark_jumps(clauses, vocabulary, true);
    EACH (clause, clauses) {
        mark_convolutions(clause, vocabulary, setting);
        show_dummies(clause);
    }
}

/* The tree with f(t) for each f that is defined. */
static const Expr *with_arguments(Arena *arena, const Expr *expr, const Vocabulary *vocabulary)
{
    if (expr->kind == EXPR_NAME && strings_hold(vocabulary->functions, expr->text)) {
        Expr *variable = expr_copy(arena, expr);
        variable->text = vocabulary->variable;
        return function_at(arena, expr, variable);
    }
    Expr *copy = expr_copy(arena, expr);
    for (int i = expr->kind == EXPR_AT; i < expr->count; i++)
        copy->parts[i] = with_arguments(arena, expr->parts[i], vocabulary);
    return copy;
}

static void give_arguments(Arena *arena, Relation *relation, const Vocabulary *vocabulary)
{
    EACH (side, relation->sides)
        *side = with_arguments(arena, *side, vocabulary);
}

/* A remark such as 0 < t < 1 after a formula makes it the one piece of its function; t > 0 says nothing. */
static void restrict_to(Statement *statement, Relation *definition, const TokenRun *remark)
{
    const Expr *value = definition->sides.items[1];
    const Token *last = token_at(remark, remark->end - 1);
    bool named_set = token_relates(last) && !strchr(")][", remark->text->chars[last->to - 1]);
    if (value->kind == EXPR_PIECES || !is_remark(remark) || named_set ||
        run_find_letter(remark, statement->vocabulary.variable) < 0)
        return;
    Parser parser = parser_start(remark, &statement->vocabulary, READING_EQUATION);
    const Expr *interval = parse_interval(&parser);
    if (!(interval->order & INTERVAL_TO) && (interval->count == 0 || expr_is_number(interval->parts[0], "0")))
        return;
    Expr *pieces =
        expr_copy(remark->work->arena, expr_binary(remark->work->arena, EXPR_PIECES, value, interval));
    pieces->span = value->span;
    definition->sides.items[1] = pieces;
    statement->decimals |= parser.decimals;
    statement->vocabulary.steps = true;
}

static void check_independence(Work *work, const Statement *statement, const Relation *definition)
{
    const char *name = definition->sides.items[0]->parts[0]->text;
    if (mentions_unknown(definition->sides.items[1], &statement->vocabulary))
        work_refuse(work, definition->span, "Write its formula into the equation.",
                    "%s depends on the unknown", name);
}

/* Definitions may use one another, but not in a circle. */
static void check_circles(Work *work, Relations definitions)
{
    bool settled[MOST_FUNCTIONS] = {0};
    for (int round = 0; round < definitions.count; round++)
        for (int i = 0; i < definitions.count; i++) {
            bool waits = false;
            for (int j = 0; j < definitions.count && !settled[i]; j++)
                waits |= !settled[j] && expr_mentions(definitions.items[i].sides.items[1],
                                                      definitions.items[j].sides.items[0]->parts[0]->text);
            settled[i] = !waits;
        }
    for (int i = 0; i < definitions.count; i++)
        if (!settled[i])
            work_refuse(work, definitions.items[i].span, "Give one of the functions a formula of its own.",
                        "this function depends on itself");
}

static void define(Statement *statement, const TokenRun *clause, const TokenRun *next)
{
    Arena *arena = clause->work->arena;
    Relation definition = read_clause(statement, clause, READING_EQUATION);
    if (next)
        restrict_to(statement, &definition, next);
    give_arguments(arena, &definition, &statement->vocabulary);
    check_independence(clause->work, statement, &definition);
    PUSH(arena, statement->definitions, definition);
}

/* Periods */

/* The T of the side f(t + T) or f(t - T) at an index; empty if it has another shape. */
static TokenRun shift_at(const TokenRun *clause, int index, const char *variable)
{
    bool shifted = token_opens(clause, index + 1, '(') && token_is_letter(clause, index + 2, variable) &&
                   (token_is(clause, index + 3, TOKEN_PLUS) || token_is(clause, index + 3, TOKEN_MINUS));
    return run_part(clause, index + 4, shifted ? token_past(clause, index + 1) - 1 : index + 4);
}

/* The T of `period T`, f(t + T) = f(t) and f(t) = f(t + T); empty for any other clause. */
static TokenRun period_in(const TokenRun *clause, const char *variable)
{
    int first = clause->first, sign = token_past(clause, first + 1), second = sign + 1;
    if (token_is(clause, first, TOKEN_PERIOD)) {
        int equals = first + 1 + token_is(clause, first + 1, TOKEN_LETTER);
        return run_part(clause, token_equates(token_at(clause, equals)) ? equals + 1 : first + 1,
                        clause->end);
    }
    bool repeats = letter_at(clause, first) && token_is_letter(clause, second, letter_at(clause, first)) &&
                   token_equates(token_at(clause, sign)) && token_past(clause, second + 1) == clause->end;
    if (repeats && same_string(lone_argument(clause, second + 1), variable))
        return shift_at(clause, first, variable);
    if (repeats && same_string(lone_argument(clause, first + 1), variable))
        return shift_at(clause, second, variable);
    return run_part(clause, first, first);
}

/* A forcing that is said to have a period needs a name for it. */
static void name_forcing(Statement *statement, TokenRuns clauses)
{
    Work *work = clauses.items->work;
    Vocabulary *vocabulary = &statement->vocabulary;
    const Expr **forcing = &statement->equation.sides.items[1];
    if (expr_mentions(*forcing, vocabulary->unknown) || vocabulary->unknowns.count)
        work_refuse(work, expr_span(*forcing),
                    "Name the function, as in y' + y = f(t), f(t) = ..., period 2.",
                    "it is not clear what has the period");
    if (clauses.count > 1)
        restrict_to(statement, &statement->equation, &clauses.items[1]);
    Expr *name = expr_new(work->arena, EXPR_NAME, 0);
    name->text = free_letter(clauses, vocabulary, "fghFGr");
    name->span = (*forcing)->span;
    PUSH(work->arena, vocabulary->functions, name->text);
    Relation definition = relation_of(work->arena, with_arguments(work->arena, name, vocabulary), *forcing);
    definition.span = expr_span(*forcing);
    PUSH(work->arena, statement->definitions, definition);
    *forcing = definition.sides.items[0];
}

/* The f(t) whose period a clause states. A function that is named there becomes the last to be defined. */
static const Expr *periodic_function(Statement *statement, TokenRuns clauses, const TokenRun *clause)
{
    const char *name = letter_at(clause, clause->first);
    Relations *definitions = &statement->definitions;
    if (statement->form == FORM_FUNCTION && (!name || !strings_hold(statement->vocabulary.functions, name)))
        return statement->equation.sides.items[0];
    if (!name && definitions->count == 0 && statement->form == FORM_EQUATION)
        name_forcing(statement, clauses);
    for (int i = definitions->count - 1; i >= 0; i--) {
        Relation found = definitions->items[i];
        if (name && !same_string(name, found.sides.items[0]->parts[0]->text))
            continue;
        definitions->items[i] = definitions->items[definitions->count - 1];
        definitions->items[definitions->count - 1] = found;
        return found.sides.items[0];
    }
    work_refuse(clause->work, run_whole_span(clause),
                "Define the function over one period, as in f(t) = t for 0 <= t < 1, f(t + 1) = f(t).",
                "a period can be stated only for a function that is defined");
}

static void state_period(Statement *statement, TokenRuns clauses, const TokenRun *clause)
{
    Arena *arena = clause->work->arena;
    TokenRun typed = period_in(clause, statement->vocabulary.variable);
    Span span = run_whole_span(clause);
    if (statement->periodicity.sides.count || run_find_letter(&typed, statement->vocabulary.variable) >= 0)
        work_refuse(clause->work, span, "State one constant period, as in f(t + 2) = f(t).",
                    "this period cannot be used");
    const Expr *function = periodic_function(statement, clauses, clause);
    Parser parser = parser_start(&typed, &statement->vocabulary, READING_CONDITION);
    const Expr *period = parse_part(&parser, &typed);
    parser.at = typed.end;
    const Expr *later = parser_node(&parser, EXPR_SUM, typed.first, function->parts[1], period);
    statement->periodicity = relation_of(arena, function_at(arena, function->parts[0], later), function);
    statement->periodicity.span = span;
    statement->decimals |= parser.decimals;
}

TokenRuns take_functions(Statement *statement, TokenRuns clauses)
{
    Work *work = clauses.items->work;
    const Vocabulary *vocabulary = &statement->vocabulary;
    TokenRuns rest = {0}, periods = {0};
    if (statement->form == FORM_FUNCTION && clauses.count > 1)
        restrict_to(statement, &statement->equation, &clauses.items[1]);
    for (int i = 0; i < clauses.count; i++) {
        const TokenRun *clause = &clauses.items[i];
        const char *name = i ? defined_function(clause) : NULL;
        TokenRun period = period_in(clause, vocabulary->variable);
        bool of_unknown = statement->form == FORM_EQUATION && letter_at(clause, clause->first) &&
                          vocabulary_has_unknown(vocabulary, letter_at(clause, clause->first));
        if (name && strings_hold(vocabulary->functions, name) &&
            statement->definitions.count < MOST_FUNCTIONS)
            define(statement, clause, i + 1 < clauses.count ? clause + 1 : NULL);
        else if (i && !run_is_empty(&period) && !of_unknown)
            PUSH(work->arena, periods, *clause);
        else
            PUSH(work->arena, rest, *clause);
    }
    check_circles(work, statement->definitions);
    if (vocabulary->functions.count) {
        give_arguments(work->arena, &statement->equation, vocabulary);
        EACH (equation, statement->equations)
            give_arguments(work->arena, equation, vocabulary);
    }
    EACH (period, periods)
        state_period(statement, clauses, period);
    return rest;
}
