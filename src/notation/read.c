#include "notation/read.h"

#include "formula/lexicon.h"
#include "notation/differentials.h"
#include "notation/grammar/parser.h"
#include "notation/laplace/laplace.h"
#include "notation/points.h"
#include "notation/ranges.h"
#include "notation/recurrences/recurrences.h"
#include "notation/review/review.h"
#include "notation/statement.h"
#include "notation/systems/systems.h"

/* `variable` is as for part_amplitudes. */
static TokenRun tokens_of(Work *work, const Translation *translation, const char *variable, bool lists)
{
    TokenRun run = (lists ? lex_lists : lex_translated)(work, translation->text, translation->names);
    run = part_amplitudes(&run, variable);
    run = fold_derivatives(&run);
    run = gather_pieces(&run);
    return lists ? gather_lists(&run) : run;
}

static void add_clauses(TokenRuns *clauses, Work *work, const Translation *translation, bool lists)
{
    TokenRun all = tokens_of(work, translation, NULL, lists);
    split_clauses(clauses, &all);
}

Relation read_clause(Statement *statement, const TokenRun *clause, Reading reading)
{
    Parser parser = parser_start(clause, &statement->vocabulary, reading);
    Relation relation = parse_relation(&parser);
    statement->decimals |= parser.decimals;
    bool equation = reading == READING_EQUATION;
    if (relation.sides.count < 2 || relation.kind != RELATION_EQUAL)
        work_refuse(clause->work, relation.span,
                    equation ? "Write both sides, as in y'' + y = 0."
                             : "Write a condition as in y'(0) = 1, and a decimal with no space in it.",
                    "the %s `%s` has no `=`", equation ? "equation" : "condition", run_whole_quote(clause));
    if (equation && relation.sides.count > 2)
        work_refuse(clause->work, expr_span(relation.sides.items[2]), "Put a comma before each condition.",
                    "the equation has more than one `=`");
    return relation;
}

/* y(0) = 1 y'(0) = 2 and y(0) = 1,2y'(0) = 3 are chains to the grammar, but two conditions to their author.
 */
static void check_chain(Work *work, const Relation *condition, const Vocabulary *vocabulary)
{
    for (int i = 1; i < condition->sides.count - 1; i++) {
        const Expr *side = condition->sides.items[i];
        const Expr *value = side->kind == EXPR_NEGATION ? side->parts[0] : side;
        if (value->kind != EXPR_AT && mentions_unknown(side, vocabulary))
            work_refuse(work, expr_span(side),
                        "Write the conditions one by one, with a comma and a space between them.",
                        "`%s` has two readings: one side of a chain, or the end of one condition and the "
                        "start of the next",
                        span_quote(work->arena, expr_span(side)));
    }
}

static Relation read_condition(Statement *statement, const TokenRun *clause)
{
    const char *unknown = statement->vocabulary.unknown;
    Work *work = clause->work;
    Relation condition = read_clause(statement, clause, READING_CONDITION);
    if (!holds_unknown(clause, &statement->vocabulary) && !is_point(&condition, &statement->vocabulary))
        work_refuse(work, condition.span,
                    arena_format(work->arena,
                                 "Write a condition as in %s(0) = 1. A letter of the equation gets a value "
                                 "as in k = 2, or from `vary`.",
                                 unknown),
                    "`%s` is no condition on the unknown, which is %s", run_whole_quote(clause),
                    unknown_in_words(work->arena, &statement->vocabulary));
    return condition;
}

/* Whether a remark says only what is taken for granted: that letters are positive, real or unrelated. */
static bool is_granted(const TokenRun *remark)
{
    const Token *sign = token_at(remark, remark->first + 1);
    if (run_find(remark, TOKEN_ARBITRARY) >= 0)
        return true;
    if (remark->end - remark->first == 3 && sign->value != RELATION_UNEQUAL) {
        int small = sign->value == RELATION_LESS ? remark->first : remark->first + 2;
        int large = sign->value == RELATION_LESS ? remark->first + 2 : remark->first;
        return token_count(token_at(remark, small)) == 0 && token_is(remark, large, TOKEN_LETTER);
    }
    for (int i = remark->first; i < remark->end; i++)
        if (token_is(remark, i, TOKEN_RELATION) || token_is(remark, i, TOKEN_LOOSE))
            return token_at(remark, i)->value == RELATION_UNEQUAL;
    return false;
}

static void check_remark(const TokenRun *remark, const Vocabulary *vocabulary)
{
    if (holds_unknown(remark, vocabulary))
        work_refuse(remark->work, run_whole_span(remark), OUT_OF_REACH,
                    "the condition `%s` has no `=`, and so is out of reach", run_whole_quote(remark));
    if (run_find_letter(remark, vocabulary->variable) < 0 && !is_granted(remark))
        work_refuse(remark->work, run_whole_span(remark),
                    "Put it under `assume` (--assume on the command line).",
                    "`%s` is an assumption, not a condition", run_whole_quote(remark));
}

/* The a of `a, b > 0`, which shares the remark after it. */
static bool leads_to_remark(const TokenRun *clause, const TokenRun *end)
{
    for (int letters = 0; clause < end && letters < DEEPEST_NESTING; clause++, letters++)
        if (clause->end != clause->first + 1 || !token_is(clause, clause->first, TOKEN_LETTER))
            return letters > 0 && is_remark(clause) && is_granted(clause);
    return false;
}

bool states_value(const TokenRun *clause)
{
    int sign = clause->first;
    while (sign < clause->end && !token_is(clause, sign, TOKEN_RELATION))
        sign = token_past(clause, sign);
    int close = sign - 1;
    if (!token_is(clause, close, TOKEN_CLOSE))
        return false;
    int open = token_at(clause, close)->partner;
    const Token *before = token_at(clause, open - 1);
    return before->kind == TOKEN_AT ||
           (before->kind != TOKEN_NUMBER && token_ends_operand(before) && !token_opens(clause, open, '{') &&
            close == open + 2 && token_is(clause, open + 1, TOKEN_NUMBER));
}

/* The definitions of a forcing may come before the equation. Each keeps its remark after it. */
static void put_before_definitions(TokenRuns clauses)
{
    if (!defined_function(clauses.items) || run_has_derivative(clauses.items))
        return;
    for (int i = 1; i < clauses.count; i++) {
        TokenRun equation = clauses.items[i];
        if (run_has_derivative(&equation) && !states_value(&equation)) {
            memmove(clauses.items + 1, clauses.items, (size_t)i * sizeof equation);
            clauses.items[0] = equation;
            return;
        }
    }
}

/* A remark may open the text, as in `for all x > 0, y' = y`, and so may a condition in a program's list. */
static void put_equation_first(TokenRuns clauses)
{
    int index = 0;
    while (index < clauses.count && (is_remark(&clauses.items[index]) || states_value(&clauses.items[index])))
        index++;
    if (index == clauses.count)
        return;
    TokenRun equation = clauses.items[index];
    clauses.items[index] = clauses.items[0];
    clauses.items[0] = equation;
    put_before_definitions(clauses);
}

/* The name that books give the left side, as in L[y] = y'' + y = x, says nothing. */
static void drop_operator_name(TokenRun *equation)
{
    int operand = equation->first + 1, sign = token_past(equation, operand);
    const char *name = token_at(equation, operand + token_is(equation, operand, TOKEN_OPEN))->text;
    TokenRun rest = run_part(equation, sign + 1, equation->end);
    if (token_is_letter(equation, equation->first, "L") && sign <= operand + 3 &&
        token_is(equation, sign, TOKEN_RELATION) && run_find(&rest, TOKEN_RELATION) >= 0 &&
        run_find_letter(&rest, name) >= 0 && run_find_letter(&rest, "L") < 0)
        *equation = rest;
}

/* To every program's solver, an expression is an equation whose right side is 0. */
static void equate_to_zero(TokenRun *equation)
{
    Arena *arena = equation->work->arena;
    Tokens tokens = {0};
    for (int i = equation->first; i < equation->end; i = token_past(equation, i))
        if (token_relates(token_at(equation, i)))
            return;
    run_append(&tokens, equation);
    uint32_t end = token_at(equation, equation->end - 1)->to;
    PUSH(arena, tokens, (Token){TOKEN_RELATION, .value = RELATION_EQUAL, .from = end, end});
    PUSH(arena, tokens, (Token){TOKEN_NUMBER, .from = end, end, "0"});
    *equation = run_paired(equation->work, equation->text, tokens);
}

TokenRuns read_clauses(Work *work, const Text *equation, Texts conditions, Translation *whole, bool lists)
{
    TokenRuns clauses = {0};
    *whole = translate(work, without_label(work, equation), whole->names);
    add_clauses(&clauses, work, whole, lists);
    if (clauses.count == 0)
        work_refuse(work, equation->span, "Write one, as in y'' + y = 0.", "the equation is empty");
    put_equation_first(clauses);
    drop_operator_name(&clauses.items[0]);
    if (whole->from_program && strstr(whole->text->chars, "diff("))
        equate_to_zero(&clauses.items[0]);
    EACH (condition, conditions) {
        Translation translation = translate(work, condition, whole->names);
        add_clauses(&clauses, work, &translation, lists);
        whole->names = translation.names;
    }
    return clauses;
}

Relations read_conditions(Statement *statement, TokenRuns clauses)
{
    Work *work = clauses.items[0].work;
    Relations stated = {0};
    const TokenRun *end = clauses.items + clauses.count;
    for (const TokenRun *clause = clauses.items + 1; clause < end; clause++) {
        if (is_remark(clause)) {
            statement->range = range_with_remark(statement->range, clause, &statement->vocabulary);
            check_remark(clause, &statement->vocabulary);
        } else if (!leads_to_remark(clause, end) &&
                   !(statement->vocabulary.operator_letter && defines_operator(clause))) {
            PUSH(work->arena, stated, read_condition(statement, clause));
        }
    }
    Relations conditions = place_conditions(work, stated, &statement->vocabulary);
    EACH (condition, conditions)
        check_chain(work, condition, &statement->vocabulary);
    return conditions;
}

static const char *name_among(Work *work, const Text *text, Strings names)
{
    TokenRun name = lex_translated(work, text, names);
    if (name.end != 1 || !token_is(&name, 0, TOKEN_LETTER))
        work_refuse(work, text->span,
                    "Use one Latin or Greek letter, with a subscript if you like: k, omega, F_0.",
                    "`%s` is not the name of a letter", span_quote(work->arena, text->span));
    return name.tokens[0].text;
}

const char *chosen_variable(Work *work, const Text *variable, const Translation *whole)
{
    const Text *chosen = variable && variable->chars ? variable : &whole->variable;
    if (!chosen->chars)
        return NULL;
    return strings_hold(whole->names, chosen->chars) ? name_among(work, chosen, whole->names)
                                                     : read_name(work, chosen);
}

/* An answer's E is e, unless the problem has made it a letter. */
void close_vocabulary(Vocabulary *vocabulary, TokenRuns clauses)
{
    free_constants(vocabulary);
    vocabulary->forcings = vocabulary->functions;
    if (clauses_hold_letter(clauses, NULL, "E") && !strings_hold(vocabulary->letters, "E"))
        PUSH(clauses.items->work->arena, vocabulary->letters, "E");
}

Statement read_statement(Work *work, const Text *equation, Texts conditions, const Text *variable,
                         Strings given)
{
    Translation whole = {.names = given};
    TokenRuns clauses = read_clauses(work, equation, conditions, &whole, false);
    bool divided = divide_by_differential(clauses, variable && variable->chars ? variable->chars : NULL);
    Statement statement = {.vocabulary.amplitudes = true, .differentials = divided};
    if (read_recurrence(&statement, clauses, whole.names))
        return statement;
    mark_derived_impulses(clauses);
    if (is_system(clauses, whole.names))
        return read_system(work, equation, conditions, variable, given);
    EACH (clause, clauses)
        hide_dummies(clause);
    survey(&statement, clauses, chosen_variable(work, variable, &whole), whole.names);
    statement.input = find_input(&statement.vocabulary, clauses);
    mark_statement(&statement.vocabulary, clauses, IN_EQUATION);
    take_shorthands(&statement, &clauses, whole.names);
    statement.equation = read_clause(&statement, &clauses.items[0], READING_EQUATION);
    review_statement(clauses, &statement.vocabulary, whole.from_program);
    statement.conditions = read_conditions(&statement, take_functions(&statement, clauses));
    check_sides(clauses);
    check_units(clauses, whole.names);
    close_vocabulary(&statement.vocabulary, clauses);
    return statement;
}

static void mark_formula(TokenRun *formula, Vocabulary vocabulary)
{
    hide_dummies(formula);
    if (vocabulary.steps) {
        mark_transforms(formula, vocabulary.unknown, IN_ANSWER);
        mark_jumps((TokenRuns){formula, 1, 1}, &vocabulary, false);
        mark_convolutions(formula, &vocabulary, IN_ANSWER);
    }
    show_dummies(formula);
}

static TokenRun formula_of(Work *work, const Text *text, const Vocabulary *vocabulary)
{
    Translation translation = translate(work, text, vocabulary->letters);
    bool amplitudes = vocabulary->amplitudes && !translation.from_program;
    TokenRun formula = tokens_of(work, &translation, amplitudes ? vocabulary->variable : NULL,
                                 vocabulary->unknowns.count > 0);
    formula = as_sequence_answer(&formula, vocabulary);
    mark_formula(&formula, *vocabulary);
    formula = bare_formula(respell_formula(&formula, vocabulary->letters));
    if (formula.end == 0)
        work_refuse(work, text->span, "Write one, or leave it out.", "the formula is empty");
    return formula;
}

static Relation read_formula(const TokenRun *formula, const Vocabulary *vocabulary)
{
    Parser parser = parser_start(formula, vocabulary, READING_FORMULA);
    Relation relation = parse_relation(&parser);
    review_formula(formula, vocabulary);
    return relation;
}

Relation read_relation(Work *work, const Text *text, const Vocabulary *vocabulary)
{
    static const Vocabulary NONE = {0};
    vocabulary = vocabulary ? vocabulary : &NONE;
    TokenRun formula = formula_of(work, text, vocabulary);
    return read_formula(&formula, vocabulary);
}

/* Whether the tokens before `end` are one letter, primed or not, or one pair of brackets. */
static bool is_one_name(const TokenRun *clause, int end)
{
    bool named = token_is(clause, clause->first, TOKEN_LETTER) || token_is(clause, clause->first, TOKEN_OPEN);
    return named && token_past(clause, clause->first) + token_is(clause, end - 1, TOKEN_PRIME) == end;
}

/* `A ∈ ℝ`, a letter in a list that ends so, or `t ≥ 0`. */
static bool says_nothing(const TokenRun *clause, const TokenRun *end, const char *variable)
{
    for (int letters = 0; letters < DEEPEST_NESTING && clause + 1 < end &&
                          token_is(clause, clause->first, TOKEN_LETTER) && is_one_name(clause, clause->end);
         letters++)
        clause++;
    if (token_is(clause, clause->end - 1, TOKEN_ARBITRARY))
        return is_one_name(clause, clause->end - 1);
    for (int i = clause->first; i < clause->end; i++)
        if (token_is(clause, i, TOKEN_LETTER) && !token_is_letter(clause, i, variable))
            return false;
    return is_remark(clause) && run_find_letter(clause, variable) >= 0;
}

Relations read_relations(Work *work, const Text *text, const Vocabulary *vocabulary)
{
    TokenRun formula = formula_of(work, text, vocabulary);
    TokenRuns clauses = {0};
    split_clauses(&clauses, &formula);
    Relations relations = {0};
    PUSH(work->arena, relations, read_formula(clauses.count ? clauses.items : &formula, vocabulary));
    for (int i = 1; i < clauses.count; i++)
        if (!says_nothing(&clauses.items[i], clauses.items + clauses.count, vocabulary->variable))
            PUSH(work->arena, relations, read_formula(&clauses.items[i], vocabulary));
    return relations;
}

const Expr *read_expression(Work *work, const Text *text, const Vocabulary *vocabulary)
{
    Relation relation = read_relation(work, text, vocabulary);
    if (relation.sides.count > 1)
        work_refuse(work, relation.span, "Write the value alone.",
                    "expected one expression, but `%s` has two sides",
                    span_quote(work->arena, relation.span));
    return relation.sides.items[0];
}

const char *read_name(Work *work, const Text *text)
{
    /* A name by itself is its own word on how long its subscript is. */
    const char *typed = text->chars;
    bool word = letters_at(typed) > 1;
    return name_among(work, text, (Strings){&typed, !word || greek_named(typed, letters_at(typed)), 1});
}

const char *read_declared_name(Work *work, const Text *text)
{
    const char *typed = text->chars, *stem = arena_string(work->arena, typed, letters_at(typed));
    if (strlen(stem) < 2 || greek_named(stem, strlen(stem)))
        return read_name(work, text);
    if (strlen(stem) > MOST_LETTERS_IN_A_NAME)
        work_refuse(work, text->span, "Use a shorter one.", "this name is past the limit of %d letters",
                    MOST_LETTERS_IN_A_NAME);
    if (!can_be_long_name(stem))
        work_refuse(work, text->span, "Use another name.",
                    "`%s` has a meaning of its own, so it cannot be a name", stem);
    const char *names[] = {stem, typed};
    return name_among(work, text, (Strings){names, 1 + (typed[strlen(stem)] == '_'), 2});
}

Strings read_declared_names(Work *work, Texts texts)
{
    Strings names = {0};
    EACH (text, texts)
        for (size_t from = 0, to; (from += strspn(text->chars + from, ", ")) < text->length; from = to) {
            to = from + 1 + strcspn(text->chars + from + 1, ", ");
            Text name = text_slice(work->arena, text, from, to);
            if (names.count == MOST_NAMES)
                work_refuse(work, name.span, "Declare names in the sections that use them.",
                            "this is past the limit of %d declared names", MOST_NAMES);
            PUSH(work->arena, names, read_declared_name(work, &name));
        }
    return names;
}
