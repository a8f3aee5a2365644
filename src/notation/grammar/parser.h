/* The state that the rules of the grammar share. Each parse_ function is one rule, and has it as its comment.
 * The check_ functions refuse what a rule could read, but a person could have meant another way. */
#ifndef ODESHEET_NOTATION_GRAMMAR_PARSER_H
#define ODESHEET_NOTATION_GRAMMAR_PARSER_H

#include "notation/token.h"

typedef enum { READING_FORMULA, READING_EQUATION, READING_CONDITION } Reading;

typedef struct {
    TokenRun in;
    const Vocabulary *vocabulary;
    Reading reading;
    int at;
    int depth;
    int bars;          /* how many |...| are open within the innermost brackets */
    int integrals;     /* and how many integrals, which a dx ends */
    int variable_at;   /* the index at which the variable was last read, or -1 */
    int unknown_at;    /* and the unknown */
    bool decimals;     /* a decimal was read */
    int tables;        /* how many are open */
    const char *dummy; /* the variable of the innermost definite integral, or NULL */
} Parser;

static inline Parser parser_start(const TokenRun *run, const Vocabulary *vocabulary, Reading reading)
{
    return (Parser){*run, vocabulary, reading, run->first, .variable_at = -1, .unknown_at = -1};
}

static inline const Token *parser_peek(const Parser *parser, int ahead)
{
    return token_at(&parser->in, parser->at + ahead);
}

static inline bool parser_sees(const Parser *parser, TokenKind kind)
{
    return parser_peek(parser, 0)->kind == kind;
}

static inline bool parser_accept(Parser *parser, TokenKind kind)
{
    bool seen = parser_sees(parser, kind);
    parser->at += seen;
    return seen;
}

/* A node for the tokens from `first` up to the one in hand. Either part may be NULL. */
Expr *parser_node(Parser *parser, ExprKind kind, int first, const Expr *a, const Expr *b);

/* The same with any number of parts. */
Expr *parser_list(Parser *parser, ExprKind kind, int first, Exprs parts);

/* A function at a point, placed where the function was typed. */
const Expr *function_at(Arena *arena, const Expr *function, const Expr *point);

/* Counts a level of the tree, so that no tree is too deep for those who walk it. */
void parser_descend(Parser *parser);

/* The unknown, or another name that takes primes and arguments. */
bool parser_is_function(const Parser *parser, const char *name);

/* Whether the token in hand starts a factor that is written straight after another. */
bool parser_sees_factor(const Parser *parser);

/* Whether the token at an index starts sin x, exp(x) or e^x. */
bool parser_starts_function(const Parser *parser, int index);

const Expr *parser_product(Parser *parser, int first, Exprs factors);
const Expr *parser_derivative(Parser *parser, int first, const Expr *function, const Token *sign);

/* Moves past the table in hand, and returns its rows. The second makes the node of what they held. */
TokenRuns parser_enter_table(Parser *parser);
Expr *parser_leave_table(Parser *parser, ExprKind kind, int first, Exprs parts);

/* Whether the integral in hand has limits. */
bool parser_sees_definite(const Parser *parser);

/* What the sign of a transform at an index acts on. */
typedef struct {
    TokenRun operand;
    const char *variable; /* that of the operand, if a program's call names it */
    int end;
} Transformed;

Transformed transformed_at(const TokenRun *run, int sign);

/* An equation or a condition, which must have an =. */
Relation read_clause(Statement *statement, const TokenRun *clause, Reading reading);

/* All of another run, such as a cell or an argument, as one sum. The token in hand stays so. */
const Expr *parse_part(Parser *parser, const TokenRun *part);

Relation parse_relation(Parser *parser);
const Expr *parse_sum(Parser *parser);
const Expr *parse_term(Parser *parser);
const Expr *parse_factor(Parser *parser);
const Expr *parse_exponent(Parser *parser, const Expr *base, int first);
const Expr *parse_operand(Parser *parser);
const Expr *parse_brackets(Parser *parser);
const Expr *parse_letter(Parser *parser);
const Expr *parse_call(Parser *parser);
const Expr *parse_argument(Parser *parser);
const Expr *parse_jump(Parser *parser);
const Expr *parse_pieces(Parser *parser);
const Expr *parse_interval(Parser *parser);
const Expr *parse_definite(Parser *parser);
const Expr *parse_called_convolution(Parser *parser);
const Expr *parse_transform(Parser *parser);
const Expr *parse_matrix(Parser *parser);

/* NULL, with nothing taken, if no such sign comes next. */
const Expr *parse_transposition(Parser *parser, const Expr *matrix);

/* Refuses the token in hand, where `expected` should have come. */
_Noreturn void refuse_token(const Parser *parser, const char *expected);

/* In these, `first` is where the construction began, and the token in hand comes just after it. */
void check_juxtaposition(const Parser *parser, const Expr *before, int first);
void check_denominator(const Parser *parser, int first, int slash);
void check_bare_exponent(const Parser *parser, const Expr *base, int first, int caret);
void check_power(const Parser *parser, const Expr *power, int first, int caret);
void check_bare_root(const Parser *parser, int first);
void check_brackets(const Parser *parser, int first);
void check_letter(const Parser *parser, int first);
void check_point(const Parser *parser, const Expr *function, int first, int open);

/* `argument` is where the argument of the function at `first` began. */
void check_call(const Parser *parser, int first, int argument);
void check_argument_goes_on(const Parser *parser, int first, int argument);
void check_argument_end(const Parser *parser, int first, int argument);

#endif
