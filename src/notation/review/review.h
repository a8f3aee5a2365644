/* A second look at what has been read, for text that the grammar reads one way and its author may have meant
 * another. Where the grammar's reading may be meant, it stands with a warning; where it cannot be, the text
 * is refused. Each review_ function looks at the tokens from one index. */
#ifndef ODESHEET_NOTATION_REVIEW_REVIEW_H
#define ODESHEET_NOTATION_REVIEW_REVIEW_H

#include "notation/survey/survey.h"

typedef struct {
    const Vocabulary *vocabulary;
    TokenRuns clauses;  /* none for a formula */
    const TokenRun *in; /* the clause in hand */
    bool from_program;
    int warnings;
    Strings doubted; /* the words that have been warned of */
    /* For each plain Latin letter, how often it stands in all, and how often not at the end of a word. */
    int uses[128], free_uses[128];
    bool numbered[128];  /* a name that starts with it has the subscript 1 */
    bool has_d;          /* the equation has the letter d */
    bool has_plain_term; /* and the unknown with neither a derivative nor a D */
} Review;

/* The first clause is the equation. */
void review_statement(TokenRuns clauses, const Vocabulary *vocabulary, bool from_program);
void review_formula(const TokenRun *formula, const Vocabulary *vocabulary);

/* Refuses letters that are very likely a unit, and warns of those that may be one. */
void check_units(TokenRuns clauses, Strings given);

/* Warns that the tokens from `first` up to `end` are read as `reading`, and says how else to write them. */
void review_warn(Review *review, int first, int end, const char *reading, const char *mend, ...)
    PRINTF_LIKE(5, 6);

/* A piece of a message. */
const char *review_format(const Review *review, const char *format, ...) PRINTF_LIKE(2, 3);

/* Lost exponents: 2ex, 2.5e-2x, (x + 1)2, k2 and sin2(x). */
void review_constant_e(Review *review, int e);
void review_power_of_ten(Review *review, int index);
void review_lowered_power(Review *review, int index);
void review_glued_square(Review *review, int index);
void review_function_power(Review *review, int index);

/* Slips: cos(2x + 45), Acos(1/2), log(8,2), h(t - 2), 3Dy and y(o). */
void review_phase(Review *review, int index);
void review_inverse(Review *review, int index);
void review_arguments(Review *review, int index);
void review_step(Review *review, int index);
void review_operator(Review *review, int index);
void review_digit(Review *review, int index);

/* Whether the token at an index is a plain Latin letter that was typed straight after another letter. */
bool is_glued_letter(const TokenRun *run, int index);

/* Letters that may be one name: Ta, uc, Fo, ωn, T_ab. */
void review_greek(Review *review, int index);
void review_word(Review *review, int first);
void review_subscript(Review *review, int index);

/* An unknown that always has the same letter glued before it, as the c of uc' + uc = 1 has. */
void review_unknown(Review *review);

static inline bool review_knows(const Review *review, const char *name)
{
    return strings_hold(review->vocabulary->letters, name);
}

static inline bool is_variable_at(const Review *review, int index)
{
    return token_is_letter(review->in, index, review->vocabulary->variable);
}

static inline bool is_unknown_at(const Review *review, int index)
{
    const char *name = letter_at(review->in, index);
    return name && vocabulary_has_unknown(review->vocabulary, name);
}

static inline const char *review_quote(const Review *review, int first, int end)
{
    return run_quote(review->in, first, end);
}

/* Whether the token at an index is of a kind, with no room before it. */
static inline bool is_tight(const Review *review, int index, TokenKind kind)
{
    return token_is(review->in, index, kind) && !token_at(review->in, index)->gap;
}

static inline bool is_stated(const Review *review)
{
    return review->clauses.count > 0;
}

static inline bool in_equation(const Review *review)
{
    return review->in == review->clauses.items;
}

#endif
