/* What the grammar could read, but must not: text with two readings, and functions that only look like
 * products. Each refusal of the first kind spells both readings out in the author's own characters. */
#include "formula/lexicon.h"
#include "notation/differentials.h"
#include "notation/grammar/parser.h"
#include "notation/survey/survey.h"

static const char *quote(const Parser *parser, int first, int end)
{
    return run_quote(&parser->in, first, end);
}

static _Noreturn PRINTF_LIKE(4, 5) void refuse_readings(const Parser *parser, int first, int end,
                                                        const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *readings = arena_vformat(parser->in.work->arena, format, arguments);
    va_end(arguments);
    work_refuse(parser->in.work, run_span(&parser->in, first, end),
                arena_format(parser->in.work->arena, "Write %s.", readings), "`%s` has two readings",
                quote(parser, first, end));
}

/* The index past the operand that starts at an index: near enough for a message. */
static int operand_end(const Parser *parser, int index)
{
    const Token *token = token_at(&parser->in, index);
    if (token->kind == TOKEN_OPEN)
        return token->partner + 1;
    int arguments = token->kind == TOKEN_FRAC ? 2 : token->kind == TOKEN_ROOT;
    for (index++; arguments > 0; arguments--)
        index =
            token_is(&parser->in, index, TOKEN_OPEN) ? token_at(&parser->in, index)->partner + 1 : index + 1;
    return index;
}

void refuse_token(const Parser *parser, const char *expected)
{
    const Token *token = parser_peek(parser, 0);
    Work *work = parser->in.work;
    Span span = run_span(&parser->in, parser->at, parser->at + 1);
    const char *typed = quote(parser, parser->at, parser->at + 1);
    if (token->kind == TOKEN_INFINITY)
        work_refuse(work, span, OUT_OF_REACH, "a value or a condition at infinity is out of reach");
    if (token->kind == TOKEN_LOOSE || token->kind == TOKEN_ARBITRARY)
        work_refuse(work, span, "Use one of =, < and >.", "`%s` leaves more than one case open", typed);
    if (token->kind == TOKEN_DOTS || token->kind == TOKEN_DIFF || token->kind == TOKEN_DV)
        work_refuse(work, span, "Write derivatives as in \\ddot x, diff(y, x, 2) or \\dv[2]{y}{x}.",
                    "the derivative after `%s` cannot be read", typed);
    if (token->kind == TOKEN_END)
        work_refuse(work, span, "Complete the formula.", "%s is missing at the end",
                    expected ? expected : "something");
    if (expected)
        work_refuse(work, span, "Add what is missing, or take out what is not meant.",
                    "expected %s but found `%s`", expected, typed);
    work_refuse(work, span, "Take it out, or add what is missing before it.", "`%s` is out of place here",
                typed);
}

static bool is_numeric_fraction(const Parser *parser, int index)
{
    if (!token_is(&parser->in, index, TOKEN_FRAC))
        return false;
    int end = token_is(&parser->in, index + 1, TOKEN_NUMBER) && token_at(&parser->in, index + 1)->text[1]
                  ? index + 2
                  : operand_end(parser, index);
    for (int i = index + 1; i < end; i++)
        if (token_count(token_at(&parser->in, i)) < 0 && token_at(&parser->in, i)->value != '{')
            return false;
    return true;
}

/* Brackets after a factor that are no factor themselves: the label in `= x (2)`, and the step 1(t). */
static void check_bracketed_factor(const Parser *parser, const Expr *before, int first)
{
    int at = parser->at;
    const Token *open = parser_peek(parser, 0);
    if (parser->reading != READING_EQUATION || !token_opens(&parser->in, at, '(') || open->partner != at + 2)
        return;
    if (open->gap && token_count(parser_peek(parser, 1)) > 0 && at + 3 == parser->in.end)
        work_refuse(parser->in.work, run_span(&parser->in, at, at + 3),
                    "Leave out a label, and put * before a factor.",
                    "`%s` has two readings: the equation's label, or a factor", quote(parser, at, at + 3));
    if (expr_is_number(before, "1") && token_is_letter(&parser->in, at + 1, parser->vocabulary->variable))
        refuse_readings(parser, first, at + 3, "Heaviside%s for the step function, or %s",
                        quote(parser, at, at + 3), quote(parser, at + 1, at + 2));
}

/* The constant sin(2) is seldom meant before the variable, and would hide a lost sine. */
static void check_constant_wave(const Parser *parser, const Expr *before, int first)
{
    int at = parser->at;
    if (parser->reading != READING_EQUATION || before->kind != EXPR_CALL || before->function > CALL_COS ||
        parser->variable_at >= first || !token_is(&parser->in, at - 1, TOKEN_CLOSE) ||
        parser_peek(parser, 0)->gap || !token_is_letter(&parser->in, at, parser->vocabulary->variable))
        return;
    const char *name = quote(parser, first, first + 1), *variable = quote(parser, at, at + 1);
    refuse_readings(parser, first, at + 1, "%s(%s*%s) or %s*%s", name, quote(parser, first + 2, at - 1),
                    variable, quote(parser, first, at), variable);
}

void check_juxtaposition(const Parser *parser, const Expr *before, int first)
{
    int at = parser->at, end = operand_end(parser, at);
    const Token *last = parser_peek(parser, -1);
    if (parser_peek(parser, 0)->gap == GAP_WIDE)
        work_refuse(parser->in.work, run_span(&parser->in, at, end),
                    "Put a comma before a condition, and a sign before a term or a factor.",
                    "only a wide gap joins `%s` to what comes before it", quote(parser, at, end));
    check_bracketed_factor(parser, before, first);
    check_constant_wave(parser, before, first);
    if (before->kind == EXPR_NUMBER && is_numeric_fraction(parser, at))
        refuse_readings(parser, first, end, "(%s + %s) or %s*%s", before->text, quote(parser, at, end),
                        before->text, quote(parser, at, end));
    if (!parser_sees(parser, TOKEN_NUMBER))
        return;
    const char *left = quote(parser, at - 1, at), *right = quote(parser, at, end);
    bool slashed = before->kind == EXPR_QUOTIENT && parser_peek(parser, -2)->kind == TOKEN_SLASH;
    if (last->kind == TOKEN_NUMBER && (before->kind == EXPR_NUMBER || slashed))
        work_refuse(parser->in.work, run_span(&parser->in, at - 1, end),
                    "Join them into one number, or put a sign between them.",
                    "the numbers %s and %s stand side by side", left, right);
    if (before->kind == EXPR_NAME || before->kind == EXPR_E || before->kind == EXPR_PI ||
        last->kind == TOKEN_PRIME)
        if (last->kind != TOKEN_CLOSE)
            refuse_readings(parser, first, end, "%s^%s or %s*%s", quote(parser, first, at), right,
                            quote(parser, first, at), right);
}

/* In a transform, 1/2s and 1/s(s + 1) are typed for 1/(2s) and 1/(s(s + 1)) every day. */
static bool may_divide_transform(const Parser *parser, int slash)
{
    const Vocabulary *vocabulary = parser->vocabulary;
    TokenRun next = run_part(&parser->in, parser->at, token_past(&parser->in, parser->at));
    return vocabulary->frequency && same_string(vocabulary->frequency, vocabulary->variable) &&
           run_find_letter(&next, vocabulary->frequency) >= 0 && run_find(&next, TOKEN_SLASH) < 0 &&
           (!parser_peek(parser, 0)->gap || parser->variable_at > slash);
}

/* 1/2x is x/2, but those who type R/2L and t/RC mean all of it to divide. */
void check_denominator(const Parser *parser, int first, int slash)
{
    const Token *next = parser_peek(parser, 0);
    if (!parser_sees_factor(parser) || parser_starts_function(parser, parser->at))
        return;
    bool divides = may_divide_transform(parser, slash);
    if (!divides && (next->gap || parser_peek(parser, -1)->kind == TOKEN_CLOSE))
        return;
    bool constant = next->kind == TOKEN_LETTER && !parser_is_function(parser, next->text) &&
                    !same_string(next->text, parser->vocabulary->variable) &&
                    !same_string(next->text, parser->vocabulary->operator_letter);
    if (!divides && !constant && next->kind != TOKEN_ROOT)
        return;
    int end = operand_end(parser, parser->at);
    const char *above = quote(parser, first, slash), *below = quote(parser, slash + 1, parser->at),
               *rest = quote(parser, parser->at, end);
    refuse_readings(parser, first, end, "%s/(%s %s) or (%s/%s)*%s", above, below, rest, above, below, rest);
}

/* x^2y is plain, as nobody means x^(2y); but e^2x is typed for e^(2x) every day. */
void check_bare_exponent(const Parser *parser, const Expr *base, int first, int caret)
{
    if (base->kind != EXPR_E && base->kind != EXPR_NUMBER)
        return;
    const Token *next = parser_peek(parser, 0);
    bool negative = token_is(&parser->in, caret + 1, TOKEN_MINUS), varies = parser->variable_at > caret;
    int at = parser->at, end = operand_end(parser, at);
    if (next->kind == TOKEN_SLASH && negative && base->kind == EXPR_E) {
        end = operand_end(parser, at + 1);
        refuse_readings(parser, first, end, "e^(%s) or e^(%s)%s", quote(parser, caret + 1, end),
                        quote(parser, caret + 1, at), quote(parser, at, end));
    }
    bool variable_next = token_is_letter(&parser->in, at, parser->vocabulary->variable);
    if (!parser_sees_factor(parser) || parser_starts_function(parser, at) ||
        (next->gap && !(negative && variable_next && base->kind == EXPR_E)))
        return;
    bool unknown_next = next->kind == TOKEN_LETTER && parser_is_function(parser, next->text);
    if (unknown_next && varies && parser->reading == READING_EQUATION && is_first_order(&parser->in) &&
        !starts_rate(&parser->in, at, next->text) && !strchr(parser->in.text->chars, '\\'))
        fault_report(parser->in.work->faults, FAULT_WARNING, run_span(&parser->in, first, at + 1),
                     "Put a space before the unknown, or brackets round the exponent.",
                     "`%s` is read as a product, with the unknown outside the exponent",
                     quote(parser, first, at + 1));
    /* The unknown is seldom meant to be in the exponent of e^xy. */
    if ((varies && next->kind == TOKEN_OPEN) || token_opens(&parser->in, at, '{') ||
        (unknown_next && (!varies || parser->reading == READING_EQUATION)))
        return;
    /* Nobody means e^(xx) by e^xx, or 10^(3x) by 10^3x. */
    if (varies ? variable_next : expr_is_number(base, "10") && parser_peek(parser, -1)->kind == TOKEN_NUMBER)
        return;
    const char *raised = quote(parser, first, caret), *exponent = quote(parser, caret + 1, at),
               *rest = quote(parser, at, end);
    refuse_readings(parser, first, end, "%s^(%s) or %s^%s*%s", raised, quote(parser, caret + 1, end), raised,
                    exponent, rest);
}

void check_power(const Parser *parser, const Expr *power, int first, int caret)
{
    const Expr *base = power->parts[0], *exponent = power->parts[1];
    if (parser->reading == READING_FORMULA || base->kind != EXPR_NAME)
        return;
    if (same_string(base->text, "E") && parser->variable_at > caret)
        work_refuse(parser->in.work, *power->span,
                    "Write e for the base of the natural logarithm, or another letter for a constant.",
                    "`%s` has two readings", quote(parser, first, parser->at));
    if (!same_string(base->text, parser->vocabulary->unknown))
        return;
    bool order =
        exponent->kind == EXPR_NUMBER && !strchr(exponent->text, '.') && !is_one_of(exponent->text, "0 1 2");
    if (order && !is_first_order(&parser->in))
        work_refuse(parser->in.work, *power->span,
                    arena_format(parser->in.work->arena, "For a derivative, write %s^(%.9s). %s", base->text,
                                 exponent->text, OUT_OF_REACH),
                    "`%s` is a power, so the equation is not linear", quote(parser, first, parser->at));
    if (exponent->kind != EXPR_NAME)
        return;
    if (token_opens(&parser->in, caret + 1, '(') || token_opens(&parser->in, caret + 2, '('))
        work_refuse(parser->in.work, *power->span, "Write the order as a number from 1 up, as in y^(4).",
                    "`%s` is neither linear nor a derivative of a definite order",
                    quote(parser, first, parser->at));
}

void check_bare_root(const Parser *parser, int first)
{
    const Token *radicand = parser_peek(parser, -1), *next = parser_peek(parser, 0);
    int at = parser->at, end = operand_end(parser, at);
    if (token_at(&parser->in, first)->command) {
        if (radicand->kind == TOKEN_NUMBER && radicand->text[1])
            refuse_readings(parser, first, at, "\\sqrt{%.20s} or \\sqrt{%c}*%.20s", radicand->text,
                            radicand->text[0], radicand->text + 1);
    } else if (next->kind == TOKEN_LETTER && !next->gap && !parser_starts_function(parser, at) &&
               !parser_is_function(parser, next->text)) {
        refuse_readings(parser, first, end, "sqrt(%s) or sqrt(%s)*%s", quote(parser, first + 1, end),
                        quote(parser, first + 1, at), quote(parser, at, end));
    }
}

/* C1 is C_1, but x2 and e2x are what is left of x² and e²ˣ when they are copied from a PDF. */
static void check_glued_digits(const Parser *parser, int first)
{
    const Vocabulary *vocabulary = parser->vocabulary;
    const char *name = parser->in.tokens[first].text;
    const char *digits = strchr(name, '_') + 1;
    const char *stem = arena_string(parser->in.work->arena, name, (size_t)(digits - 1 - name));
    if (same_string(digits, "0") || parser_is_function(parser, name) ||
        strings_hold(vocabulary->letters, name))
        return;
    bool varies = is_one_of(stem, "x t") || same_string(stem, vocabulary->variable) ||
                  same_string(stem, vocabulary->unknown);
    if (same_string(stem, "e") || same_string(stem, vocabulary->operator_letter) ||
        (varies && parser->reading != READING_CONDITION))
        refuse_readings(parser, first, first + 1, "%s^%s or %s", stem, digits, name);
}

static _Noreturn void refuse_function(const Parser *parser, int first, int end)
{
    const char *name = quote(parser, first, first + 1), *argument = quote(parser, first + 1, end);
    Work *work = parser->in.work;
    Span span = run_span(&parser->in, first, end);
    const char *unknown = unknown_in_words(work->arena, parser->vocabulary);
    if (parser->reading == READING_CONDITION)
        work_refuse(work, span,
                    arena_format(work->arena, "Put the condition on %s, or write %s*%s for a product.",
                                 unknown, name, argument),
                    "`%s` is a value of %s, but the unknown is %s", quote(parser, first, end), name, unknown);
    const char *mend =
        arena_format(work->arena, "Write out its formula, or write %s*%s for a product.", name, argument);
    if (parser->reading == READING_EQUATION)
        mend = arena_format(work->arena, "%s\n%s", mend, OUT_OF_REACH);
    work_refuse(work, span, mend,
                "`%s` is an unknown function, where a constant coefficient or an explicit forcing is needed",
                quote(parser, first, end));
}

/* Letters that would pass for constants, but belong to the unknown: the increment in Δx, and y_{xx}. */
static void check_kin_of_unknown(const Parser *parser, int first)
{
    const char *name = parser->in.tokens[first].text, *unknown = parser->vocabulary->unknown;
    if (parser->reading != READING_EQUATION)
        return;
    int next = parser->at;
    while (token_opens(&parser->in, next, '{'))
        next++;
    if (is_one_of(name, "Delta") && !parser_peek(parser, 0)->gap &&
        token_is_letter(&parser->in, next, unknown))
        work_refuse(parser->in.work, run_span(&parser->in, first, next + 1),
                    "Give the increment a letter of its own, or put * between two factors.",
                    "`%s` has two readings: one quantity, or a product", quote(parser, first, next + 1));
    size_t stem = strlen(unknown);
    const char *variable = parser->vocabulary->variable;
    if (!variable[1] && strncmp(name, unknown, stem) == 0 && name[stem] == '_' &&
        !name[stem + 1 + strspn(name + stem + 1, variable)])
        work_refuse(parser->in.work, run_span(&parser->in, first, first + 1),
                    "Write a derivative with primes, and give a constant another subscript.",
                    "`%s` has two readings: a derivative, or a constant", name);
}

static bool has_sign(const TokenRun *run)
{
    return run_find(run, TOKEN_PLUS) >= 0 || run_find(run, TOKEN_MINUS) > run->first;
}

static bool has_function(const TokenRun *run)
{
    return run_find(run, TOKEN_FUNCTION) >= 0 || run_find(run, TOKEN_EXP) >= 0 ||
           run_find_letter(run, "e") >= 0;
}

/* The U of U(1 - e^{-t}) is an amplitude, though that of U(t - 1) is a step. */
static bool is_rise(const Parser *parser, int first)
{
    return token_count(token_at(&parser->in, first)) == 1 && token_is(&parser->in, first + 1, TOKEN_MINUS) &&
           parser_starts_function(parser, first + 2);
}

/* σ(t) and U_0(t - 1) may be steps, but U_a(t) and theta_e(t) are a voltage and a temperature. */
static bool names_step(const char *name, const TokenRun *argument)
{
    size_t stem = name_stem_length(name);
    bool indexed =
        name[stem] && (is_letter(name[stem + 1]) || name[0] == 'U') && !same_string(name + stem, "_pi");
    return is_among(name, stem, "u H U delta theta Theta sigma epsilon varepsilon") &&
           (!indexed || (name[0] == 'u' && has_sign(argument)));
}

static _Noreturn void refuse_doubtful_step(const Parser *parser, int first, int end)
{
    Work *work = parser->in.work;
    bool impulse = *parser->in.tokens[first].text == 'd';
    const char *argument = quote(parser, first + 1, end);
    work_refuse(work, run_span(&parser->in, first, end),
                arena_format(work->arena, "Write %s%s or %s*%s, or define the function after the equation.",
                             impulse ? "DiracDelta" : "Heaviside", argument, quote(parser, first, first + 1),
                             argument),
                "`%s` has two readings: a step or impulse, or a product", quote(parser, first, end));
}

void check_letter(const Parser *parser, int first)
{
    const Vocabulary *vocabulary = parser->vocabulary;
    const Token *letter = &parser->in.tokens[first];
    if (letter->glued)
        check_glued_digits(parser, first);
    check_kin_of_unknown(parser, first);
    if (!token_opens(&parser->in, parser->at, '(') || parser_is_function(parser, letter->text) ||
        same_string(letter->text, vocabulary->variable))
        return;
    TokenRun inside = run_part(&parser->in, parser->at + 1, parser_peek(parser, 0)->partner);
    bool alone = inside.end == inside.first + 1,
         varies = run_find_letter(&inside, vocabulary->variable) >= 0 ||
                  run_find_letter(&inside, parser->dummy) >= 0;
    if (parser->reading == READING_FORMULA) {
        if (alone && varies)
            refuse_function(parser, first, inside.end + 1);
        return;
    }
    size_t stem = strcspn(letter->text, "_");
    bool given = strings_hold(vocabulary->letters, letter->text);
    if (varies && !given && !is_rise(parser, inside.first) && names_step(letter->text, &inside))
        refuse_doubtful_step(parser, first, inside.end + 1);
    bool generic = !given && is_among(letter->text, stem, "f") &&
                   (varies || run_find_letter(&inside, vocabulary->unknown) >= 0);
    /* Nobody brackets the single term of a product F(2x). */
    generic |= !given && varies && is_among(letter->text, stem, "g h F G u U") && !has_sign(&inside) &&
               !has_function(&inside);
    bool number = token_is(&inside, inside.first, TOKEN_NUMBER) || parser->reading == READING_CONDITION;
    bool argument =
        varies || token_is_letter(&inside, inside.first, vocabulary->unknown) || (number && !given);
    if (generic || (alone && argument) || (varies && run_find(&inside, TOKEN_SEPARATOR) >= 0))
        refuse_function(parser, first, inside.end + 1);
}

/* In chemistry [AB] is one concentration. */
void check_brackets(const Parser *parser, int first)
{
    const TokenRun *in = &parser->in;
    int close = token_at(in, first)->partner;
    if (parser->reading == READING_FORMULA || !token_opens(in, first, '[') || close < first + 3)
        return;
    for (int i = first + 1; i < close; i++) {
        const Token *token = token_at(in, i);
        if (token->kind != TOKEN_LETTER || *token->text > 'Z' || (token->gap && i > first + 1) ||
            same_string(token->text, parser->vocabulary->operator_letter))
            return;
    }
    refuse_readings(parser, first, close + 1,
                    "one letter for one quantity, or a product without the brackets");
}

void check_point(const Parser *parser, const Expr *function, int first, int open)
{
    bool defined = function->kind == EXPR_NAME && strings_hold(parser->vocabulary->functions, function->text);
    if (parser->reading != READING_EQUATION || parser->dummy || defined)
        return;
    Work *work = parser->in.work;
    Span span = run_span(&parser->in, first, parser->at);
    const char *typed = quote(parser, first, parser->at);
    if (parser->variable_at > open)
        work_refuse(work, span,
                    arena_format(work->arena, "For the product, write %s*%s.", quote(parser, first, open),
                                 quote(parser, open, parser->at)),
                    "`%s` is either a product or a shifted argument, and the second is out of reach", typed);
    work_refuse(work, span,
                arena_format(work->arena,
                             "For a product, write %s*%s. For a condition, put a comma before it.",
                             quote(parser, first, open), quote(parser, open, parser->at)),
                "`%s` is a value at a point, which cannot stand in the equation itself", typed);
}

static _Noreturn void refuse_argument(const Parser *parser, int first, int argument, const char *joint,
                                      int next)
{
    int end = operand_end(parser, next);
    const char *name = quote(parser, first, argument);
    refuse_readings(parser, first, end, "%s(%s) or %s(%s)%s%s", name, quote(parser, argument, end), name,
                    quote(parser, argument, parser->at), joint, quote(parser, next, end));
}

/* Programs write asin(2) for the arcsine, and people write asin(x) for a times the sine. */
void check_call(const Parser *parser, int first, int argument)
{
    const char *name = parser->in.tokens[first].text;
    if (parser->reading == READING_FORMULA || parser->variable_at < argument || !is_one_of(name, "asin acos"))
        return;
    const char *rest = quote(parser, argument, parser->at);
    refuse_readings(parser, first, parser->at, "a*%s%s or arc%s%s", name + 1, rest, name + 1, rest);
}

void check_argument_goes_on(const Parser *parser, int first, int argument)
{
    const Token *function = token_at(&parser->in, first), *next = parser_peek(parser, 0);
    bool logarithm = function->kind == TOKEN_FUNCTION && function->value == CALL_LOG;
    if ((parser->variable_at >= argument && (next->gap || next->kind != TOKEN_LETTER ||
                                             same_string(next->text, parser->vocabulary->variable))) ||
        (logarithm && (next->gap || parser_peek(parser, -1)->kind == TOKEN_CLOSE)))
        refuse_argument(parser, first, argument, "*", parser->at);
}

void check_argument_end(const Parser *parser, int first, int argument)
{
    const Token *function = token_at(&parser->in, first);
    int next = parser->at + 1;
    if (parser_starts_function(parser, next))
        return;
    if (parser_sees(parser, TOKEN_SLASH))
        refuse_argument(parser, first, argument, "/", next);
    bool logarithm = function->kind == TOKEN_FUNCTION && function->value == CALL_LOG;
    bool unknown_next = token_is(&parser->in, next, TOKEN_LETTER) &&
                        parser_is_function(parser, token_at(&parser->in, next)->text);
    if (parser_sees(parser, TOKEN_TIMES) && parser->variable_at < argument && !logarithm && !unknown_next)
        refuse_argument(parser, first, argument, "*", next);
}
