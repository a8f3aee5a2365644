/* What books and programs call steps, impulses, pieces, integrals, transforms and matrices. */
#include "formula/lexicon.h"
#include "notation/lexer/lexer.h"

/* One of kind TOKEN_END says no more than the brackets after it. */
static const struct {
    const char *names;
    TokenKind kind;
    int value;
    const char *letter;
} CALLS[] = {
    {"Heaviside heaviside HeavisideTheta hstep", TOKEN_STEP, 0, "H"},
    {"step Step UnitStep unitstep unit_step ustep", TOKEN_STEP, 0, "u"},
    {"Dirac dirac DiracDelta dirac_delta impulse", TOKEN_IMPULSE, 0, "delta"},
    {"Piecewise piecewise", TOKEN_PIECEWISE},
    {"conv convolve convolution", TOKEN_CONV},
    {"integrate Integrate integral Integral int Int", TOKEN_INTEGRAL, 1},
    {"laplace Laplace laplace_transform LaplaceTransform", TOKEN_TRANSFORM, 1},
    {"inverse_laplace inverse_laplace_transform InverseLaplaceTransform ilaplace invlaplace ilt",
     TOKEN_TRANSFORM, -1},
    {"Matrix matrix Vector vector", TOKEN_END},
};

static const char *const OTHER_JUMPS = "rect UnitBox ramp Ramp pulse rectangularPulse SingularityFunction";

/* The length of the word at hand, with its underscores. */
static size_t name_length(const char *chars)
{
    size_t length = letters_at(chars);
    while (chars[length] == '_' && letters_at(chars + length + 1) > 1)
        length += 1 + letters_at(chars + length + 1);
    return length;
}

static bool opens_arguments(const char *chars)
{
    chars += strspn(chars, " }");
    return *chars == '(' || *chars == '[' || strncmp(chars, "\\left", strlen("\\left")) == 0;
}

static bool add_call(Lexer *lexer, const char *chars, size_t length)
{
    for (int i = 0; i < COUNT_OF(CALLS); i++) {
        if (!is_among(chars, length, CALLS[i].names))
            continue;
        if (!opens_arguments(chars + length) && !CALLS[i].letter)
            return false;
        lexer->at += length;
        if (CALLS[i].kind != TOKEN_END)
            lexer_add(lexer, CALLS[i].kind, CALLS[i].value)->text = CALLS[i].letter;
        return true;
    }
    return false;
}

bool lex_keyword(Lexer *lexer, bool declared)
{
    const char *chars = lexer->chars + lexer->at;
    size_t length = letters_at(chars);
    if (length < strlen("int") || (declared && chars[length] != '_'))
        return false;
    if (add_call(lexer, chars, name_length(chars)))
        return true;
    if (is_among(chars, length, OTHER_JUMPS) && !declared) {
        lexer->at += length;
        work_refuse(lexer->work, lexer_span(lexer), "Write it with steps, as in u(t - 1) - u(t - 2).",
                    "the function `%s` is not read", lexer_quote(lexer));
    }
    bool integral = is_among(chars, length, "int") && chars[length] == '_' && !is_letter(chars[length + 1]);
    if (!integral && !(lexer->piecewise && is_among(chars, length, "And True")))
        return false;
    lexer->at += length;
    if (*chars != 'A')
        lexer_add(lexer, integral ? TOKEN_INTEGRAL : TOKEN_OTHERWISE, 0);
    return true;
}

bool has_listed_arguments(const char *chars)
{
    static const char *const MARKS[] = {"iecewise", "irac", "eaviside", "ntegra",
                                        "int(",     "conv", "atrix(",   "[["};
    for (int i = 0; i < COUNT_OF(MARKS); i++)
        if (strstr(chars, MARKS[i]))
            return true;
    return false;
}
