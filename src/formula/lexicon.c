#include "formula/lexicon.h"

#include "base/buffer.h"

static const FunctionName FUNCTIONS[] = {
    {"sin", CALL_SIN},       {"sen", CALL_SIN},       {"cos", CALL_COS},       {"tan", CALL_TAN},
    {"tg", CALL_TAN},        {"sinh", CALL_SINH},     {"senh", CALL_SINH},     {"sh", CALL_SINH},
    {"cosh", CALL_COSH},     {"ch", CALL_COSH},       {"tanh", CALL_TANH},     {"tgh", CALL_TANH},
    {"th", CALL_TANH},       {"ln", CALL_LOG},        {"log", CALL_LOG},       {"arctan", CALL_ARCTAN},
    {"arctg", CALL_ARCTAN},  {"atan", CALL_ARCTAN},   {"arcsin", CALL_ARCSIN}, {"arcsen", CALL_ARCSIN},
    {"asin", CALL_ARCSIN},   {"arccos", CALL_ARCCOS}, {"acos", CALL_ARCCOS},   {"abs", CALL_ABS},
    {"re", CALL_RE},         {"im", CALL_IM},         {"sec", CALL_OTHER},     {"csc", CALL_OTHER},
    {"cosec", CALL_OTHER},   {"cossec", CALL_OTHER},  {"cot", CALL_OTHER},     {"cotg", CALL_OTHER},
    {"cotan", CALL_OTHER},   {"ctg", CALL_OTHER},     {"coth", CALL_OTHER},    {"sech", CALL_OTHER},
    {"csch", CALL_OTHER},    {"lg", CALL_OTHER},      {"arccot", CALL_OTHER},  {"arcsinh", CALL_OTHER},
    {"arccosh", CALL_OTHER}, {"arctanh", CALL_OTHER}, {"arsinh", CALL_OTHER},  {"arcosh", CALL_OTHER},
    {"artanh", CALL_OTHER},  {"sinc", CALL_OTHER},    {"sgn", CALL_OTHER},     {"sign", CALL_OTHER},
    {"erf", CALL_OTHER},     {"floor", CALL_OTHER},   {"ceil", CALL_OTHER},
};

typedef struct {
    const char *name;
    uint32_t character;
} Greek;

/* A letter with two shapes has two rows. */
static const Greek GREEK[] = {
    {"alpha", 0x3B1},   {"beta", 0x3B2},   {"gamma", 0x3B3},   {"delta", 0x3B4}, {"epsilon", 0x3B5},
    {"epsilon", 0x3F5}, {"zeta", 0x3B6},   {"eta", 0x3B7},     {"theta", 0x3B8}, {"theta", 0x3D1},
    {"iota", 0x3B9},    {"kappa", 0x3BA},  {"lambda", 0x3BB},  {"mu", 0x3BC},    {"mu", 0xB5},
    {"nu", 0x3BD},      {"xi", 0x3BE},     {"pi", 0x3C0},      {"rho", 0x3C1},   {"rho", 0x3F1},
    {"sigma", 0x3C3},   {"tau", 0x3C4},    {"upsilon", 0x3C5}, {"phi", 0x3C6},   {"phi", 0x3D5},
    {"chi", 0x3C7},     {"psi", 0x3C8},    {"omega", 0x3C9},   {"Gamma", 0x393}, {"Delta", 0x394},
    {"Theta", 0x398},   {"Lambda", 0x39B}, {"Xi", 0x39E},      {"Sigma", 0x3A3}, {"Phi", 0x3A6},
    {"Psi", 0x3A8},     {"Omega", 0x3A9},  {"Omega", 0x2126},  {"ell", 0x2113},  {"hbar", 0x210F},
};

/* The variant shapes are letters of their own, so that a page shows the one that its author typed.
 * Infinity is a letter only in a subscript. */
static const char *const VARIANTS[] = {"varepsilon", "vartheta", "varphi", "varrho", "infty"};

/* Both have two characters or more. */
static bool spells(const char *name, const char *chars, size_t length)
{
    return name[0] == chars[0] && name[1] == chars[1] && strncmp(name, chars, length) == 0 && !name[length];
}

const FunctionName *function_named(const char *chars, size_t length)
{
    char lower[8];
    if (length < 2 || length > sizeof lower)
        return NULL;
    for (size_t i = 0; i < length; i++)
        lower[i] = (char)(chars[i] | ' ');
    for (int i = 0; i < COUNT_OF(FUNCTIONS); i++)
        if (spells(FUNCTIONS[i].name, lower, length))
            return &FUNCTIONS[i];
    return NULL;
}

const char *greek_named(const char *chars, size_t length)
{
    if (length < 2 || !is_letter(chars[1]))
        return NULL;
    for (int i = 0; i < COUNT_OF(GREEK); i++)
        if (spells(GREEK[i].name, chars, length))
            return GREEK[i].name;
    for (int i = 0; i < COUNT_OF(VARIANTS); i++)
        if (spells(VARIANTS[i], chars, length))
            return VARIANTS[i];
    return NULL;
}

const char *greek_character(uint32_t character)
{
    for (int i = 0; i < COUNT_OF(GREEK); i++)
        if (GREEK[i].character == character)
            return GREEK[i].name;
    return NULL;
}

bool is_role(const char *chars, size_t length)
{
    return is_among(
        chars, length,
        "max min in out ext eq eff amb env air tot hom part ref init avg rms sat src inf room crit");
}

bool is_letter_with_role(const char *chars, size_t length)
{
    return length > 2 && is_role(chars + 1, length - 1) && !function_named(chars, length) &&
           !is_among(chars, length, "pin min");
}

const char *take_subscript_sign(const char **subscript)
{
    static const char *const SIGNS[][2] = {{"minus", "-"}, {"plus", "+"}};
    for (int i = 0; i < COUNT_OF(SIGNS); i++)
        if (**subscript == *SIGNS[i][0] && strncmp(*subscript, SIGNS[i][0], strlen(SIGNS[i][0])) == 0) {
            *subscript += strlen(SIGNS[i][0]);
            return SIGNS[i][1];
        }
    return NULL;
}

static const PrimedValue PRIMED_VALUES[] = {
    {"0prime", 1, "'"},           {"0pprime", 2, "''"},           {"0ppprime", 3, "'''"},
    {"0dot", 1, .dots = "\\dot"}, {"0ddot", 2, .dots = "\\ddot"},
};

const PrimedValue *primed_value_named(const char *chars, size_t length)
{
    for (int i = 0; i < COUNT_OF(PRIMED_VALUES) && length > 1; i++)
        if (spells(PRIMED_VALUES[i].subscript, chars, length))
            return &PRIMED_VALUES[i];
    return NULL;
}

const PrimedValue *primed_value_of(int order, Spelling spelling)
{
    for (int i = 0; i < COUNT_OF(PRIMED_VALUES); i++)
        if (PRIMED_VALUES[i].order == order &&
            spelling == (PRIMED_VALUES[i].dots ? SPELLING_DOTS : SPELLING_PRIMES))
            return &PRIMED_VALUES[i];
    return NULL;
}

bool is_among(const char *chars, size_t length, const char *words)
{
    if (length == 0 || !*chars)
        return false;
    for (const char *at = strchr(words, *chars); at; at = strchr(at + 1, *chars))
        if ((at == words || at[-1] == ' ') && strcspn(at, " ") == length && memcmp(at, chars, length) == 0)
            return true;
    return false;
}
