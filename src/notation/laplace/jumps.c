/* Steps and impulses: which letters are such, and the rule that reads them. */
#include "formula/lexicon.h"
#include "notation/grammar/parser.h"
#include "notation/laplace/laplace.h"

static const char *const JUMP_LETTERS = "u H U theta Theta delta";

typedef struct {
    const Vocabulary *vocabulary; /* NULL before the survey */
    bool in_problem;
    bool shifts_capital; /* U(t - 1) is typed, beside which U(t) is no voltage */
    Strings constants;
} Marking;

static bool has_stem(const char *name, const char *stems)
{
    return name && is_among(name, name_stem_length(name), stems);
}

static bool is_variable(const Marking *marking, const TokenRun *run, int index)
{
    const char *name = letter_at(run, index);
    return token_is(run, index, TOKEN_DUMMY) ||
           (name && (marking->vocabulary ? same_string(name, marking->vocabulary->variable)
                                         : is_one_of(name, "t x")));
}

/* Whether the bracket at an index holds the variable, and neither raises it nor takes a function of it. */
static bool holds_shift(const Marking *marking, const TokenRun *run, int open)
{
    enum { FARTHEST_VARIABLE = 30 };
    int end = token_opens(run, open, '(') ? token_at(run, open)->partner : open;
    for (int i = open + 1; i < end && i < open + FARTHEST_VARIABLE; i++) {
        if (is_variable(marking, run, i))
            return !token_is(run, i + 1, TOKEN_CARET);
        if (token_is(run, i, TOKEN_FUNCTION) || token_is(run, i, TOKEN_EXP) || token_is(run, i, TOKEN_CARET))
            break;
    }
    return false;
}

/* The index of the argument of the letter at an index. That of δ follows its order. */
static int argument_of(const TokenRun *run, int index, int *order)
{
    int end = index + 2;
    *order = !has_stem(letter_at(run, index), "delta") ? 0
             : token_is(run, index + 1, TOKEN_PRIME)   ? token_at(run, index + 1)->value
                                                       : order_superscript(run, index + 1, &end);
    return *order ? end : index + 1;
}

/* u_3(t) is a step. U_0(t) is a voltage, and so is u_c(t) where the unknown is another. */
static bool is_indexed_jump(const Marking *marking, const Token *letter)
{
    const char *index = letter->text + name_stem_length(letter->text) + 1;
    const char *symbol = index + strspn(index, "0123456789");
    const char *unknown = marking->vocabulary ? marking->vocabulary->unknown : NULL;
    if (!has_stem(letter->text, "u H delta") && !(letter->script && *letter->text == 'U'))
        return false;
    return !*symbol || same_string(symbol, "pi") ||
           (is_one_of(symbol, "a b c T tau") && !has_stem(letter->text, unknown ? unknown : ""));
}

/* Whether a letter that is the unknown is a step all the same, as the last u of u'' + u = u(t - 1) is. */
static bool is_delayed_unknown(const TokenRun *run, int index)
{
    TokenRun argument = run_part(run, index + 1, token_past(run, index + 1));
    return is_one_of(letter_at(run, index), "u H") && token_is(run, index + 2, TOKEN_LETTER) &&
           token_is(run, index + 3, TOKEN_MINUS) && run_find(&argument, TOKEN_DUMMY) < 0;
}

static bool is_jump(const Marking *marking, const TokenRun *run, int index)
{
    const Token *letter = token_at(run, index);
    const char *name = letter_at(run, index);
    if (!has_stem(name, JUMP_LETTERS))
        return false;
    const Vocabulary *vocabulary = marking->vocabulary;
    int order, open = argument_of(run, index, &order);
    if (!holds_shift(marking, run, open) || (!vocabulary && !order))
        return false;
    bool alone = token_at(run, open)->partner == open + 2;
    if (vocabulary && same_string(name, vocabulary->unknown))
        return is_delayed_unknown(run, index);
    if (vocabulary && (vocabulary_has_function(vocabulary, name) || same_string(name, vocabulary->variable)))
        return false;
    if (name[name_stem_length(name)])
        return alone && is_indexed_jump(marking, letter);
    if (alone && same_string(name, "delta"))
        return true;
    if (strings_hold(marking->constants, name) || (vocabulary && strings_hold(vocabulary->letters, name)))
        return false;
    return !alone || !marking->in_problem || letter->script || marking->shifts_capital ||
           is_one_of(name, "u H");
}

/* The subscript of u_{2\pi}, which the lexer has made part of a name. */
static void add_index(Tokens *out, Arena *arena, const Token *letter)
{
    const char *index = letter->text + name_stem_length(letter->text) + 1;
    size_t digits = strspn(index, "0123456789");
    const Token tokens[] = {{TOKEN_LOWER},
                            {TOKEN_OPEN, .value = '{'},
                            {digits ? TOKEN_NUMBER : TOKEN_END, .text = arena_string(arena, index, digits)},
                            {index[digits] ? TOKEN_LETTER : TOKEN_END, .text = index + digits},
                            {TOKEN_CLOSE, .value = '{'}};
    for (int i = 0; i < COUNT_OF(tokens); i++)
        if (tokens[i].kind != TOKEN_END)
            PUSH(arena, *out,
                 (Token){tokens[i].kind, .value = tokens[i].value, .from = letter->from, letter->to,
                         tokens[i].text});
}

static void warn_of_delay(const TokenRun *run, int index)
{
    Work *work = run->work;
    int end = token_past(run, index + 1);
    fault_report(work->faults, FAULT_WARNING, run_span(run, index, end),
                 arena_format(work->arena, "If that is meant, write Heaviside%s. A delay is out of reach.",
                              run_quote(run, index + 1, end)),
                 "`%s` is read as a step, and not as the unknown at an earlier time",
                 run_quote(run, index, end));
}

static void mark_clause(const Marking *marking, TokenRun *clause)
{
    Arena *arena = clause->work->arena;
    int first = clause->first;
    while (first < clause->end && !is_jump(marking, clause, first))
        first++;
    if (first == clause->end)
        return;
    Tokens out = {0};
    for (int i = clause->first; i < clause->end; i++) {
        Token token = *token_at(clause, i), letter = token;
        if (!is_jump(marking, clause, i)) {
            PUSH(arena, out, token);
            continue;
        }
        if (marking->in_problem && marking->vocabulary &&
            same_string(token.text, marking->vocabulary->unknown))
            warn_of_delay(clause, i);
        size_t stem = name_stem_length(letter.text);
        token.kind = has_stem(letter.text, "delta") ? TOKEN_IMPULSE : TOKEN_STEP;
        token.text = arena_string(arena, letter.text, stem);
        i = argument_of(clause, i, &token.value) - 1;
        PUSH(arena, out, token);
        if (letter.text[stem])
            add_index(&out, arena, &letter);
    }
    *clause = run_paired(clause->work, clause->text, out);
}

void mark_derived_impulses(TokenRuns clauses)
{
    const TokenRun *equation = clauses.items;
    bool other = run_find(equation, TOKEN_RELATION) < 0 || run_find(equation, TOKEN_INTEGRAL) >= 0;
    for (int i = equation->first; i < equation->end; i++)
        other |= token_is(equation, i, TOKEN_DERIVE) || token_is_letter(equation, i, "D") ||
                 (token_is(equation, i, TOKEN_PRIME) && !has_stem(letter_at(equation, i - 1), "delta"));
    for (int i = 0; i < clauses.count && other; i++)
        mark_clause(&(Marking){.in_problem = true}, &clauses.items[i]);
}

static void note_letters(Marking *marking, const TokenRun *clause)
{
    for (int i = clause->first; i < clause->end; i++) {
        const char *name = letter_at(clause, i);
        if (!name || !is_one_of(name, JUMP_LETTERS) || same_string(name, marking->vocabulary->unknown))
            continue;
        int order, open = argument_of(clause, i, &order);
        if (!token_opens(clause, open, '(') && !strings_hold(marking->constants, name))
            PUSH(clause->work->arena, marking->constants, name);
        marking->shifts_capital |= holds_shift(marking, clause, open) && is_one_of(name, "U theta Theta") &&
                                   !lone_argument(clause, open);
    }
}

void mark_jumps(TokenRuns clauses, Vocabulary *vocabulary, bool in_problem)
{
    Marking marking = {vocabulary, in_problem};
    EACH (clause, clauses)
        note_letters(&marking, clause);
    EACH (clause, clauses) {
        mark_clause(&marking, clause);
        for (int i = clause->first; i < clause->end; i++)
            vocabulary->steps |= token_is(clause, i, TOKEN_STEP) || token_is(clause, i, TOKEN_IMPULSE) ||
                                 token_opens(clause, i, SHAPE_PIECES);
    }
    EACH (name, marking.constants)
        if (vocabulary->steps && in_problem && !vocabulary_has_function(vocabulary, *name))
            PUSH(clauses.items->work->arena, vocabulary->letters, *name);
}

const char *variable_of_jumps(const TokenRun *equation, const Vocabulary *vocabulary, Strings given)
{
    for (int i = equation->first; i < equation->end; i++) {
        bool named = token_is(equation, i, TOKEN_STEP) || token_is(equation, i, TOKEN_IMPULSE);
        if (!named && !(token_opens(equation, i + 1, '(') && has_stem(letter_at(equation, i), "u H delta")))
            continue;
        TokenRun argument = run_part(equation, i + 1, token_past(equation, i + 1));
        const char *name = run_find_letter(&argument, "t") >= 0 ? "t" : letter_at(equation, i + 2);
        if (name && (named || is_one_of(name, "t x")) && !vocabulary_has_function(vocabulary, name) &&
            !strings_hold(given, name) && !same_string(name, "pi"))
            return name;
    }
    return NULL;
}

static bool has_impulse_at_zero(const TokenRun *clause)
{
    for (int i = clause->first; i < clause->end; i++)
        if (token_is(clause, i, TOKEN_IMPULSE) &&
            (lone_argument(clause, i + 1) ||
             (token_is(clause, i + 1, TOKEN_LOWER) && token_count(token_at(clause, i + 3)) == 0)))
            return true;
    return false;
}

void check_sides(TokenRuns clauses)
{
    bool struck = false;
    EACH (clause, clauses)
        struck = struck || has_impulse_at_zero(clause);
    EACH (clause, clauses)
        for (int i = clause->first; i < clause->end && struck; i++)
            if (token_at(clause, i)->just_after && token_count(token_at(clause, i)) == 0)
                work_refuse(clause->work, run_whole_span(clause),
                            "Give the values from before the impulse, as in y(0) = 0 or y(0-) = 0.",
                            "this condition holds after the impulse at 0, but conditions hold before it");
}

/* The grammar */

/* A step's letter must not be that of the unknown or of a constant. */
static const char *letter_of_step(const Vocabulary *vocabulary, const char *typed)
{
    bool taken = vocabulary_has_function(vocabulary, typed) || strings_hold(vocabulary->letters, typed);
    return !taken ? typed : same_string(typed, "u") ? "H" : "u";
}

/* Heaviside(t, 1/2) gives the value at the jump, which no transform sees. */
static bool is_value_at_jump(const Expr *value)
{
    return value->kind == EXPR_QUOTIENT
               ? expr_is_number(value->parts[0], "1") && expr_is_number(value->parts[1], "2")
               : value->kind == EXPR_NUMBER && is_one_of(value->text, "0 1 0.5");
}

/* SymPy has the order of an impulse after its argument, and Maple and MATLAB before it. */
static const Expr *parse_jump_arguments(Parser *parser, bool impulse, int *order)
{
    TokenRuns arguments = run_items(&parser->in, parser->at);
    if (arguments.count != 2)
        return parse_brackets(parser);
    parser->at = token_past(&parser->in, parser->at);
    int own = impulse && token_count(token_at(&parser->in, arguments.items[0].first)) >= 0 &&
              arguments.items[0].end == arguments.items[0].first + 1;
    const TokenRun *second = &arguments.items[!own];
    int count = second->end == second->first + 1 ? token_count(token_at(second, second->first)) : -1;
    if (impulse ? count < 0 : !is_value_at_jump(parse_part(parser, second)))
        work_refuse(second->work, run_whole_span(second), "Write one argument, and a decimal with a point.",
                    "this second argument cannot be read");
    *order += impulse ? count : 0;
    return parse_part(parser, &arguments.items[own]);
}

/* jump = (step | impulse) ["_" argument] [prime] brackets */
const Expr *parse_jump(Parser *parser)
{
    int first = parser->at++;
    const Token *name = token_at(&parser->in, first);
    bool impulse = name->kind == TOKEN_IMPULSE;
    const Expr *index = parser_accept(parser, TOKEN_LOWER) ? parse_argument(parser) : NULL;
    int order =
        name->value + (impulse && parser_accept(parser, TOKEN_PRIME) ? parser_peek(parser, -1)->value : 0);
    if (!parser_sees(parser, TOKEN_OPEN) || (index && parser_peek(parser, 0)->partner != parser->at + 2))
        refuse_token(parser, index ? "the variable alone in brackets" : "an argument in brackets");
    const Expr *argument = parse_jump_arguments(parser, impulse, &order);
    Expr *jump = parser_node(parser, impulse ? EXPR_IMPULSE : EXPR_STEP, first, argument, index);
    jump->text = impulse || index ? name->text : letter_of_step(parser->vocabulary, name->text);
    jump->order = order;
    if (order > HIGHEST_ORDER)
        work_refuse(parser->in.work, *jump->span, "Use a lower order.",
                    "this derivative is past the limit of order %d", HIGHEST_ORDER);
    return jump;
}
