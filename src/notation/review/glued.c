/* Glued letters are a product, as in RC, mg and kx. These rules find those that look more like one name. */
#include "formula/lexicon.h"
#include "notation/review/review.h"

typedef struct {
    int first, end;
    char letters[MOST_LETTERS_IN_A_NAME + 1];
} GluedWord;

static bool is_plain_letter(const TokenRun *run, int index)
{
    const Token *token = token_at(run, index);
    return token->kind == TOKEN_LETTER && !token->text[1] && run->text->chars[token->from] == token->text[0];
}

bool is_glued_letter(const TokenRun *run, int index)
{
    const Token *token = token_at(run, index), *before = token_at(run, index - 1);
    return is_plain_letter(run, index) && before->kind == TOKEN_LETTER && before->to == token->from &&
           (is_letter(run->text->chars[token->from - 1]) || greek_named(before->text, strlen(before->text)));
}

static bool starts_exponential(const TokenRun *run, int index)
{
    return token_is_letter(run, index, "e") && token_is(run, index + 1, TOKEN_CARET);
}

/* The glued letters from an index, less a closing exponential. */
static GluedWord word_at(const TokenRun *run, int first)
{
    GluedWord word = {first, first};
    do
        word.letters[word.end - first] = *letter_at(run, word.end);
    while (++word.end - first < MOST_LETTERS_IN_A_NAME && is_glued_letter(run, word.end) &&
           !starts_exponential(run, word.end));
    return word;
}

static bool is_small(char letter)
{
    return letter >= 'a';
}

/* Whether the letter at an index could be a subscript: it is no known letter, and has no life of its own. */
static bool is_stray(const Review *review, int index)
{
    const char *name = letter_at(review->in, index);
    return !is_variable_at(review, index) && !is_unknown_at(review, index) && !review_knows(review, name) &&
           !review->free_uses[(int)*name];
}

/* The index of the stem of a name such as Ta, uc or Fo in the word; or -1. Mg and IR are products. */
static int find_stem(const Review *review, const GluedWord *word)
{
    for (int i = word->first; i + 1 < word->end; i++) {
        char stem = word->letters[i - word->first], next = word->letters[i + 1 - word->first];
        bool unknown = is_unknown_at(review, i);
        bool subscript = next == 'o' || next == 'e' || (stem == 'w' && strchr("dn", next)) ||
                         (unknown && is_small(next) && next != 'g') ||
                         (unknown && strchr("uv", stem) && strchr("CLR", next)) ||
                         (!is_small(stem) && strchr("acdefimnprs", next));
        if (subscript && (is_stray(review, i + 1) || (next == 'o' && !review_knows(review, "o"))))
            return i;
    }
    return -1;
}

/* rate, mass and eps can be said aloud; abx, mgL and kAt cannot. */
static bool is_pronounceable(const Review *review, const GluedWord *word)
{
    int constants = 0, strays = 0;
    for (int i = word->first; i < word->end; i++) {
        if (i > word->first && !is_small(word->letters[i - word->first]))
            return false;
        constants += !is_variable_at(review, i) && !is_unknown_at(review, i);
        strays += i > word->first && is_stray(review, i);
    }
    bool doubled = word->letters[0] == word->letters[1] && is_small(word->letters[0]);
    bool voiced = strpbrk(word->letters + 1, "aeiou") || strchr("eou", word->letters[0]) || doubled;
    return voiced && strays && (constants > 2 || (constants == 2 && word->end - word->first == 4));
}

/* A program has * between all its factors, so to it the kp of kp*x is one name. */
static bool is_programs_name(const Review *review, const GluedWord *word)
{
    bool starred =
        token_is(review->in, word->first - 1, TOKEN_TIMES) || token_is(review->in, word->end, TOKEN_TIMES);
    bool varies = is_variable_at(review, word->end - 1) || is_unknown_at(review, word->end - 1);
    return review->from_program && !same_string(word->letters, "mg") &&
           (starred || (!varies && strchr(review->in->text->chars, '*')));
}

/* The dy of dy(0) = 1, where d is no letter of the equation. */
static bool is_differential(const Review *review, const GluedWord *word)
{
    return word->letters[0] == 'd' && is_unknown_at(review, word->first + 1) && !review->has_d;
}

/* Nobody writes (T - Ta) for T(1 - a). */
static bool is_level_of_unknown(const Review *review, int first, int end)
{
    const TokenRun *in = review->in;
    bool after = is_unknown_at(review, first - 2) && token_is(in, first - 1, TOKEN_MINUS) &&
                 token_is(in, first - 3, TOKEN_OPEN) && token_is(in, end, TOKEN_CLOSE);
    bool before = is_unknown_at(review, end + 1) && token_is(in, end, TOKEN_MINUS) &&
                  token_is(in, first - 1, TOKEN_OPEN) && token_is(in, end + 2, TOKEN_CLOSE);
    return is_unknown_at(review, first) && (after || before) && is_stray(review, first + 1);
}

static void warn_of_word(Review *review, const GluedWord *word)
{
    Arena *arena = review->in->work->arena;
    if (strings_hold(review->doubted, word->letters))
        return;
    PUSH(arena, review->doubted, arena_string(arena, word->letters, strlen(word->letters)));
    const char *product = as_product(arena, word->letters);
    const char *other = same_string(word->letters + 1, "o")
                            ? arena_format(arena, " For a zero, write %c_0.", word->letters[0])
                            : "";
    if (is_differential(review, word))
        other = arena_format(arena, " For a derivative, write %s'.", review->vocabulary->unknown);
    review_warn(review, word->first, word->end, arena_format(arena, "the product %s", product),
                "%s%s\nIf the product is meant, write %s.", how_to_name(arena, word->letters), other,
                product);
}

void review_word(Review *review, int first)
{
    const TokenRun *in = review->in;
    if (!is_plain_letter(in, first) || !is_glued_letter(in, first + 1) || is_glued_letter(in, first) ||
        token_is_letter(in, first, review->vocabulary->operator_letter))
        return;
    GluedWord word = word_at(in, first);
    bool known = true;
    for (int i = first; i < word.end; i++)
        known &=
            review_knows(review, letter_at(in, i)) || is_variable_at(review, i) || is_unknown_at(review, i);
    if (known || word.end == first + 1)
        return;
    int stem = find_stem(review, &word);
    if (is_level_of_unknown(review, first, word.end))
        work_refuse(in->work, run_span(in, first, word.end),
                    arena_format(in->work->arena, "%s\nFor a product, write %s.",
                                 how_to_name(in->work->arena, word.letters),
                                 as_product(in->work->arena, word.letters)),
                    "`%s` has two readings: one name, or a product", word.letters);
    if (is_pronounceable(review, &word) || is_differential(review, &word) ||
        is_programs_name(review, &word)) {
        warn_of_word(review, &word);
    } else if (stem >= 0) {
        word = word_at(in, stem);
        warn_of_word(review, &word);
    }
}

void review_greek(Review *review, int index)
{
    const TokenRun *in = review->in;
    const Token *greek = token_at(in, index);
    const char *next = is_plain_letter(in, index + 1) ? letter_at(in, index + 1) : NULL;
    if (!next || greek->command || greek->to != token_at(in, index + 1)->from ||
        !greek_named(greek->text, strlen(greek->text)) || starts_exponential(in, index + 1) ||
        is_variable_at(review, index + 1) || is_unknown_at(review, index + 1) || review_knows(review, next))
        return;
    if (*next == 'o' || (same_string(greek->text, "omega") && strchr("dn", *next)) ||
        is_level_of_unknown(review, index, index + 2))
        review_warn(
            review, index, index + 2, arena_format(in->work->arena, "the product %s*%s", greek->text, next),
            "For one name, write %s_%s, or declare `letters: [%s%s]`.\nIf the product is meant, write %s*%s.",
            greek->text, next, greek->text, next, greek->text, next);
}

void review_subscript(Review *review, int index)
{
    const TokenRun *in = review->in;
    const char *name = letter_at(in, index);
    size_t stem = name_stem_length(name);
    if (!name[stem] || name[stem + 2] || !is_small(name[stem + 1]) || !is_glued_letter(in, index + 1) ||
        starts_exponential(in, index + 1) || !is_small(*letter_at(in, index + 1)) ||
        !is_stray(review, index + 1))
        return;
    GluedWord rest = word_at(in, index + 1);
    const char *product =
        arena_format(in->work->arena, "%s*%s", name, as_product(in->work->arena, rest.letters));
    review_warn(review, index, rest.end, arena_format(in->work->arena, "the product %s", product),
                "For one name, write %.*s_{%s%s}.\nIf the product is meant, write %s.", (int)stem, name,
                name + stem + 1, rest.letters, product);
}

/* The letter that is glued before the unknown wherever that stands, twice or more; or NULL. */
static const char *constant_companion(const Review *review)
{
    const char *companion = NULL;
    int count = 0;
    EACH (clause, review->clauses)
        for (int i = clause->first; i < clause->end; i++) {
            if (!token_is_letter(clause, i, review->vocabulary->unknown))
                continue;
            if (!is_glued_letter(clause, i) || !is_plain_letter(clause, i - 1) ||
                (count++ && !token_is_letter(clause, i - 1, companion)))
                return NULL;
            companion = letter_at(clause, i - 1);
        }
    return count > 1 ? companion : NULL;
}

void review_unknown(Review *review)
{
    const char *companion = constant_companion(review), *unknown = review->vocabulary->unknown;
    if (!companion || review_knows(review, companion) ||
        same_string(companion, review->vocabulary->operator_letter))
        return;
    int at = run_find_letter(review->in, unknown);
    warn_of_word(review, &(GluedWord){at - 1, at + 1, {*companion, *unknown}});
}
