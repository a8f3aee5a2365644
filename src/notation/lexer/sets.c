/* The set after ∈, which is one token. */
#include "formula/lexicon.h"
#include "notation/lexer/lexer.h"

static bool is_negative_set(const char *chars, size_t length)
{
    if (length > 2 && strchr("([]", chars[0]))
        return chars[length - 2] == '0' && strchr(",; ", chars[length - 3]);
    for (size_t i = 1; i < length; i++)
        if (chars[i] == '<' || (chars[i] == '-' && strchr("^_{*", chars[i - 1]) && chars[i + 1] != '{'))
            return true;
    return false;
}

/* All the reals, or tuples of them: ℝ, \mathbb{R}^2. */
static bool is_whole_line(const char *chars, size_t length)
{
    if (length > 2 && chars[length - 2] == '^' && is_digit(chars[length - 1]))
        length -= 2;
    return is_among(chars, length, "R ℝ \\R \\RR \\Rr \\mathbb{R} \\mathbf{R}");
}

/* Moves past a sign that joins two sets, if one comes next. */
static bool skip_set_sign(Lexer *lexer)
{
    size_t start = lexer->at;
    lexer_skip_spaces(lexer);
    bool found =
        lexer_skip(lexer, "\\setminus") || lexer_skip(lexer, "\\subseteq") || lexer_skip(lexer, "\\subset");
    lexer_skip_spaces(lexer);
    lexer->at = found ? lexer->at : start;
    return found;
}

void lex_set(Lexer *lexer)
{
    const char *chars = lexer->chars;
    lexer_skip_spaces(lexer);
    lexer_skip(lexer, "\\left");
    size_t start = lexer->at;
    if (chars[lexer->at] && strchr("([]", chars[lexer->at])) {
        lexer->at += 1 + strcspn(chars + lexer->at + 1, ",;");
        lexer->at += strcspn(chars + lexer->at, ")][");
        lexer->at += chars[lexer->at] != '\0';
    } else {
        lexer_skip(lexer, "\\mathbb ");
        do
            lexer->at += strcspn(chars + lexer->at + (chars[lexer->at] != '\0'), ",;:. )$\\") +
                         (chars[lexer->at] != '\0');
        while (skip_set_sign(lexer));
    }
    if (is_whole_line(chars + start, lexer->at - start)) {
        lexer_add(lexer, TOKEN_ARBITRARY, 0);
        return;
    }
    bool negative =
        lexer_last(lexer, 0)->kind == TOKEN_LETTER && is_negative_set(chars + start, lexer->at - start);
    lexer_add(lexer, TOKEN_LOOSE, negative ? RELATION_LESS : RELATION_UNEQUAL);
}
