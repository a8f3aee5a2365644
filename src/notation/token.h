/* Tokens: typed text with its spelling taken away. Plain text, Unicode and LaTeX all give the same ones.
 *
 * The reader translates other programs' syntax (programs/), goes from text to tokens (lexer/), folds each way
 * of writing a derivative into one (derivatives.c), splits off the conditions (clauses.c), finds the unknown
 * and the variable (survey/), and only then parses (grammar/), as the grammar depends on those two. Steps,
 * pieces and transforms (laplace/), systems/ and recurrences/ add passes on the way. Last, it looks for what
 * may have been meant another way (review/). read.c puts the stages in order. */
#ifndef ODESHEET_NOTATION_TOKEN_H
#define ODESHEET_NOTATION_TOKEN_H

#include "base/buffer.h"
#include "notation/read.h"

enum { LONGEST_FORMULA = 200000, DEEPEST_NESTING = 200, MOST_DIGITS = 10000, HIGHEST_ORDER = 1000 };
enum { MOST_PIECES = 50, DEEPEST_TABLES = 3, MOST_INTEGRALS = 50, MOST_FUNCTIONS = 20, LARGEST_MATRIX = 12 };

/* The shapes of the brackets round a table. */
enum { SHAPE_PIECES = 'c', SHAPE_MATRIX = 'm' };

/* The value of a separator. */
enum { JOINS_BY_MARK, JOINS_BY_WORD, JOINS_BY_OR };

typedef enum {
    TOKEN_END,
    TOKEN_NUMBER,   /* text: its digits */
    TOKEN_LETTER,   /* text: its name, with any subscript */
    TOKEN_FUNCTION, /* value: the CallKind; text: its name */
    TOKEN_EXP,
    TOKEN_ROOT, /* value: its order */
    TOKEN_FRAC,
    TOKEN_DOTS,     /* \ddot before its operand; value: the order */
    TOKEN_DERIVE,   /* d/dx before its operand; value: the order; text: the variable */
    TOKEN_DIFF,     /* the diff of diff(y, x, 2) */
    TOKEN_DV,       /* the \dv of \dv[2]{y}{x} */
    TOKEN_INTEGRAL, /* value: whether it is a program's call; text: its own variable, if it has limits */
    TOKEN_DUMMY,    /* that variable, while the survey is not to see it */
    TOKEN_STEP,     /* text: its letter */
    TOKEN_IMPULSE,  /* value: its order */
    TOKEN_PIECEWISE,
    TOKEN_CONV,      /* the conv of conv(f, g) */
    TOKEN_TRANSFORM, /* value: 1, or -1 for the inverse */
    TOKEN_OPEN,      /* value: one of ( [ { for TeX's groups, < for visible braces, |, and a table's shape */
    TOKEN_CLOSE,     /* value: as for its opening */
    TOKEN_BAR,
    TOKEN_AT,    /* the bar and underscore of y'|_{x=0} */
    TOKEN_PRIME, /* any derivative, after its operand; value: the order; text: the variable, if named */
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_PLUS_MINUS,
    TOKEN_TIMES, /* value: whether it is the asterisk that a convolution has too */
    TOKEN_CONVOLVE,
    TOKEN_SLASH,
    TOKEN_OVER,
    TOKEN_CARET,
    TOKEN_LOWER, /* the underscore before a limit, or before the index of a step */
    TOKEN_BANG,
    TOKEN_RELATION, /* value: the RelationKind */
    TOKEN_LOOSE, /* ≤, ≥, or ∈ with its set: only remarks have them; value: the nearest RelationKind */
    TOKEN_ARBITRARY, /* "∈ ℝ" or "are constants", after the letters that it leaves free */
    TOKEN_INFINITY,
    TOKEN_OTHERWISE,
    TOKEN_PERIOD,
    TOKEN_CELL,
    TOKEN_ROW,
    TOKEN_SEPARATOR, /* a comma, a semicolon, a full stop or a word such as "and" */
} TokenKind;

/* The room before a token. A break may part two formulas, and a wide gap never lies within a product. */
typedef enum { GAP_NONE, GAP_SPACE, GAP_BREAK, GAP_WIDE } Gap;

typedef struct {
    TokenKind kind;
    Gap gap;
    int value;
    Spelling spelling; /* of a prime */
    int partner;       /* of a bracket: the index of the other */
    bool command;      /* typed with a backslash, so that TeX's rules for arguments hold */
    bool glued;        /* a letter whose subscript was typed with no underscore, as in C1 */
    bool script;       /* a letter in \mathcal or \mathscr */
    bool ordered;      /* the opening of a program's pieces, of which the first that fits is taken */
    bool just_after;   /* the point of y(0+) */
    VectorMark vector; /* of a letter */
    uint32_t from, to; /* bytes of the text */
    const char *text;
} Token;

typedef LIST(Token) Tokens;

/* An empty list that need not grow until it has that many. */
static inline Tokens tokens_with_room(Arena *arena, int room)
{
    return (Tokens){arena_take(arena, sizeof(Token) * (size_t)room), 0, room};
}

/* The tokens of one text from `first` up to `end`. Its brackets are paired, and none is left open. */
typedef struct {
    Work *work;
    const Text *text;
    Token *tokens;
    int first, end;
} TokenRun;

typedef LIST(TokenRun) TokenRuns;

/* All of a text. `names` are known already, so that those of several letters are taken whole. The tokens'
 * bytes are those of the run's own text, which may be a translation. */
TokenRun lex(Work *work, const Text *text, Strings names);

/* The same for a text that has been translated. */
TokenRun lex_translated(Work *work, const Text *text, Strings names);

/* And for one whose brackets hold lists, so that no comma within them is a decimal's. */
TokenRun lex_lists(Work *work, const Text *text, Strings names);

/* Whether a word is free to be one name: it is not too long, and means nothing else. */
bool can_be_long_name(const char *word);

/* The two readings of glued letters, for a message. */
const char *as_product(Arena *arena, const char *word);
const char *how_to_name(Arena *arena, const char *word);

/* An equation's text, less any name or number before it, as in `(E) : y' = y`. */
const Text *without_label(Work *work, const Text *text);

/* All of a list of tokens. Sets each bracket's partner, and refuses those that have none or lie too deep. */
TokenRun run_paired(Work *work, const Text *text, Tokens tokens);

/* Turns dy/dx, \frac{d^2y}{dx^2}, diff(y, x), \ddot y and their kin into an operand and a prime. */
TokenRun fold_derivatives(const TokenRun *run);

/* Turns Acos(2x) into A cos(2x), and so acos(2x) where its argument has the variable, which may be NULL. */
TokenRun part_amplitudes(const TokenRun *run, const char *variable);

/* Reads the E of E^x as e, and y_0' as the name of a value, as far as the letters of a problem allow. */
TokenRun respell_formula(const TokenRun *run, Strings letters);

/* Makes y_0' and its like one letter, where they belong to the unknown and follow a relation. */
void name_primed_values(TokenRun *condition, const char *unknown);

/* Appends the runs between separators, less any brackets round a whole one. */
void split_clauses(TokenRuns *clauses, const TokenRun *whole);

/* Less its full stop, any braces round the whole, and a closing remark that its constants are arbitrary. */
TokenRun bare_formula(TokenRun formula);

/* The token at an index, or one of kind TOKEN_END outside the run. */
static inline const Token *token_at(const TokenRun *run, int index)
{
    static const Token END = {TOKEN_END, .text = ""};
    return index >= run->first && index < run->end ? &run->tokens[index] : &END;
}

static inline bool token_is(const TokenRun *run, int index, TokenKind kind)
{
    return token_at(run, index)->kind == kind;
}

static inline bool token_is_letter(const TokenRun *run, int index, const char *name)
{
    const Token *token = token_at(run, index);
    return token->kind == TOKEN_LETTER && same_string(token->text, name);
}

static inline bool token_opens(const TokenRun *run, int index, char shape)
{
    const Token *token = token_at(run, index);
    return token->kind == TOKEN_OPEN && token->value == shape;
}

/* The index past one token, or past the brackets that it opens. It stops at the end of the run. */
static inline int token_past(const TokenRun *run, int index)
{
    return token_is(run, index, TOKEN_OPEN) ? token_at(run, index)->partner + 1 : index + (index < run->end);
}

static inline bool token_opens_table(const TokenRun *run, int index)
{
    return token_opens(run, index, SHAPE_PIECES) || token_opens(run, index, SHAPE_MATRIX);
}

static inline bool token_equates(const Token *token)
{
    return token->kind == TOKEN_RELATION && token->value == RELATION_EQUAL;
}

bool token_starts_operand(const Token *token);
bool token_ends_operand(const Token *token);
bool token_relates(const Token *token);

/* The whole number that a token spells, or -1. One above HIGHEST_ORDER stands for all larger ones. */
int token_count(const Token *token);

/* An optional exponent at *at, which moves past it: 1 if there is none, and -1 if it is no whole number. */
int take_order(const TokenRun *run, int *at);

/* The order that a superscript at the index gives a derivative, as ^(4) and ^{iv} do, or 0. */
int order_superscript(const TokenRun *run, int index, int *end);

TokenRun run_part(const TokenRun *run, int first, int end);

static inline bool run_is_empty(const TokenRun *run)
{
    return run->first >= run->end;
}

void run_append(Tokens *out, const TokenRun *run);

/* Whether two runs were typed alike, but for their spacing. */
bool runs_match(const TokenRun *a, const TokenRun *b);

/* What the commas part within the brackets that open at an index. None if no bracket does. */
TokenRuns run_items(const TokenRun *run, int open);

/* The index of the first such token, or -1. */
int run_find(const TokenRun *run, TokenKind kind);
int run_find_letter(const TokenRun *run, const char *name);

/* Whether it has a prime or a d/dx. */
bool run_has_derivative(const TokenRun *run);

/* Whether one pair of brackets holds all of it. */
bool run_is_enclosed(const TokenRun *run);

/* Whether any of the clauses has the letter, but for one of them, which may be NULL. */
bool clauses_hold_letter(TokenRuns clauses, const TokenRun *except, const char *name);

/* Where the tokens from `first` up to `end` were typed. With none, the place where one is missing. */
Span run_span(const TokenRun *run, int first, int end);
const char *run_quote(const TokenRun *run, int first, int end);

static inline Span run_whole_span(const TokenRun *run)
{
    return run_span(run, run->first, run->end);
}

static inline const char *run_whole_quote(const TokenRun *run)
{
    return run_quote(run, run->first, run->end);
}

#endif
