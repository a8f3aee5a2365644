/* Splits a text into its equation, its conditions and its remarks. */
#include "formula/lexicon.h"
#include "notation/token.h"

/* Brackets round a whole clause, as in (x > 0). Those of y|_{x=0} are not. */
static bool encloses_relation(const TokenRun *run, int index)
{
    if (!token_is(run, index, TOKEN_OPEN) || token_is(run, index - 1, TOKEN_AT) ||
        token_opens_table(run, index) || token_is(run, index - 1, TOKEN_INTEGRAL))
        return false;
    for (int i = index + 1; i < token_at(run, index)->partner; i = token_past(run, i))
        if (token_relates(token_at(run, i)))
            return true;
    return token_is(run, index + 1, TOKEN_OPEN) &&
           token_past(run, index + 1) == token_at(run, index)->partner && encloses_relation(run, index + 1);
}

/* The y of Spanish or the e of Portuguese, between a value and a condition. */
static bool is_lone_conjunction(const TokenRun *run, int index)
{
    const Token *token = token_at(run, index), *next = token_at(run, index + 1);
    return token->kind == TOKEN_LETTER && is_one_of(token->text, "y e") && token->gap && next->gap &&
           (next->kind == TOKEN_LETTER || token_opens(run, index + 1, '{'));
}

/* Whether the tokens before and from an index could be two formulas with only room between them. */
static bool may_part(const TokenRun *run, int index)
{
    const Token *token = token_at(run, index), *before = token_at(run, index - 1);
    if (!token_ends_operand(before) && before->kind != TOKEN_LOOSE && before->kind != TOKEN_ARBITRARY)
        return false;
    if (token->gap == GAP_WIDE && token->kind == TOKEN_MINUS)
        return true;
    const Token *sign = token_at(run, index + 2);
    bool compares = token_relates(sign) && !token_equates(sign);
    bool aside = (token->gap || compares) && encloses_relation(run, index);
    return token_starts_operand(token) &&
           (token->gap >= GAP_BREAK || aside || is_lone_conjunction(run, index));
}

/* Whether a relation comes before the next place where the text could part, as in `a, b ∈ ℝ`. */
static bool relation_follows(const TokenRun *run, int index)
{
    while (token_is(run, index, TOKEN_LETTER) && token_is(run, index + 1, TOKEN_SEPARATOR) &&
           token_is(run, index + 2, TOKEN_LETTER) &&
           (token_is(run, index + 3, TOKEN_SEPARATOR) || token_is(run, index + 3, TOKEN_ARBITRARY)))
        index += 2;
    for (int i = index; i < run->end && !token_is(run, i, TOKEN_SEPARATOR); i = token_past(run, i)) {
        if (i > index && may_part(run, i))
            return false;
        if (token_relates(token_at(run, i)) || encloses_relation(run, i))
            return true;
    }
    return false;
}

/* An equation's number or name, as in `\qquad (3.1)`, `\quad (*)` and ` (E)`. */
static bool is_label(const TokenRun *run, int index)
{
    const Token *open = token_at(run, index), *label = token_at(run, index + 1);
    bool named = label->kind == TOKEN_LETTER && is_among(label->text, name_stem_length(label->text), "E");
    int close = index + 2 + (named && token_is(run, index + 2, TOKEN_PRIME));
    if (!token_opens(run, index, '(') || open->partner != close)
        return false;
    const Token *next = token_at(run, close + 1);
    return (open->gap == GAP_WIDE || (open->gap && named)) &&
           (next->kind == TOKEN_END || next->kind == TOKEN_SEPARATOR ||
            (next->gap == GAP_WIDE && next->kind == TOKEN_LETTER));
}

/* (y(0), y'(0)) = (1, 2) is two clauses. False, with none added, for any other shape. */
static bool add_paired_clauses(TokenRuns *clauses, const TokenRun *clause)
{
    Arena *arena = clause->work->arena;
    int sign = token_past(clause, clause->first);
    if (!token_opens(clause, clause->first, '(') || !token_opens(clause, sign + 1, '('))
        return false;
    TokenRuns left = run_items(clause, clause->first), right = run_items(clause, sign + 1);
    if (left.count < 2 || left.count != right.count || !token_is(clause, sign, TOKEN_RELATION) ||
        token_past(clause, sign + 1) != clause->end)
        return false;
    for (int i = 0; i < left.count; i++) {
        TokenRun pieces[] = {left.items[i], run_part(clause, sign, sign + 1), right.items[i]};
        Tokens joined = {0};
        for (const TokenRun *piece = pieces; piece < pieces + COUNT_OF(pieces); piece++)
            run_append(&joined, piece);
        PUSH(arena, *clauses, run_paired(clause->work, clause->text, joined));
    }
    return true;
}

static void add_clause(TokenRuns *clauses, const TokenRun *whole, int first, int end)
{
    TokenRun clause = run_part(whole, first, end);
    if (first >= end || add_paired_clauses(clauses, &clause))
        return;
    if (encloses_relation(whole, first) && token_past(whole, first) == end) {
        TokenRun inside = run_part(whole, first + 1, end - 1);
        split_clauses(clauses, &inside);
    } else {
        PUSH(whole->work->arena, *clauses, clause);
    }
}

/* `related` says whether the clause in hand could be complete. */
static void split_from(TokenRuns *clauses, const TokenRun *whole, bool related)
{
    int first = whole->first;
    for (int i = first; i < whole->end; i = token_past(whole, i)) {
        if (token_is(whole, i, TOKEN_SEPARATOR) ||
            (related && is_label(whole, i) && token_ends_operand(token_at(whole, i - 1)))) {
            add_clause(clauses, whole, first, i);
            first = token_past(whole, i);
            related = false;
        } else if (related && may_part(whole, i)) {
            int next = i + is_lone_conjunction(whole, i);
            if (relation_follows(whole, next)) {
                add_clause(clauses, whole, first, i);
                first = i = next;
                related = false;
            }
        }
        related |= token_relates(token_at(whole, i));
    }
    add_clause(clauses, whole, first, whole->end);
}

void split_clauses(TokenRuns *clauses, const TokenRun *whole)
{
    split_from(clauses, whole, false);
}

/* Whether a clause only leaves letters free, as `k ∈ ℝ` does, or is a letter in a list that ends so. */
static bool leaves_free(const TokenRun *clause, const TokenRun *end)
{
    for (int letters = 0; clause < end && letters < DEEPEST_NESTING; clause++, letters++)
        if (clause->end != clause->first + 1 || !token_is(clause, clause->first, TOKEN_LETTER))
            return token_is(clause, token_past(clause, clause->first), TOKEN_ARBITRARY) &&
                   token_past(clause, clause->first) + 1 == clause->end;
    return false;
}

TokenRun bare_formula(TokenRun formula)
{
    while (token_is(&formula, formula.end - 1, TOKEN_SEPARATOR))
        formula.end--;
    if ((!token_is(&formula, formula.first, TOKEN_OPEN) || token_opens(&formula, formula.first, '(')) &&
        run_find(&formula, TOKEN_ARBITRARY) < 0)
        return formula;
    TokenRuns clauses = {0};
    split_from(&clauses, &formula, true);
    const TokenRun *end = clauses.items + clauses.count;
    for (const TokenRun *clause = clauses.items + 1; clause < end; clause++)
        if (!leaves_free(clause, end))
            return formula;
    return clauses.count ? clauses.items[0] : formula;
}
