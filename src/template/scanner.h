/* Cuts a template into text and tags, and a tag into tokens, with Jinja's rules for white space. Private to
 * this folder. */
#ifndef ODESHEET_TEMPLATE_SCANNER_H
#define ODESHEET_TEMPLATE_SCANNER_H

#include "base/ascii.h"
#include "template/syntax.h"

typedef enum { TAG_NONE, TAG_VAR, TAG_BLOCK, TAG_COMMENT } TagKind;
typedef enum { TOKEN_CLOSE, TOKEN_NAME, TOKEN_CONSTANT, TOKEN_SIGN } TokenKind;

typedef struct {
    TokenKind kind;
    Span span;
    Value constant;
} Token;

typedef struct {
    Work *work;
    const Source *source;
    size_t at;
    TagKind tag; /* the one that is open; TAG_NONE at the end of the file */
    Span opening;
    Token token;   /* the next to be taken */
    Span previous; /* of the last that was taken */
    int depth;     /* of the brackets and statements that are open */
    int loop_mentions;
} Scanner;

/* Returns the text up to the next tag, and opens that tag. A comment is passed over and needs no closing. */
Span scan_text(Scanner *scanner);
void scan_close(Scanner *scanner);

void scan_token(Scanner *scanner);
bool scan_sees(const Scanner *scanner, const char *spelling);
bool scan_takes(Scanner *scanner, const char *spelling);
void scan_expect(Scanner *scanner, const char *spelling);
const char *scan_name(Scanner *scanner, const char *what);
_Noreturn void scan_refuse(Scanner *scanner, const char *expected);

/* Counts one more level of nesting. The caller takes it off again. */
void scan_descend(Scanner *scanner);

/* An expression; and one with no bare `if`, for where a statement has an `if` of its own. */
const Term *parse_tag_term(Scanner *scanner);
const Term *parse_disjunction(Scanner *scanner);

#endif
