/* Runs of letters. A run may be one name (sin, omega), several (xsinx, mgL), or a word that has no place in a
 * formula, which must never pass for a product. */
#include "formula/lexicon.h"
#include "notation/lexer/lexer.h"

enum { LONGEST_KNOWN_NAME = 10, MOST_LETTERS_IN_A_PRODUCT = 4 };

static const char *const INFINITIES = "inf Inf oo infty infinity Infinity";
static const char *const DEGREES = "deg degs Deg DEG degree degrees Degree grad Grad grados graus degC degF";

static bool spells_in_any_case(const char *chars, size_t length, const char *name)
{
    for (size_t i = 0; i < length; i++)
        if ((chars[i] | ' ') != name[i])
            return false;
    return !name[length];
}

/* The token that a name stands for; of kind TOKEN_END if it is no name. */
static Token named_token(const char *chars, size_t length)
{
    const FunctionName *function = function_named(chars, length);
    const char *greek = greek_named(chars, length);
    if (function)
        return (Token){TOKEN_FUNCTION, .value = (int)function->call, .text = function->name};
    if ((greek && !same_string(greek, "infty")) || is_among(chars, length, "Pi PI"))
        return (Token){TOKEN_LETTER, .text = greek ? greek : "pi"};
    if (spells_in_any_case(chars, length, "exp"))
        return (Token){TOKEN_EXP, .text = "exp"};
    if (spells_in_any_case(chars, length, "sqrt") || spells_in_any_case(chars, length, "cbrt"))
        return (Token){TOKEN_ROOT, .value = (chars[0] | ' ') == 's' ? 2 : 3};
    return (Token){TOKEN_END};
}

bool lexer_add_named(Lexer *lexer, const char *chars, size_t length)
{
    Token named = named_token(chars, length);
    if (named.kind != TOKEN_END)
        lexer_add(lexer, named.kind, named.value)->text = named.text;
    return named.kind != TOKEN_END;
}

bool can_be_long_name(const char *word)
{
    /* The words of Python, which would not read them as names, and those that join formulas. */
    static const char *const TAKEN =
        "as at if in is or on and def del for not try else from pass with where when "
        "diff Diff Derivative integrate Eq dx dy dt et und mit con com";
    size_t length = strlen(word);
    bool short_and_capital = length == 2 && word[0] <= 'Z' && !is_one_of(word, "Pi PI Xi Ln LN");
    return length > 1 && length <= MOST_LETTERS_IN_A_NAME && letters_at(word) == length &&
           (short_and_capital || named_token(word, length).kind == TOKEN_END) && !is_one_of(word, TAKEN) &&
           !is_one_of(word, INFINITIES);
}

const char *as_product(Arena *arena, const char *word)
{
    Buffer out = {arena};
    for (; *word; word++)
        buffer_format(&out, word[1] ? "%c*" : "%c", *word);
    return buffer_string(&out);
}

const char *how_to_name(Arena *arena, const char *word)
{
    const char *subscripted = arena_format(arena, word[2] ? "%c_{%s}" : "%c_%s", word[0], word + 1);
    if (!can_be_long_name(word))
        return arena_format(arena, "For one name, write %s.", subscripted);
    return arena_format(
        arena, "For one name, write %s, or declare `letters: [%s]` (--letters %s on the command line).",
        subscripted, word, word);
}

/* The length of the longest declared name of several letters that starts here; or 0. */
static size_t declared_length(const Lexer *lexer)
{
    size_t longest = 0;
    EACH (name, lexer->names) {
        size_t length = name_stem_length(*name);
        if (length > longest && name_is_long(*name) && strncmp(lexer->chars + lexer->at, *name, length) == 0)
            longest = length;
    }
    return longest;
}

/* Short names are products just as often: Re^x is R e^x, mu'' is m u'', and asin(x) is a sin(x). */
static bool is_meant_as_name(const Lexer *lexer, const char *chars, size_t length, bool whole)
{
    const char *next = after_spaces(chars + length);
    if (lexer->at < lexer->words_end)
        return true;
    if (is_among(chars, length, "mu nu"))
        return whole && (!lexer->primes_u || *next == 'u');
    if (is_among(chars, length, "Re Im re im"))
        return whole && *next == '(';
    if (length == 2)
        return is_among(chars, length, whole ? "pi Pi PI xi Xi ln Ln LN lg sh ch th tg" : "pi ln sh ch");
    return whole || !is_among(chars, length, "eta ell abs sec erf asin acos atan Asin Acos Atan sign sinc");
}

/* The length of the longest name that starts here, within a word that has `rest` letters left; or 0. */
static size_t name_length(const Lexer *lexer, size_t rest, bool at_start)
{
    const char *chars = lexer->chars + lexer->at;
    size_t declared = declared_length(lexer);
    for (size_t length = rest < LONGEST_KNOWN_NAME ? rest : LONGEST_KNOWN_NAME;
         length >= 2 && length > declared; length--)
        if (named_token(chars, length).kind != TOKEN_END &&
            is_meant_as_name(lexer, chars, length, at_start && length == rest))
            return length;
    return declared;
}

/* Whether a word is a name with one letter changed, or two neighbours swapped. */
static bool is_slip_for(const char *chars, size_t length, const char *name)
{
    if (length != strlen(name))
        return false;
    size_t first = 0, last = length;
    while (first < length && (chars[first] | ' ') == name[first])
        first++;
    while (last > first && (chars[last - 1] | ' ') == name[last - 1])
        last--;
    return last - first <= 1 ||
           (last - first == 2 && chars[first] == name[first + 1] && chars[first + 1] == name[first]);
}

static const char *nearest_name(const char *chars, size_t length)
{
    static const char *const COMMON[] = {"sin", "cos", "exp", "sqrt", "sinh", "cosh", "log", "tan", "beta"};
    for (int i = 0; i < COUNT_OF(COMMON); i++)
        if (is_slip_for(chars, length, COMMON[i]))
            return COMMON[i];
    return is_among(chars, length, "sqr sqt srt") ? "sqrt" : NULL;
}

static _Noreturn void refuse_word(Lexer *lexer, size_t start, size_t end, const char *guess)
{
    lexer->start = start;
    lexer->at = end;
    const char *mend = "If it is a product of letters, put spaces between them.";
    if (start < lexer->words_end)
        mend = "Leave words and units out of the formula; they belong in `text`.";
    if (guess)
        mend = arena_format(lexer->work->arena, "Did you mean %s? %s", guess, mend);
    const char *word = arena_string(lexer->work->arena, lexer->chars + start, end - start);
    if (start >= lexer->words_end && can_be_long_name(word))
        mend = arena_format(lexer->work->arena, "%s\n%s", mend, how_to_name(lexer->work->arena, word));
    work_refuse(lexer->work, lexer_span(lexer), mend, "`%s` is not a known function or name",
                lexer_quote(lexer));
}

/* Refuses letters that end in a word such as "in" or "max", as those of Vin and kTmax do. */
static void check_role(Lexer *lexer, size_t end)
{
    for (size_t start = end - lexer->at > MOST_LETTERS_IN_A_NAME ? end : lexer->at; start + 2 < end;
         start++) {
        bool leads = start == lexer->at || lexer->chars[start] <= 'Z';
        if (!leads || !is_letter_with_role(lexer->chars + start, end - start))
            continue;
        Arena *arena = lexer->work->arena;
        const char *word = arena_string(arena, lexer->chars + start, end - start);
        work_refuse(lexer->work, text_span(lexer->text, start, end),
                    arena_format(arena, "%s\nFor a product, write %s.", how_to_name(arena, word),
                                 as_product(arena, word)),
                    "`%s` has two readings: one name, or a product", word);
    }
}

/* The letters from `at` up to `end` hold no name. They may follow a function within the same word. */
static void add_letters(Lexer *lexer, size_t end, size_t word_start, size_t word_end)
{
    const char *chars = lexer->chars + lexer->at;
    size_t length = end - lexer->at;
    const Token *last = lexer_last(lexer, 0);
    bool argument = lexer->at > word_start && last->kind != TOKEN_LETTER;
    bool has_variable = memchr(chars, 'x', length) || memchr(chars, 't', length);
    if (argument && length && !has_variable)
        refuse_word(lexer, word_start, word_end, last->text ? last->text : "sqrt");
    check_role(lexer, end);
    if (length > MOST_LETTERS_IN_A_PRODUCT)
        refuse_word(lexer, word_start, word_end, NULL);
    for (size_t size = 3; size <= length; size++) {
        const char *guess = nearest_name(chars, size);
        char next = *after_spaces(chars + size);
        if (guess && (is_letter(next) || is_digit(next) || next == '(' || next == '\\'))
            refuse_word(lexer, word_start, word_end, guess);
    }
    while (lexer->at < end) {
        lexer->start = lexer->at++;
        lexer_add_letter(lexer, arena_string(lexer->work->arena, lexer->chars + lexer->start, 1));
    }
}

static void add_pieces(Lexer *lexer, size_t start, size_t end)
{
    while (lexer->at < end) {
        size_t letters = lexer->at, length = 0;
        while (lexer->at < end && (length = name_length(lexer, end - lexer->at, lexer->at == start)) == 0)
            lexer->at++;
        size_t name = lexer->at;
        lexer->at = letters;
        add_letters(lexer, name, start, end);
        if (length) {
            bool declared = declared_length(lexer) == length;
            lexer->start = name;
            lexer->at = name + length;
            if (declared)
                lexer_add_letter(lexer, arena_string(lexer->work->arena, lexer->chars + name, length));
            else
                lexer_add_named(lexer, lexer->chars + name, length);
        }
    }
}

/* Whether the number before them is an angle or a temperature, degrees are no letters. */
static _Noreturn void refuse_degrees(const Lexer *lexer)
{
    Arena *arena = lexer->work->arena;
    const Token *number = lexer_last(lexer, lexer_last(lexer, 0)->kind == TOKEN_TIMES);
    const char *angle = number->kind == TOKEN_NUMBER ? number->text : "30";
    work_refuse(lexer->work, lexer_span(lexer),
                arena_format(arena,
                             "Write an angle in radians, as %.20s*pi/180, and a temperature with no unit. "
                             "For a product, write %s.",
                             angle, as_product(arena, lexer_quote(lexer))),
                "`%s` has two readings: degrees, or a product", lexer_quote(lexer));
}

/* The words that are only ever whole: what other programs call their functions. */
static bool add_whole_word(Lexer *lexer, const char *chars, size_t length)
{
    bool applied = *after_spaces(chars + length) == '(';
    if (is_among(chars, length, DEGREES))
        refuse_degrees(lexer);
    if (applied && is_among(chars, length, "asin acos atan"))
        return lexer_add_named(lexer, chars, length);
    if (applied && is_among(chars, length, "diff Diff Derivative"))
        lexer_add(lexer, TOKEN_DIFF, 0);
    else if (is_among(chars, length, INFINITIES))
        lexer_add(lexer, TOKEN_INFINITY, 0);
    else
        return false;
    return true;
}

/* Whether the tokens from `first` on are too many letters for a product, though a pi parts them: damping. */
static bool is_word_with_pi(const Lexer *lexer, int first, size_t length)
{
    TokenRun word = tokens_before(lexer, lexer->tokens.count);
    word.first = first;
    return word.end - first > MOST_LETTERS_IN_A_PRODUCT + 1 && (size_t)(word.end - first) + 1 == length &&
           run_find_letter(&word, "pi") > first && run_find_letter(&word, "x") < 0 &&
           run_find_letter(&word, "t") < 0;
}

void lex_word(Lexer *lexer)
{
    const char *chars = lexer->chars + lexer->at;
    size_t start = lexer->at, length = letters_at(chars), end = start + length;
    bool declared = length > 1 && declared_length(lexer) == length;
    /* The commonest names are none of the many words that are looked for next. */
    if (length == strlen("sin") && !declared && is_among(chars, length, "sin cos exp")) {
        lexer->at = end;
        lexer_add_named(lexer, chars, length);
        lex_glued_digits(lexer);
        return;
    }
    if (lex_keyword(lexer, declared) || (!declared && (lex_piece_word(lexer) || lex_conjunction(lexer))))
        return;
    lexer->at = end;
    if (length > 1 && !declared && add_whole_word(lexer, chars, length))
        return;
    lexer->at = start;
    if (start < lexer->words_end && name_length(lexer, length, true) != length &&
        !is_among(chars, length, "d e i j D T dx dy dt iv IV v V vi VI"))
        refuse_word(lexer, start, end, NULL);
    if (length > 1 && !declared &&
        is_among(chars, length, "const cst cte Cte cste Cste Const konst sinus cosinus"))
        refuse_word(lexer, start, end, NULL);
    int first = lexer->tokens.count;
    add_pieces(lexer, start, end);
    if (is_word_with_pi(lexer, first, length))
        refuse_word(lexer, start, end, NULL);
    lex_glued_digits(lexer);
}
