/* The words that stand between formulas, in five languages: "with", "mit den Anfangsbedingungen", "sur ]0,
 * 1[". They part the formulas and say nothing more. A short word is a product of letters just as often, so it
 * counts only where no product could stand. */
#include "formula/lexicon.h"
#include "notation/lexer/lexer.h"

enum { LONGEST_WORD = 24, FARTHEST_SIGN = 40 };

/* All are spelled here without their accents. */
static const char *const CONJUNCTIONS =
    "and with where when for all subject to given such that on initial boundary condition conditions value "
    "values term terms satisfying under IVP BVP und mit wobei fur sowie alle auf wenn unter anfangsbedingung "
    "anfangsbedingungen anfangswert anfangswerte anfangswerten randbedingungen AWP RWP et avec pour tout sur "
    "dans quand lorsque verifiant sachant telle initiale initiales con donde para sujeto sujeta todo cuando "
    "tal condicion condiciones inicial iniciales com onde sujeito sujeita quando sendo condicao condicoes "
    "iniciais satisfazendo PVI PVC per periodic periodisch periodique periodica periodico";
static const char *const SHORT_CONJUNCTIONS = "at if in si se en em bei";

/* These only ever carry on from another word. */
static const char *const FILLERS =
    "the den der dem die la las los le les as de que aux limites frontera contorno";

static const char *const BEFORE_SETS = "on in sur dans auf en em";

/* "are arbitrary constants": a run of these that has one of the first kind. */
static const char *const CONSTANTS =
    "constant constants arbitrary konstant konstante konstanten beliebig constante "
    "constantes real reals number numbers parameter parameters positive reell zahl zahlen positiv reel reels "
    "nombre nombres positif positifs reales reais numero numeros positivo positivos positiva positivas";
static const char *const ABOUT_CONSTANTS =
    "is are an any some given fixed nonzero ist sind eine reelle beliebige est sont un une des deux reelles "
    "positives "
    "arbitraire arbitraires es son una arbitraria arbitrarias sao um uma";

typedef struct {
    char letters[LONGEST_WORD + 1];
    size_t length;    /* as typed */
    const char *next; /* what follows, past any room */
} FoldedWord;

static const char *past_room(const char *chars)
{
    for (;;) {
        chars += strspn(chars, " \n~$");
        if (chars[0] == '\\' && chars[1] && strchr(" ,;:(", chars[1]))
            chars += 2;
        else if (strncmp(chars, "\\quad", strlen("\\quad")) == 0)
            chars += strlen("\\quad");
        else
            return chars;
    }
}

/* The plain letter for the one at *at, which moves past it, whether its accent is Unicode's or TeX's; or 0.
 */
static char take_letter(const char **at)
{
    static const char LATIN_1[] = "aaaaaa ceeeeiiii nooooo  uuuu   ";
    const char *chars = *at;
    char letter = chars[0];
    size_t length = 1;
    if ((unsigned char)chars[0] == 0xC3 && chars[1]) {
        letter = LATIN_1[chars[1] & 0x1F];
        length = 2;
    } else if (chars[0] == '\\' && chars[1] && strchr("\"'`~", chars[1])) {
        bool braced = chars[2] == '{' && chars[3] && chars[4] == '}';
        letter = chars[2 + braced];
        length = braced ? 5 : 3;
    }
    if (!is_letter(letter))
        return '\0';
    *at += length;
    return letter;
}

/* A capital that only opens the word is lowered. Two letters with a capital are a product: At, Et. */
static FoldedWord word_at(const char *chars)
{
    FoldedWord word = {0};
    const char *at = chars;
    size_t count = 0;
    while (count < LONGEST_WORD && (word.letters[count] = take_letter(&at)) != '\0')
        count++;
    if (count > 2 && word.letters[1] >= 'a')
        word.letters[0] |= ' ';
    word.length = (size_t)(at - chars);
    word.next = past_room(at);
    return word;
}

/* French où is "where", but ou is "or". */
static bool is_conjunction(const FoldedWord *word)
{
    return is_one_of(word->letters, CONJUNCTIONS) || (same_string(word->letters, "ou") && word->length > 2);
}

/* The length of the start of a text that has none of some characters, looking no further than is of use. */
static size_t reach(const char *chars, const char *stops)
{
    size_t length = 0;
    while (length < FARTHEST_SIGN && !strchr(stops, chars[length]))
        length++;
    return length;
}

static bool starts_set(const char *chars)
{
    if (strncmp(chars, "\\left", strlen("\\left")) == 0)
        chars += strlen("\\left");
    if (*chars && strchr("([]", *chars))
        return reach(chars + 1, ",;") < reach(chars + 1, ")]=");
    return strncmp(chars, "\\mathbb", strlen("\\mathbb")) == 0 || strncmp(chars, "\\R", 2) == 0 ||
           strncmp(chars, "ℝ", strlen("ℝ")) == 0;
}

static bool starts_point(const char *chars)
{
    return (*chars == 'x' || *chars == 't') && *past_room(chars + 1) == '=';
}

static bool starts_relation(const char *chars)
{
    return reach(chars, "=<>") < reach(chars, ",;");
}

/* Whether the word may join formulas, given what stands before it. */
static bool joins_here(const Lexer *lexer, const FoldedWord *word)
{
    const Token *last = lexer_last(lexer, 0);
    bool first = last->kind == TOKEN_END || last->kind == TOKEN_SEPARATOR;
    bool finished = lexer->equated && token_ends_operand(last);
    if (is_conjunction(word))
        return last->kind != TOKEN_END || strlen(word->letters) > 2;
    if (is_one_of(word->letters, FILLERS))
        return last->kind == TOKEN_SEPARATOR && last->value;
    if (is_one_of(word->letters, "IC ICs BC BCs CI AB"))
        return *word->next == ':';
    if (!is_one_of(word->letters, SHORT_CONJUNCTIONS))
        return false;
    bool plain =
        starts_point(word->next) || (is_one_of(word->letters, BEFORE_SETS) && starts_set(word->next));
    return plain ? first || finished : finished && starts_relation(word->next);
}

/* Adds the separator for words that end with this one, and takes the set that it may lead to. */
static void add_separator(Lexer *lexer, const FoldedWord *last)
{
    lexer_add(lexer, TOKEN_SEPARATOR, JOINS_BY_WORD);
    const char *next = past_room(lexer->chars + lexer->at);
    if (is_one_of(last->letters, BEFORE_SETS) && starts_set(next)) {
        lexer->at = (size_t)(next - lexer->chars);
        lex_set(lexer);
    }
}

/* The end of the words that call the last letter a constant; NULL if they do not. */
static const char *past_constancy(const Lexer *lexer, const char *chars)
{
    TokenKind before = lexer_last(lexer, 1)->kind;
    if (lexer_last(lexer, 0)->kind != TOKEN_LETTER || (before != TOKEN_SEPARATOR && before != TOKEN_OPEN))
        return NULL;
    bool said = false;
    for (FoldedWord word = word_at(chars = past_room(chars)); word.length;
         word = word_at(chars = word.next)) {
        said |= is_one_of(word.letters, CONSTANTS);
        if (!is_one_of(word.letters, CONSTANTS) && !is_one_of(word.letters, ABOUT_CONSTANTS) &&
            !same_string(word.letters, "a"))
            return NULL;
    }
    return said ? chars : NULL;
}

static bool add_arbitrary(Lexer *lexer, const char *end)
{
    lexer->at = (size_t)(end - lexer->chars);
    lexer_add(lexer, TOKEN_ARBITRARY, 0);
    return true;
}

bool lex_conjunction(Lexer *lexer)
{
    const char *chars = lexer->chars + lexer->at;
    const char *end = lexer->gap ? past_constancy(lexer, chars) : NULL;
    if (end)
        return add_arbitrary(lexer, end);
    TokenKind before = lexer_last(lexer, 0)->kind;
    if (!lexer->gap && before != TOKEN_SEPARATOR && before != TOKEN_END)
        return false;
    FoldedWord word =
        lexer_looks_at(lexer, "s.t. ") ? (FoldedWord){"with", strlen("s.t."), chars} : word_at(chars);
    bool apart = word.next != chars + word.length || *word.next == ':' ||
                 (*word.next == '}' && lexer->gap >= GAP_BREAK);
    if (!word.letters[1] || !apart || strchr("+-=*/)", *word.next) || !joins_here(lexer, &word))
        return false;
    lexer->at += word.length;
    if (is_one_of(word.letters, "sujeto sujeta sujeito sujeita") &&
        same_string(word_at(word.next).letters, "a"))
        lexer->at = (size_t)(word.next - lexer->chars) + word_at(word.next).length;
    add_separator(lexer, &word);
    return true;
}

/* The end of the words of a phrase, if they come next; or NULL. */
static const char *past_phrase(const char *chars, const char *phrase)
{
    for (;; phrase++) {
        FoldedWord word = word_at(chars);
        size_t length = strcspn(phrase, " ");
        if (strlen(word.letters) != length || strncmp(word.letters, phrase, length) != 0)
            return NULL;
        phrase += length;
        if (!*phrase)
            return chars + word.length;
        chars = word.next;
    }
}

static const char *past_otherwise(const char *chars, const FoldedWord *first)
{
    static const char *const PHRASES[] = {"en otro caso",     "en caso contrario",  "de otro modo",
                                          "de lo contrario",  "en los demas casos", "caso contrario",
                                          "nos demais casos", "em outro caso"};
    if (is_one_of(first->letters,
                  "otherwise else elsewhere sonst andernfalls sinon ailleurs autrement senao"))
        return chars + first->length;
    const char *end = NULL;
    for (int i = 0; i < COUNT_OF(PHRASES) && !end; i++)
        end = *first->letters == *PHRASES[i] ? past_phrase(chars, PHRASES[i]) : NULL;
    return end;
}

static bool starts_comparison(const char *chars)
{
    static const char *const SIGNS[] = {"<", ">", "≤", "≥", "\\le", "\\ge"};
    for (size_t at = 0, end = reach(chars, ",;="); at < end; at++)
        for (int i = 0; i < COUNT_OF(SIGNS); i++)
            if (strncmp(chars + at, SIGNS[i], strlen(SIGNS[i])) == 0)
                return true;
    return false;
}

bool lex_piece_word(Lexer *lexer)
{
    const char *chars = lexer->chars + lexer->at;
    const Token *last = lexer_last(lexer, 0);
    bool parted = lexer->gap || last->kind == TOKEN_SEPARATOR || last->kind == TOKEN_END;
    if (!is_letter(chars[1]) || !(parted || lexer->at < lexer->words_end))
        return false;
    FoldedWord word = word_at(chars);
    const char *end = past_otherwise(chars, &word);
    bool apart = word.next != chars + word.length || lexer->at < lexer->words_end;
    bool period = is_one_of(word.letters, "period periode periodo");
    bool alternative = apart && lexer_is_in_pieces(lexer) && is_one_of(word.letters, "or oder ou");
    bool leads = apart && is_one_of(word.letters, "if si se falls for") &&
                 (token_ends_operand(last) || last->kind >= TOKEN_CELL) && starts_comparison(word.next);
    if (!end && !period && !alternative && !leads)
        return false;
    lexer->at = end ? (size_t)(end - lexer->chars) : lexer->at + word.length;
    lexer_add(lexer, end ? TOKEN_OTHERWISE : TOKEN_SEPARATOR, alternative ? JOINS_BY_OR : JOINS_BY_WORD);
    if (period)
        lexer_add(lexer, TOKEN_PERIOD, 0);
    return true;
}

/* In prose, a lone y or e is a word when it stands apart. An `in` that leads nowhere is a number of inches.
 */
static bool joins_in_prose(const FoldedWord *word, bool apart)
{
    const char *next = past_room(word->next + (*word->next == '}'));
    if (same_string(word->letters, "in"))
        return starts_set(next) || starts_point(next);
    return is_conjunction(word) || is_one_of(word->letters, SHORT_CONJUNCTIONS) ||
           is_one_of(word->letters, FILLERS) || (apart && is_one_of(word->letters, "y e a"));
}

bool lex_joining_prose(Lexer *lexer)
{
    const char *first = lexer->chars + lexer->at + 1, *at = first, *end = past_constancy(lexer, first);
    if (end && *end == '}')
        return add_arbitrary(lexer, end + 1);
    bool parted = lexer->gap >= GAP_BREAK || lexer_last(lexer, 0)->kind == TOKEN_SEPARATOR, joins = false;
    FoldedWord word = {0};
    for (; *(at = past_room(at)) != '}'; joins = true) {
        if (*at && strchr(",;.:", *at)) {
            at++;
            continue;
        }
        word = word_at(at);
        if (!word.length || !joins_in_prose(&word, parted || at > first || at[word.length] != '}'))
            return false;
        at += word.length;
    }
    if (!joins || at[1 + strspn(at + 1, " {}")] == '^' || memchr(first, '$', (size_t)(at - first)))
        return false;
    lexer->at = (size_t)(at + 1 - lexer->chars);
    add_separator(lexer, &word);
    return true;
}
