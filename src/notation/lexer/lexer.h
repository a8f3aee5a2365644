/* The state that the parts of the lexer share. Each lex_ function starts at `at` and moves past what it
 * takes. */
#ifndef ODESHEET_NOTATION_LEXER_LEXER_H
#define ODESHEET_NOTATION_LEXER_LEXER_H

#include "notation/token.h"

/* An open brace. One that only styles what it holds has no token. */
typedef struct {
    int index; /* of its token, or else of the first that it holds */
    bool styles;
    size_t style_start; /* of the command before it, if so */
} Brace;

/* An open environment. */
typedef struct {
    char shape;  /* of a table; 0 for one that gathers equations */
    bool braced; /* it has taken the place of the brace before it */
    bool plain;  /* plain TeX's, which a closing brace ends */
    int groups;  /* how many were open where it began */
} Environment;

typedef struct {
    Work *work;
    const Text *text;
    const char *chars; /* terminated */
    Strings names;
    size_t at;
    size_t start; /* of the token in hand */
    Gap gap;      /* before the next token */
    Tokens tokens;
    LIST(Brace) groups;
    size_t style_start, styled_at; /* of the last command that styles, and of where its brace would be */
    size_t script_at;              /* where the letter of the last \mathcal starts */
    int thin_spaces;               /* since the last token */
    size_t words_end;              /* up to here the text is prose, as in \text{...} */
    bool primes_u;                 /* the text has u', so that mu is more likely m u than a Greek letter */
    bool equated;                  /* an = has come since the last separator */
    int lone_brackets;             /* how many \left. are open */
    LIST(Environment) environments;
    bool brace_taken; /* the next \right closes the brace that a table has taken the place of */
    bool piecewise;   /* the text has a program's Piecewise */
    bool lists;       /* commas within brackets part items */
    int brackets;     /* how many round and square ones are open */
    size_t vector_at; /* where the letter of the last \vec or \mathbf starts */
    VectorMark vector;
    struct {
        size_t from, to;
    } repeated; /* bytes that say again what comes before them */
} Lexer;

/* Appends a token for the bytes from `start` up to `at`. Valid until the next is appended. */
Token *lexer_add(Lexer *lexer, TokenKind kind, int value);
void lexer_add_letter(Lexer *lexer, const char *name);

/* Its brackets are not paired yet. */
static inline TokenRun tokens_before(const Lexer *lexer, int end)
{
    return (TokenRun){.tokens = lexer->tokens.items, .end = end};
}

/* A token counted from the last, which is 0; one of kind TOKEN_END if there is none. */
const Token *lexer_last(const Lexer *lexer, int back);

void lexer_add_prime(Lexer *lexer, int order, Spelling spelling);
void lexer_widen_gap(Lexer *lexer, Gap gap);
void lexer_skip_spaces(Lexer *lexer);
bool lexer_looks_at(const Lexer *lexer, const char *chars);

/* Moves past the characters, if they come next. */
bool lexer_skip(Lexer *lexer, const char *chars);

/* Moves past spaces, and past a pair of brackets if that comes next. */
void lexer_skip_group(Lexer *lexer, char open, char close);

/* Where the bytes from `start` up to `at` were typed, and what they were. */
Span lexer_span(const Lexer *lexer);
const char *lexer_quote(const Lexer *lexer);

void lex_number(Lexer *lexer);
void lex_word(Lexer *lexer);
void lex_command(Lexer *lexer);
void lex_character(Lexer *lexer);

/* A sign of two characters, such as <=. False, with nothing taken, for any other. */
bool lex_digraph(Lexer *lexer);

/* The text with plain forms for its characters. Its offsets lead back to what was typed. */
const Text *in_plain_forms(Arena *arena, const Text *text);

/* A word such as Heaviside or laplace_transform. False, with nothing taken, for any other. */
bool lex_keyword(Lexer *lexer, bool declared);

/* Whether a text calls a function whose arguments may be numbers with a comma between them. */
bool has_listed_arguments(const char *chars);

/* What follows \begin, \end, and plain TeX's \cases and \matrix. */
void lex_begin(Lexer *lexer);
void lex_end(Lexer *lexer);
void lex_plain_table(Lexer *lexer);

/* These two are false, with nothing added, where the closing brace or the mark is not a table's. */
bool lex_plain_table_end(Lexer *lexer);
bool lex_table_mark(Lexer *lexer, TokenKind kind);

bool lexer_is_in_pieces(const Lexer *lexer);

/* These two are called with the brace behind them. */
void lex_opening_brace(Lexer *lexer);
void lex_closing_brace(Lexer *lexer);

/* What follows an underscore. */
void lex_subscript(Lexer *lexer);
void lex_lowered_digits(Lexer *lexer);

/* Digits straight after the last letter, as in C1. */
void lex_glued_digits(Lexer *lexer);

/* What follows ∈. */
void lex_set(Lexer *lexer);

/* Takes back the head of `f: x ↦ ...`, which says no more than `f(x) =`. */
void lex_maps_to(Lexer *lexer);

/* Appends the function, the root or the Greek letter that a word names. False if it names none. */
bool lexer_add_named(Lexer *lexer, const char *chars, size_t length);

/* Words that join formulas, as "and" does, or that call a letter a constant. False, with nothing taken, for
 * any other. */
bool lex_conjunction(Lexer *lexer);

/* The same for "otherwise", "period", and the "if" before an interval. */
bool lex_piece_word(Lexer *lexer);

/* The same for the braces of \text{...}, if they hold only such words and punctuation. */
bool lex_joining_prose(Lexer *lexer);

#endif
