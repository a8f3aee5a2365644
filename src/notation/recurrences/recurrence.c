/* Finds the sequence and its index, rewrites each term as a letter with an argument, and parses that. */
#include "formula/lexicon.h"
#include "notation/grammar/parser.h"
#include "notation/recurrences/terms.h"
#include "notation/review/review.h"
#include "notation/statement.h"

enum { MOST_TERMS_TRIED = 8, MOST_CLAUSES_TRIED = LONGEST_SHIFT * 2 + 2 };

/* A sign of a differential or an integral equation, or -1. */
static int find_calculus(const TokenRun *run)
{
    static const TokenKind SIGNS[] = {TOKEN_PRIME, TOKEN_DERIVE, TOKEN_INTEGRAL, TOKEN_CONV, TOKEN_CONVOLVE};
    for (int i = 0; i < COUNT_OF(SIGNS); i++)
        if (run_find(run, SIGNS[i]) >= 0)
            return run_find(run, SIGNS[i]);
    return -1;
}

static bool holds_calculus(TokenRuns clauses)
{
    EACH (clause, clauses)
        if (find_calculus(clause) >= 0)
            return true;
    return false;
}

/* Beside a derivative or an integral, only a subscript such as that of a_{n-1} makes a term. */
static bool may_have_terms(TokenRuns clauses)
{
    EACH (clause, clauses)
        if (run_find(clause, TOKEN_LOWER) >= 0)
            return true;
    return !holds_calculus(clauses);
}

/* In t or x, brackets may as well hold the argument of a step or of a forcing. */
static bool may_be_forcing(TokenRuns clauses, const TokenRun *clause, IndexedLetter term)
{
    if (holds_calculus(clauses))
        return true;
    if (!is_one_of(term.index, "t x"))
        return false;
    TokenRun left = run_part(clause, clause->first, run_find(clause, TOKEN_RELATION));
    return clause != clauses.items || run_find_letter(&left, term.letter) < 0 ||
           run_find_letter(clause, "D") >= 0 || is_one_of(term.letter, "H delta");
}

static int count_terms(const TokenRun *clause, IndexedLetter like)
{
    int count = 0;
    for (int i = clause->first; i < clause->end; i++) {
        IndexedLetter term = indexed_letter(clause, i);
        count += same_string(term.letter, like.letter) && same_string(term.index, like.index);
    }
    return count;
}

/* The first shifted term of a clause that can only belong to a recurrence. */
static IndexedLetter find_sequence(TokenRuns clauses, const TokenRun *clause)
{
    for (int i = clause->first, tried = 0; i < clause->end && tried < MOST_TERMS_TRIED; i++) {
        IndexedLetter term = indexed_letter(clause, i);
        if (!term.shifted)
            continue;
        tried++;
        if (token_is(clause, i + 1, TOKEN_LOWER) ||
            (count_terms(clause, term) > 1 && !may_be_forcing(clauses, clause, term)))
            return term;
    }
    return (IndexedLetter){0};
}

/* The term that Δ or E acts on, as in Δ^2 y_n and (E - 2)(E - 3) y(k). In t or x, one E may as well be a
 * coefficient, and the subscript a derivative. */
static IndexedLetter find_operand(const TokenRun *clause, const char *letter)
{
    int first = run_find_letter(clause, letter), uses = 0;
    IndexedLetter term = {0};
    for (int i = first; i >= 0 && i < clause->end && !term.letter; i++) {
        bool operates = token_is_letter(clause, i, letter);
        uses += operates * (1 + token_is(clause, i + 1, TOKEN_CARET));
        term = operates ? term : indexed_letter(clause, i);
        if (!term.letter && letter_at(clause, i) && !operates && token_is(clause, i - 1, TOKEN_LETTER))
            return term;
        if (token_relates(token_at(clause, i)))
            return term;
    }
    if (!term.letter || (same_string(letter, "E") && is_one_of(term.index, "t x") && uses < 2))
        return (IndexedLetter){0};
    for (int i = clause->first; i < clause->end; i++) {
        const char *name = letter_at(clause, i);
        if (name && is_among(name, name_stem_length(name), term.letter) &&
            !same_string(indexed_letter(clause, i).index, term.index))
            return (IndexedLetter){0};
    }
    return term;
}

/* Beside shifted terms, E is a letter. */
static IndexedLetter find_operated(TokenRuns clauses, const TokenRun *clause, Strings given, bool shifted,
                                   const char **letter)
{
    static const char *const OPERATORS[] = {"Delta", "E"};
    for (int i = 0; i < COUNT_OF(OPERATORS) - shifted; i++) {
        IndexedLetter term = find_operand(clause, OPERATORS[i]);
        if (term.letter && !strings_hold(given, OPERATORS[i]) && run_find_letter(clause, "D") < 0 &&
            !holds_calculus(clauses)) {
            *letter = OPERATORS[i];
            return term;
        }
    }
    return (IndexedLetter){0};
}

/* Without its braces, a_{n-1} is a_n - 1. */
static void refuse_lost_braces(TokenRuns clauses)
{
    const TokenRun *equation = clauses.items;
    for (int i = equation->first, tried = 0; i < equation->end && tried < MOST_TERMS_TRIED; i++) {
        IndexedLetter term = indexed_letter(equation, i);
        bool minus = token_is(equation, i + 1, TOKEN_MINUS);
        if (term.indexing != INDEX_LOWERED || !is_one_of(term.index, "n k m i j") ||
            !(minus || token_is(equation, i + 1, TOKEN_PLUS)) || !token_is(equation, i + 2, TOKEN_NUMBER))
            continue;
        tried++;
        if (count_terms(equation, term) > 1 && run_find_letter(equation, "D") < 0 &&
            !holds_calculus(clauses) && !token_at(equation, i + 1)->gap && !token_at(equation, i + 2)->gap)
            refuse_tokens(equation, i, i + 3,
                          arena_format(equation->work->arena, "Write %s_{%s%c%s} for a term of a recurrence.",
                                       term.letter, term.index, minus ? '-' : '+',
                                       token_at(equation, i + 2)->text),
                          "has only its letter in the subscript, so this equation relates no two terms");
    }
}

/* The last letter of a word such as fib(n) is no sequence. */
static void screen_name(const TokenRun *equation, IndexedLetter sequence)
{
    const char *before = NULL;
    int at = -1;
    for (int i = equation->end - 1; i >= equation->first; i--) {
        if (!same_string(indexed_letter(equation, i).letter, sequence.letter))
            continue;
        if (!is_glued_letter(equation, i) || (before && !same_string(before, letter_at(equation, i - 1))))
            return;
        before = letter_at(equation, i - 1);
        at = i;
    }
    int first = at;
    while (is_glued_letter(equation, first))
        first--;
    if (before)
        refuse_tokens(equation, first, at + 1, "Use one letter, or declare the name under `letters`.",
                      "has two readings: the name of the sequence, or a product");
}

static void screen_other_sequence(const TokenRun *equation, int at, const Vocabulary *vocabulary)
{
    IndexedLetter term = indexed_letter(equation, at);
    if (!same_string(term.index, vocabulary->variable) || same_string(term.letter, vocabulary->unknown) ||
        same_string(term.letter, vocabulary->operator_letter) || same_string(term.letter, "pi"))
        return;
    bool tight = term.open && !token_at(equation, term.open)->gap;
    if (term.indexing != INDEX_LOWERED && tight && is_one_of(term.letter, "u delta H"))
        refuse_tokens(equation, at, term.end, "From n = 0 on a unit step is 1, so leave it out.",
                      "is a step or an impulse, which is out of reach in a recurrence");
    if (term.indexing == INDEX_LOWERED || (tight && term.indexing == INDEX_SQUARE))
        refuse_tokens(equation, at, term.end, "Write it out as a formula, or define it after a comma.",
                      "is a second sequence, and a recurrence may have only one");
    if (tight && term.shifted && (vocabulary->indexing == INDEX_BRACKETED || is_one_of(term.letter, "f g F")))
        refuse_tokens(equation, at, term.end,
                      "Put * between two factors, or define the sequence after a comma.",
                      "has two readings: a second sequence, or a product");
}

static void screen_equation(const TokenRun *equation, const Vocabulary *vocabulary)
{
    int sign = find_calculus(equation);
    if (sign >= 0)
        refuse_tokens(equation, sign, sign + 1, OUT_OF_REACH,
                      "is a derivative or an integral, which is out of reach in a recurrence");
    for (int i = equation->first; i < equation->end; i++) {
        screen_other_sequence(equation, i, vocabulary);
        if (token_is_letter(equation, i, "Delta") && !same_string(vocabulary->operator_letter, "Delta"))
            refuse_tokens(equation, i, i + 1, "Give a step size a letter of its own, such as h.",
                          "is read in a recurrence only as the difference of the sequence");
    }
}

static void screen_clause(const TokenRun *clause, const Vocabulary *vocabulary, bool equation)
{
    for (int i = clause->first; i < clause->end; i++) {
        if (token_is_letter(clause, i, vocabulary->unknown) && !token_is(clause, i + 1, TOKEN_OPEN))
            refuse_tokens(clause, i, i + 1, "Give each term its index, and each number another letter.",
                          "is the name of the sequence, and has no index");
        if (!equation && token_is_letter(clause, i, vocabulary->operator_letter))
            refuse_tokens(clause, i, i + 1, "Give the terms themselves, as in a_1 - a_0 = 2.",
                          "is not read as an operator in a condition");
    }
}

/* Older books write 3·2^n with the dot on the line. */
static void doubt_decimal_bases(const TokenRun *equation, const char *index)
{
    for (int i = equation->first; i < equation->end; i++) {
        const char *digits = token_at(equation, i)->text, *point;
        if (!token_is(equation, i, TOKEN_NUMBER) || !raises_to_index(equation, i + 1, index) ||
            !(point = strchr(digits, '.')) || strlen(point) != 2 || point[1] < '2' ||
            (point <= digits + 1 && digits[0] < '2'))
            continue;
        fault_report(equation->work->faults, FAULT_WARNING, run_span(equation, i, i + 1),
                     arena_format(equation->work->arena,
                                  "Write %.*s*%s for a product, or (%s) for the decimal.",
                                  (int)(point - digits), digits, point + 1, digits),
                     "`%s` is read as one base", digits);
        return;
    }
}

/* Puts the clause that has the recurrence first, and fills in the vocabulary. False if there is none. */
static bool find_recurrence(Vocabulary *vocabulary, TokenRuns clauses, Strings given)
{
    for (int place = 0; place < clauses.count && place < MOST_CLAUSES_TRIED; place++) {
        TokenRun *own = &clauses.items[place], clause = *own;
        const char *letter = NULL;
        IndexedLetter shifted = find_sequence(clauses, own),
                      operated = find_operated(clauses, &clause, given, shifted.letter, &letter),
                      term = shifted.letter ? shifted : operated;
        if (!term.letter)
            continue;
        memmove(clauses.items + 1, clauses.items, (size_t)place * sizeof clause);
        clauses.items[0] = clause;
        screen_name(&clause, term);
        *vocabulary = (Vocabulary){term.letter, term.index, .operator_letter = letter, .amplitudes = true,
                                   .indexing = term.indexing};
        return true;
    }
    return false;
}

bool read_recurrence(Statement *statement, TokenRuns clauses, Strings given)
{
    Vocabulary *vocabulary = &statement->vocabulary;
    clauses = without_cases(clauses);
    if (!may_have_terms(clauses))
        return false;
    if (!find_recurrence(vocabulary, clauses, given)) {
        refuse_lost_braces(clauses);
        return false;
    }
    clauses = without_defined_forcings(clauses, vocabulary);
    screen_equation(clauses.items, vocabulary);
    EACH (clause, clauses) {
        TokenRun parted = part_powers(clause, vocabulary);
        *clause = with_arguments(&parted, vocabulary);
        screen_clause(clause, vocabulary, clause == clauses.items);
    }
    list_letters(vocabulary, clauses, given);
    take_shorthands(statement, &clauses, given);
    statement->equation = read_clause(statement, clauses.items, READING_EQUATION);
    doubt_decimal_bases(clauses.items, vocabulary->variable);
    review_statement(clauses, vocabulary, false);
    statement->conditions = read_conditions(statement, clauses);
    check_sequence_indices(statement, clauses);
    close_vocabulary(vocabulary, clauses);
    return true;
}

const Expr *read_term(Work *work, const Text *text, const Vocabulary *vocabulary)
{
    TokenRun typed = lex(work, text, vocabulary->letters), run = with_arguments(&typed, vocabulary);
    Parser parser = parser_start(&run, vocabulary, READING_CONDITION);
    return parse_part(&parser, &run);
}
