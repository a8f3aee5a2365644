/* What an answer to a recurrence may hold, and a statement may not. */
#include "base/ascii.h"
#include "formula/lexicon.h"
#include "notation/recurrences/terms.h"

/* The end of the ^{(p)} or ^(h) at an index, or 0. `role` gets its letter. */
static int past_role(const TokenRun *run, int caret, const char **role)
{
    int end = token_past(run, caret + 1), middle = (caret + end) / 2;
    *role = letter_at(run, middle);
    bool bracketed = token_is(run, caret, TOKEN_CARET) && token_opens(run, middle - 1, '(') &&
                     token_past(run, middle - 1) == middle + 2 && end - caret <= 6;
    return bracketed && is_one_of(*role, "p h c") ? end : 0;
}

/* Books write a 2^n + b 3^n, even for a sequence a. */
static bool is_constant_like_unknown(const TokenRun *run, int at, const char *unknown)
{
    int next = token_is(run, at + 1, TOKEN_OPEN) ? token_past(run, at + 1) : at + 1;
    bool power = next > at + 1 && token_is(run, next, TOKEN_CARET);
    return token_is_letter(run, at, unknown) &&
           (power || token_is(run, at + 1, TOKEN_TIMES) || token_is(run, at + 1, TOKEN_NUMBER));
}

/* In TeX, c_12^n is c_1 times 2^n. Moves all but the first digit into a number of its own. */
static bool add_constant_and_base(Tokens *out, const TokenRun *run, int at, const char *index)
{
    Arena *arena = run->work->arena;
    Token letter = *token_at(run, at);
    const char *mark = letter.kind == TOKEN_LETTER ? strchr(letter.text, '_') : NULL;
    if (!mark || !raises_to_index(run, at + 1, index) || strlen(mark) < 3 || mark[2] == '0' ||
        mark[1 + strspn(mark + 1, "0123456789")] ||
        memchr(run->text->chars + letter.from, '{', letter.to - letter.from) ||
        (letter.glued && !strchr("cC", letter.text[0])))
        return false;
    letter.text = arena_string(arena, letter.text, (size_t)(mark + 2 - letter.text));
    letter.glued = false;
    PUSH(arena, *out, letter);
    PUSH(arena, *out, (Token){TOKEN_NUMBER, .from = letter.from, letter.to, mark + 2});
    return true;
}

/* The end of a term such as a_{n+1}, or a leading a_9, which is read as one with an argument; or 0. */
static int past_other_term(const TokenRun *run, int at, const Vocabulary *vocabulary)
{
    const char *name = letter_at(run, at), *mark = name ? strchr(name, '_') : NULL;
    if (same_string(name, vocabulary->unknown) && token_is(run, at + 1, TOKEN_LOWER))
        return token_past(run, at + 2);
    bool numbered = at == run->first && mark && is_among(name, (size_t)(mark - name), vocabulary->unknown) &&
                    (is_digit(mark[1]) || strncmp(mark, "_minus", strlen("_minus")) == 0);
    return numbered && token_equates(token_at(run, at + 1)) && !strings_hold(vocabulary->letters, name)
               ? at + 1
               : 0;
}

TokenRun as_sequence_answer(const TokenRun *run, const Vocabulary *vocabulary)
{
    if (!vocabulary->indexing)
        return *run;
    Arena *arena = run->work->arena;
    TokenRun whole = part_powers(run, vocabulary);
    const char *spare = NULL, *role;
    Tokens out = {0};
    for (int i = whole.first; i < whole.end; i++) {
        Token token = *token_at(&whole, i);
        IndexedLetter term = indexed_letter(&whole, i);
        int end = past_other_term(&whole, i, vocabulary);
        if (end) {
            TokenRun typed = run_part(&whole, i, end), other = with_arguments(&typed, vocabulary);
            run_append(&out, &other);
            i = end - 1;
            continue;
        }
        if (same_string(term.letter, vocabulary->unknown) && !term.open &&
            (end = past_role(&whole, i + 1, &role))) {
            token.text = arena_format(arena, "%s_%s", term.letter, role);
            token.to = token_at(&whole, end - 1)->to;
            i = end - 1;
        } else if (is_constant_like_unknown(&whole, i, vocabulary->unknown)) {
            token.text = spare = spare ? spare : free_letter((TokenRuns){&whole, 1, 1}, vocabulary, "AKM");
        } else if (add_constant_and_base(&out, &whole, i, vocabulary->variable)) {
            continue;
        }
        PUSH(arena, out, token);
    }
    TokenRun read = run_paired(run->work, run->text, out);
    return part_powers(&read, vocabulary);
}
