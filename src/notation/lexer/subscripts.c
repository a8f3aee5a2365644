/* Subscripts, which become part of their letter's name: y_{\text{p}}, y'_1, \omega^2_0, ω₀ and C1. */
#include "base/utf8.h"
#include "formula/lexicon.h"
#include "notation/lexer/lexer.h"
#include "notation/recurrences/recurrences.h"

enum { LONGEST_SUBSCRIPT = 24 };

static const char *const STYLES = "text textrm textit mathrm mathit mathsf mathbf mathcal mbox rm it "
                                  "operatorname scriptstyle scriptscriptstyle";

/* The token that a subscript belongs to, looking back past a prime or a short exponent; or NULL. */
static Token *owner(const Lexer *lexer)
{
    int back = 0;
    if (lexer_last(lexer, 0)->kind == TOKEN_PRIME)
        back = 1;
    else if (lexer_last(lexer, 1)->kind == TOKEN_CARET && lexer_last(lexer, 0)->kind == TOKEN_NUMBER)
        back = 2;
    else if (lexer_last(lexer, 0)->kind == TOKEN_CLOSE && lexer_last(lexer, 0)->value == '{') {
        back = lexer->tokens.count - lexer_last(lexer, 0)->partner;
        if (lexer_last(lexer, back++)->kind != TOKEN_CARET)
            return NULL;
    }
    const Token *token = lexer_last(lexer, back);
    bool letter = token->kind == TOKEN_LETTER && !strchr(token->text, '_') && !same_string(token->text, "pi");
    bool logarithm = token->kind == TOKEN_FUNCTION && same_string(token->text, "log");
    return letter || logarithm ? &lexer->tokens.items[lexer->tokens.count - 1 - back] : NULL;
}

static _Noreturn void refuse_subscript(const Lexer *lexer)
{
    work_refuse(lexer->work, lexer_span(lexer),
                "A letter takes one subscript of a few letters or digits, as in F_0 or v_{max}.",
                "the subscript `%s` cannot be read here", lexer_quote(lexer));
}

static void attach(Lexer *lexer, const char *subscript)
{
    Token *token = owner(lexer);
    if (!token || !*subscript || strlen(subscript) > LONGEST_SUBSCRIPT)
        refuse_subscript(lexer);
    if (token->kind == TOKEN_LETTER) {
        token->text = arena_format(lexer->work->arena, "%s_%s", token->text, subscript);
    } else if (!same_string(subscript, "e")) {
        token->value = CALL_OTHER;
        token->text = arena_format(lexer->work->arena, "log%s", subscript);
    }
    lexer->tokens.items[lexer->tokens.count - 1].to = (uint32_t)lexer->at;
    lexer->gap = GAP_NONE;
}

/* One character or command of a subscript. False for one that only styles or spaces it. */
static bool take_piece(Lexer *lexer, Buffer *subscript)
{
    if (lexer->at >= lexer->text->length)
        refuse_subscript(lexer);
    const char *chars = lexer->chars + lexer->at;
    uint32_t character = utf8_next(lexer->chars, lexer->text->length, &lexer->at);
    if (character == '\\') {
        size_t length = letters_at(chars + 1);
        lexer->at += length;
        if (is_among(chars + 1, length, STYLES))
            return false;
        if (!greek_named(chars + 1, length) && !is_among(chars + 1, length, "max min"))
            refuse_subscript(lexer);
        buffer_add_bytes(subscript, chars + 1, length);
    } else if (is_letter(*chars) || is_digit(*chars)) {
        buffer_add_char(subscript, *chars);
    } else if (greek_character(character)) {
        buffer_add(subscript, greek_character(character));
    } else if (subscript->length == 0 && (character == '+' || character == '-' || character == U'−')) {
        buffer_add(subscript, character == '+' ? "plus" : "minus");
    } else if (character == U'∞') {
        buffer_add(subscript, "infty");
    } else if (character != ' ') {
        refuse_subscript(lexer);
    }
    return character != ' ';
}

static void take_group(Lexer *lexer, Buffer *subscript)
{
    int depth = 0;
    do {
        char c = lexer->chars[lexer->at];
        depth += (c == '{') - (c == '}');
        if (c == '{' || c == '}')
            lexer->at++;
        else
            take_piece(lexer, subscript);
    } while (depth > 0);
}

/* Without braces c_1x is c_1 x, so several letters are one subscript only if they are known as one. */
static size_t known_word_length(const Lexer *lexer)
{
    const char *chars = lexer->chars + lexer->at;
    size_t length = 0;
    while (is_letter(chars[length]) || is_digit(chars[length]))
        length++;
    if (is_digit(*chars))
        return primed_value_named(chars, length) ? length : 0;
    EACH (name, lexer->names) {
        const char *subscript = strchr(*name, '_');
        if (subscript && is_among(chars, length, subscript + 1))
            return length;
    }
    return greek_named(chars, length) || is_role(chars, length) || take_subscript_sign(&chars) ? length : 0;
}

static void take_digits(Lexer *lexer, Buffer *subscript)
{
    while (is_digit(lexer->chars[lexer->at]))
        buffer_add_char(subscript, lexer->chars[lexer->at++]);
}

static bool names_a_point(const Lexer *lexer)
{
    const char *chars = lexer->chars + lexer->at;
    return lexer_last(lexer, 0)->kind == TOKEN_BAR ||
           (*chars == '{' && chars[1 + strcspn(chars + 1, "={}")] == '=');
}

/* Whether an integral sign comes last, or has only its upper limit after it. */
static bool awaits_limit(const Lexer *lexer)
{
    const Token *last = lexer_last(lexer, 0);
    int back = last->kind == TOKEN_CLOSE && last->value == '{' ? lexer->tokens.count - last->partner : 1;
    return last->kind == TOKEN_INTEGRAL || (lexer_last(lexer, back)->kind == TOKEN_CARET &&
                                            lexer_last(lexer, back + 1)->kind == TOKEN_INTEGRAL);
}

/* The index of u_{\pi/2}(t) or u_{t_0}(t), which can be no part of a name, so that the letter is a step. */
static bool starts_index_of_jump(const Lexer *lexer)
{
    enum { LONGEST_INDEX = 60 };
    const Token *last = lexer_last(lexer, 0);
    const char *chars = lexer->chars + lexer->at;
    if (last->kind != TOKEN_LETTER || !is_one_of(last->text, "u H U delta") || *chars != '{')
        return false;
    size_t length = 1;
    bool formula = false;
    for (int depth = 1; depth && chars[length] && length < LONGEST_INDEX; length++) {
        depth += (chars[length] == '{') - (chars[length] == '}');
        formula |= strchr("/.,_+*(", chars[length]) || strncmp(chars + length, "frac", 4) == 0 ||
                   strncmp(chars + length, "over", 4) == 0 || strncmp(chars + length, "sqrt", 4) == 0;
    }
    length += strspn(chars + length, " '");
    return formula && (chars[length] == '(' || strncmp(chars + length, "\\left(", strlen("\\left(")) == 0);
}

void lex_subscript(Lexer *lexer)
{
    bool indexed = starts_index_of_jump(lexer);
    if (indexed) {
        Token *letter = &lexer->tokens.items[lexer->tokens.count - 1];
        letter->kind = same_string(letter->text, "delta") ? TOKEN_IMPULSE : TOKEN_STEP;
    }
    if (indexed || awaits_limit(lexer)) {
        lexer_add(lexer, TOKEN_LOWER, 0);
        return;
    }
    lexer_skip(lexer, "_"); /* Maple writes c__1 */
    lexer_skip_spaces(lexer);
    if (!names_a_point(lexer) && lex_index(lexer))
        return;
    if (names_a_point(lexer)) {
        lexer->tokens.count -= lexer_last(lexer, 0)->kind == TOKEN_BAR;
        lexer_add(lexer, TOKEN_AT, 0);
        return;
    }
    if (lexer_last(lexer, 0)->kind == TOKEN_NUMBER && lexer_last(lexer, 1)->kind == TOKEN_OPEN &&
        (lexer_looks_at(lexer, "+") || lexer_looks_at(lexer, "-") || lexer_looks_at(lexer, "{+}") ||
         lexer_looks_at(lexer, "{-}")))
        return; /* y(0_+) is y(0+) */
    Buffer subscript = {lexer->work->arena};
    size_t known = known_word_length(lexer);
    buffer_add_bytes(&subscript, lexer->chars + lexer->at, known);
    lexer->at += known;
    while (!known && lexer->chars[lexer->at] != '{' && !take_piece(lexer, &subscript))
        continue;
    if (subscript.length == 0)
        take_group(lexer, &subscript);
    else
        take_digits(lexer, &subscript);
    attach(lexer, buffer_string(&subscript));
}

void lex_lowered_digits(Lexer *lexer)
{
    Buffer subscript = {lexer->work->arena};
    lexer->at = lexer->start;
    for (size_t next = lexer->at; next < lexer->text->length; lexer->at = next) {
        uint32_t character = utf8_next(lexer->chars, lexer->text->length, &next);
        if (character < U'₀' || character > U'₉')
            break;
        buffer_add_char(&subscript, (char)('0' + character - U'₀'));
    }
    if (!awaits_limit(lexer)) {
        attach(lexer, buffer_string(&subscript));
        return;
    }
    lexer_add(lexer, TOKEN_LOWER, 0);
    lexer_add(lexer, TOKEN_NUMBER, 0)->text = buffer_string(&subscript);
}

/* Whether the digits in hand are an order that has lost its place above the line, as in d2y/dx2. */
static bool is_lowered_order(const Lexer *lexer, size_t length)
{
    const char *after = lexer->chars + lexer->at + length;
    TokenRun before = tokens_before(lexer, lexer->tokens.count);
    int last = before.end - 1;
    if (token_is_letter(&before, last, "d"))
        return is_letter(after[0]) && after[1] == '/' && after[2] == 'd';
    return token_is_letter(&before, last - 1, "d") && token_is(&before, last - 2, TOKEN_SLASH) &&
           token_is(&before, last - 5, TOKEN_CARET) && token_is_letter(&before, last - 6, "d");
}

/* Mathematica numbers its constants C[1], C[2], and Maple's users c[1], c[2]. */
static bool lex_bracketed_digit(Lexer *lexer)
{
    const char *chars = lexer->chars + lexer->at;
    const Token *last = lexer_last(lexer, 0);
    if (chars[0] != '[' || !is_digit(chars[1]) || chars[2] != ']' || last->kind != TOKEN_LETTER ||
        !is_one_of(last->text, chars[1] == '0' ? "C" : "C c K k"))
        return false;
    lexer->at += 3;
    attach(lexer, arena_string(lexer->work->arena, chars + 1, 1));
    return true;
}

void lex_glued_digits(Lexer *lexer)
{
    if (lex_bracketed_digit(lexer))
        return;
    const char *digits = lexer->chars + lexer->at;
    size_t length = strspn(digits, "0123456789");
    if (length && is_lowered_order(lexer, length)) {
        lexer_add(lexer, TOKEN_CARET, 0);
        return;
    }
    Token *token = length ? owner(lexer) : NULL;
    /* In \frac x2 and e^x2 the letter is an argument by itself. */
    TokenKind before = lexer_last(lexer, 1)->kind;
    if (!token || before == TOKEN_FRAC || before == TOKEN_CARET ||
        (digits[length] == '.' && is_digit(digits[length + 1])))
        return;
    if (token->kind == TOKEN_FUNCTION && digits[length] != '(' && digits[length] != ' ')
        return;
    token->glued = true;
    lexer->at += length;
    attach(lexer, arena_string(lexer->work->arena, digits, length));
}
