/* Signs, and the letters and digits that are not ASCII's. */
#include "base/utf8.h"
#include "formula/lexicon.h"
#include "notation/lexer/lexer.h"
#include "notation/recurrences/recurrences.h"

enum { COMBINING_ARROW = 0x20D7 };

typedef struct {
    uint32_t character;
    TokenKind kind;
    int value;
} Symbol;

/* The commonest come first. */
static const Symbol SYMBOLS[] = {
    {'\'', TOKEN_PRIME, 1},
    {'+', TOKEN_PLUS},
    {'-', TOKEN_MINUS},
    {'(', TOKEN_OPEN, '('},
    {')', TOKEN_CLOSE, '('},
    {'=', TOKEN_RELATION, RELATION_EQUAL},
    {'^', TOKEN_CARET},
    {'*', TOKEN_TIMES},
    {'/', TOKEN_SLASH},
    {'[', TOKEN_OPEN, '['},
    {']', TOKEN_CLOSE, '['},
    {',', TOKEN_SEPARATOR},
    {';', TOKEN_SEPARATOR},
    {':', TOKEN_SEPARATOR},
    {'|', TOKEN_BAR},
    {'!', TOKEN_BANG},
    {'<', TOKEN_RELATION, RELATION_LESS},
    {'>', TOKEN_RELATION, RELATION_GREATER},
    {U'⟨', TOKEN_OPEN, '('},
    {U'⟩', TOKEN_CLOSE, '('},
    {U'−', TOKEN_MINUS},
    {U'–', TOKEN_MINUS},
    {U'—', TOKEN_MINUS},
    {U'‐', TOKEN_MINUS},
    {U'‑', TOKEN_MINUS},
    {U'‒', TOKEN_MINUS},
    {U'±', TOKEN_PLUS_MINUS},
    {U'·', TOKEN_TIMES},
    {U'⋅', TOKEN_TIMES},
    {U'×', TOKEN_TIMES},
    {U'∙', TOKEN_TIMES},
    {U'•', TOKEN_TIMES},
    {U'∗', TOKEN_TIMES, 1},
    {U'⋆', TOKEN_CONVOLVE},
    {U'⊛', TOKEN_CONVOLVE},
    {U'÷', TOKEN_SLASH},
    {U'⁄', TOKEN_SLASH},
    {U'∕', TOKEN_SLASH},
    {U'ˆ', TOKEN_CARET},
    {U'√', TOKEN_ROOT, 2},
    {U'∛', TOKEN_ROOT, 3},
    {U'∜', TOKEN_ROOT, 4},
    {U'∫', TOKEN_INTEGRAL},
    {U'≈', TOKEN_RELATION, RELATION_NEAR},
    {U'≠', TOKEN_RELATION, RELATION_UNEQUAL},
    {U'≤', TOKEN_LOOSE, RELATION_LESS},
    {U'≥', TOKEN_LOOSE, RELATION_GREATER},
    {U'⩽', TOKEN_LOOSE, RELATION_LESS},
    {U'⩾', TOKEN_LOOSE, RELATION_GREATER},
    {U'∞', TOKEN_INFINITY},
    {U'∧', TOKEN_SEPARATOR},
    {U'∀', TOKEN_SEPARATOR},
    {U'、', TOKEN_SEPARATOR},
    {'"', TOKEN_PRIME, 2},
    {U'′', TOKEN_PRIME, 1},
    {U'″', TOKEN_PRIME, 2},
    {U'‴', TOKEN_PRIME, 3},
    {U'⁗', TOKEN_PRIME, 4},
    {U'’', TOKEN_PRIME, 1},
    {U'‘', TOKEN_PRIME, 1},
    {U'”', TOKEN_PRIME, 2},
    {U'“', TOKEN_PRIME, 2},
    {U'´', TOKEN_PRIME, 1},
    {'`', TOKEN_PRIME, 1},
    {U'ʹ', TOKEN_PRIME, 1},
    {U'ʺ', TOKEN_PRIME, 2},
    {U'ʼ', TOKEN_PRIME, 1},
    /* Combining dots, which follow their letter. */
    {0x307, TOKEN_DOTS, 1},
    {0x308, TOKEN_DOTS, 2},
    {0x20DB, TOKEN_DOTS, 3},
    {0x20DC, TOKEN_DOTS, 4},
};

static const struct {
    const char *chars;
    TokenKind kind;
    int value;
} DIGRAPHS[] = {
    {"**", TOKEN_CARET},
    {"==", TOKEN_RELATION, RELATION_EQUAL},
    {":=", TOKEN_RELATION, RELATION_EQUAL},
    {"!=", TOKEN_RELATION, RELATION_UNEQUAL},
    {"<=", TOKEN_LOOSE, RELATION_LESS},
    {">=", TOKEN_LOOSE, RELATION_GREATER},
};

/* Letters that Unicode has ready-made, with their number of dots. */
static const struct {
    const char *name;
    uint32_t character;
    int dots;
} LETTERS[] = {
    {"x", U'ẋ', 1}, {"x", U'ẍ', 2}, {"y", U'ẏ', 1}, {"y", U'ÿ', 2}, {"z", U'ż', 1}, {"u", U'ü', 2},
    {"w", U'ẇ', 1}, {"w", U'ẅ', 2}, {"r", U'ṙ', 1}, {"s", U'ṡ', 1}, {"p", U'ṗ', 1}, {"h", U'ḣ', 1},
    {"h", U'ḧ', 2}, {"X", U'Ẋ', 1}, {"X", U'Ẍ', 2}, {"Y", U'Ẏ', 1}, {"Y", U'Ÿ', 2}, {"d", U'∂'},
    {"d", U'ⅆ'},    {"e", U'ⅇ'},    {"e", U'ℯ'},    {"i", U'ⅈ'},    {"h", U'ℎ'},
};

static const uint32_t RAISED[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ˣᵗⁿⁱᵛᵃᵇᵏᵀ";
static const char UNRAISED[] = "0123456789+-()xtnivabkT";
static const uint32_t FRACTIONS[] = U"½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
static const char NUMERATORS[] = "112131234151357", DENOMINATORS[] = "233445555668888";

static int index_in(const uint32_t *characters, uint32_t character)
{
    for (int i = 0; characters[i]; i++)
        if (characters[i] == character)
            return i;
    return -1;
}

static void add_digit(Lexer *lexer, char digit)
{
    lexer_add(lexer, TOKEN_NUMBER, 0)->text = arena_string(lexer->work->arena, &digit, 1);
}

static bool add_symbol(Lexer *lexer, uint32_t character)
{
    for (const Symbol *symbol = SYMBOLS; symbol < SYMBOLS + COUNT_OF(SYMBOLS); symbol++) {
        if (symbol->character != character)
            continue;
        if (symbol->kind == TOKEN_PRIME || symbol->kind == TOKEN_DOTS)
            lexer_add_prime(lexer, symbol->value,
                            symbol->kind == TOKEN_DOTS ? SPELLING_DOTS : SPELLING_PRIMES);
        else
            lexer_add(lexer, symbol->kind, symbol->value);
        return true;
    }
    return false;
}

/* The plain character for the raised one at *at, which moves past it; or 0. */
static char take_raised(const Lexer *lexer, size_t *at)
{
    size_t next = *at;
    int index = next < lexer->text->length
                    ? index_in(RAISED, utf8_next(lexer->chars, lexer->text->length, &next))
                    : -1;
    if (index < 0)
        return '\0';
    *at = next;
    return UNRAISED[index];
}

/* x²³ is x^{23}. */
static void lex_superscript(Lexer *lexer)
{
    Buffer plain = {lexer->work->arena};
    lexer->at = lexer->start;
    for (char c; (c = take_raised(lexer, &lexer->at)) != '\0';)
        buffer_add_char(&plain, c);
    lexer_add(lexer, TOKEN_CARET, 0);
    int open = lexer->tokens.count;
    lexer_add(lexer, TOKEN_OPEN, '{');
    for (const char *next = buffer_string(&plain); *next;) {
        size_t length = is_digit(*next) ? strspn(next, "0123456789") : 1;
        if (!add_symbol(lexer, (uint32_t)*next))
            lexer_add(lexer, is_digit(*next) ? TOKEN_NUMBER : TOKEN_LETTER, 0)->text =
                arena_string(lexer->work->arena, next, length);
        next += length;
    }
    lexer_add(lexer, TOKEN_CLOSE, '{')->partner = open;
}

/* Word processors set formulas in Unicode's italic alphabets, and East Asian keyboards in full width. */
static uint32_t plain_form(uint32_t character)
{
    enum { LATIN = 0x1D400, LATIN_END = 0x1D6A4, ITALIC_ALPHA = 0x1D6FC, ITALIC_OMEGA = 0x1D714 };
    if (character >= LATIN && character < LATIN_END) {
        uint32_t place = (character - LATIN) % 52;
        return place < 26 ? 'A' + place : 'a' + place - 26;
    }
    if (character >= ITALIC_ALPHA && character <= ITALIC_OMEGA)
        return U'α' + character - ITALIC_ALPHA;
    return character >= U'！' && character <= U'～' ? character - U'！' + '!' : character;
}

static bool add_letter(Lexer *lexer, uint32_t character)
{
    const char *greek = greek_character(character);
    if (greek) {
        lexer_add_letter(lexer, greek);
        lex_glued_digits(lexer);
        return true;
    }
    if (character == U'ℒ') {
        lexer_add_letter(lexer, "L");
        lexer->tokens.items[lexer->tokens.count - 1].script = true;
        return true;
    }
    for (int i = 0; i < COUNT_OF(LETTERS); i++)
        if (LETTERS[i].character == character) {
            lexer_add_letter(lexer, LETTERS[i].name);
            if (LETTERS[i].dots)
                lexer_add_prime(lexer, LETTERS[i].dots, SPELLING_DOTS);
            return true;
        }
    return false;
}

static bool skip_space(Lexer *lexer, uint32_t character)
{
    if (character == '\n' || character == '&' || character == '~' || character == '$' ||
        character == U'\u2003')
        lexer_widen_gap(lexer, GAP_BREAK);
    else if (index_in(U" \t\r\u00A0\u202F\u205F\u3000", character) >= 0 ||
             (character >= 0x2000 && character <= 0x200A))
        lexer_widen_gap(lexer, GAP_SPACE);
    else
        return index_in(U"\u00AD\u200B\u2060\u2061\u2062\uFEFF", character) >= 0;
    return true;
}

/* Before a letter or a bracket, a point is the sign of a product. */
static void lex_point(Lexer *lexer)
{
    char next = lexer->chars[lexer->at];
    if (next == '.' && lexer->lists && lexer->brackets && lexer->chars[lexer->at + 1] != '.') {
        lexer->at++;
        lexer_add(lexer, TOKEN_SEPARATOR, JOINS_BY_MARK); /* Maple's range 0..t */
        return;
    }
    if (next == '.')
        work_refuse(lexer->work, lexer_span(lexer), "Write the value in full, as in 1/3.",
                    "`..` leaves something out");
    bool command = next == '\\' && is_letter(lexer->chars[lexer->at + 1]);
    size_t length = command ? strspn(lexer->chars + lexer->at + 1, "abcdefghijklmnopqrstuvwxyz") : 0;
    bool named = command && (function_named(lexer->chars + lexer->at + 1, length) ||
                             greek_named(lexer->chars + lexer->at + 1, length));
    lexer_add(lexer, is_letter(next) || next == '(' || named ? TOKEN_TIMES : TOKEN_SEPARATOR, 0);
}

static _Noreturn void refuse_character(const Lexer *lexer, uint32_t character)
{
    if (character == UTF8_INVALID)
        work_refuse(lexer->work, lexer_span(lexer), "Save the text as UTF-8.", "this byte is not UTF-8");
    if (index_in(U"°º˚∘", character) >= 0)
        work_refuse(lexer->work, lexer_span(lexer), "Write 30° as pi/6.",
                    "angles are in radians, not degrees");
    if (character < ' ')
        work_refuse(lexer->work, lexer_span(lexer),
                    "If it began as a backslash, take away the double quotes round the formula.",
                    "a formula cannot hold the control character U+%04X", (unsigned)character);
    work_refuse(lexer->work, lexer_span(lexer), "Take it out, or retype it in plain letters and signs.",
                "`%s` (U+%04X) means nothing in a formula", lexer_quote(lexer), (unsigned)character);
}

/* In a program's pieces & is "and", and a bar with room round it "or". */
static bool add_joint(Lexer *lexer, uint32_t character)
{
    bool alternative = character == '|' && lexer->gap && strchr(" |", lexer->chars[lexer->at]);
    if (!lexer->piecewise || (character != '&' && !alternative))
        return character == '&' && lex_table_mark(lexer, TOKEN_CELL);
    lexer_skip(lexer, alternative ? "|" : "&");
    lexer_add(lexer, TOKEN_SEPARATOR, alternative ? JOINS_BY_OR : JOINS_BY_WORD);
    return true;
}

void lex_character(Lexer *lexer)
{
    uint32_t character = utf8_next(lexer->chars, lexer->text->length, &lexer->at);
    if (add_joint(lexer, character) || skip_space(lexer, character) || add_symbol(lexer, character) ||
        add_letter(lexer, character))
        return;
    int fraction = index_in(FRACTIONS, character);
    if (character == '{') {
        lex_opening_brace(lexer);
    } else if (character == '}') {
        lex_closing_brace(lexer);
    } else if (character == '_') {
        lex_subscript(lexer);
    } else if (character == '.') {
        lex_point(lexer);
    } else if (character == U'∈') {
        lex_set(lexer);
    } else if (character == COMBINING_ARROW && lexer_last(lexer, 0)->kind == TOKEN_LETTER) {
        lexer->tokens.items[lexer->tokens.count - 1].vector = VECTOR_ARROW;
    } else if (character == U'↦') {
        lex_maps_to(lexer);
    } else if (character >= U'₀' && character <= U'₉') {
        lex_lowered_digits(lexer);
    } else if (index_in(RAISED, character) >= 0) {
        lex_superscript(lexer);
    } else if (fraction >= 0) {
        lexer_add(lexer, TOKEN_FRAC, 0);
        add_digit(lexer, NUMERATORS[fraction]);
        add_digit(lexer, DENOMINATORS[fraction]);
    } else if (!lex_lowered_index(lexer)) {
        refuse_character(lexer, character);
    }
}

bool lex_digraph(Lexer *lexer)
{
    for (int i = 0; i < COUNT_OF(DIGRAPHS); i++)
        if (lexer->chars[lexer->at] == DIGRAPHS[i].chars[0] && lexer_looks_at(lexer, DIGRAPHS[i].chars)) {
            lexer->at += 2;
            lexer_add(lexer, DIGRAPHS[i].kind, DIGRAPHS[i].value);
            return true;
        }
    return false;
}

const Text *in_plain_forms(Arena *arena, const Text *text)
{
    if (!memchr(text->chars, 0xF0, text->length) && !memchr(text->chars, 0xEF, text->length))
        return text;
    Buffer plain = {arena};
    uint32_t *offsets = NEW_ARRAY(arena, uint32_t, text->length + 1);
    for (size_t at = 0; at < text->length;) {
        size_t start = at, written = plain.length;
        uint32_t character = utf8_next(text->chars, text->length, &at);
        if (plain_form(character) == character)
            buffer_add_bytes(&plain, text->chars + start, at - start);
        else
            utf8_add(&plain, plain_form(character));
        while (written < plain.length)
            offsets[written++] = text_span(text, start, at).start;
    }
    offsets[plain.length] = text->span.end;
    return arena_copy(arena, &(Text){buffer_string(&plain), plain.length, text->span, offsets}, sizeof(Text));
}
