/* Units typed in plain letters, which the grammar would take for a product: 32 ft, 0.1 m, 2 m/s. */
#include "formula/lexicon.h"
#include "notation/review/review.h"

static const char *const UNITS = "m cm mm km s ms h min kg g N J W V mV A mA C F H K L Hz ft in lb lbs rad";

/* The index past a run of letters that spells one of the units, with any whole power; or 0. */
static int past_unit(const TokenRun *clause, int first, const char *units)
{
    int end = first;
    while (token_is(clause, end, TOKEN_LETTER) && (end == first || !token_at(clause, end)->gap))
        end++;
    uint32_t from = token_at(clause, first)->from;
    if (end == first || !is_among(clause->text->chars + from, token_at(clause, end - 1)->to - from, units))
        return 0;
    if (!token_is(clause, end, TOKEN_CARET))
        return end;
    return token_is(clause, end + 1, TOKEN_OPEN) ? token_at(clause, end + 1)->partner + 1 : end + 2;
}

/* The index at which a unit starts that follows a number and ends the clause; or -1. */
static int find_unit(const TokenRun *clause)
{
    enum { MOST_TOKENS = 12 };
    int first = clause->end - MOST_TOKENS > clause->first ? clause->end - MOST_TOKENS : clause->first;
    for (; first < clause->end; first++) {
        if (!token_is(clause, first - 1, TOKEN_NUMBER) || token_is(clause, first - 2, TOKEN_CARET))
            continue;
        int end = past_unit(clause, first, UNITS);
        if (end && token_is(clause, end, TOKEN_SLASH))
            end = past_unit(clause, end + 1, "s min h");
        if (end == clause->end)
            return first;
    }
    return -1;
}

static void check_unit(const TokenRun *clause, const TokenRun *equation, Strings given)
{
    int first = find_unit(clause), letters = 0, strays = 0;
    if (first < 0)
        return;
    bool condition = clause != equation, spaced = token_at(clause, first)->gap;
    TokenRun rest = condition ? *equation : run_part(equation, equation->first, first);
    for (int i = first; i < clause->end; i++) {
        const Token *token = token_at(clause, i);
        if (token->kind != TOKEN_LETTER)
            continue;
        letters++;
        strays += run_find_letter(&rest, token->text) < 0 && !strings_hold(given, token->text);
    }
    if (!condition && (!spaced || letters == 1))
        return;
    Work *work = clause->work;
    Span span = run_span(clause, first, clause->end);
    const char *unit = span_quote(work->arena, span);
    const char *mend = "Leave a unit out; it belongs in `text`. For a product, put * after the number.";
    if (letters > 1 && strays == letters)
        work_refuse(work, span, mend, "`%s` has two readings: a unit, or letters", unit);
    if (spaced && (strays || (condition && token_count(token_at(clause, first - 1)) < 0)))
        fault_mend(work->faults,
                   fault_add(work->faults, FAULT_WARNING, span,
                             "`%s` looks like a unit, but is read as a factor", unit),
                   "%s", mend);
}

void check_units(TokenRuns clauses, Strings given)
{
    EACH (clause, clauses)
        if (!is_remark(clause))
            check_unit(clause, &clauses.items[0], given);
}
