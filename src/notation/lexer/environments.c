/* LaTeX's environments. One that gathers equations only parts them. One that holds a matrix or the pieces of
 * a function is a table: a pair of brackets, with tokens between its cells and its rows. */
#include "formula/lexicon.h"
#include "notation/lexer/lexer.h"

/* An argument that was not skipped would be read as a coefficient, so only known environments may have one.
 */
static void skip_arguments(Lexer *lexer, const char *name, size_t length)
{
    static const char *const WITH_ARGUMENT =
        "array darray subarray tabular alignat alignedat xalignat xxalignat "
        "IEEEeqnarray IEEEeqnarraybox numcases minipage empheq";
    static const char *const WITHOUT =
        "equation displaymath math align aligned flalign eqnarray gather gathered multline split cases "
        "dcases rcases matrix smallmatrix pmatrix bmatrix psmallmatrix bsmallmatrix subequations dmath "
        "center";
    lexer_skip_spaces(lexer);
    const char *next = lexer->chars + lexer->at;
    if (is_among(name, length, WITH_ARGUMENT)) {
        lexer_skip_group(lexer, '[', ']');
        lexer_skip_group(lexer, '{', '}');
    } else if (next[0] == '[' && next[1] && strchr("tbclr", next[1]) && next[2] == ']') {
        lexer_skip_group(lexer, '[', ']');
    } else if ((*next == '[' || *next == '{') && !is_among(name, length, WITHOUT)) {
        work_refuse(lexer->work, lexer_span(lexer), "Leave the environment out.",
                    "it is not known whether `%.*s` takes the bracket after it as an argument", (int)length,
                    name);
    }
}

static const char *before_spaces(const char *first, const char *at)
{
    while (at > first && at[-1] == ' ')
        at--;
    return at;
}

/* The = of `& t = 1` and `\text{if } n = 1`, which says where a piece holds. */
static bool names_place(const char *first, const char *sign)
{
    const char *letter = before_spaces(first, sign) - 1;
    if (letter <= first || !strchr("tnk", *letter))
        return false;
    const char *before = before_spaces(first, letter);
    return before > first + 1 && (before[-1] == '&' || (before[-1] == '}' && before[-2] != 't'));
}

/* Whether the rows in hand are equations. It looks no further than the next environment. */
static bool holds_equations(const Lexer *lexer)
{
    const char *first = lexer->chars + lexer->at;
    int depth = 0;
    for (const char *at = first; *at && depth >= 0; at++) {
        depth += (*at == '{') - (*at == '}');
        if (*at == '=' && !strchr("<>!", at[-1]) && !names_place(first, at))
            return true;
        size_t length = *at == '\\' ? letters_at(at + 1) : 0;
        if (length && is_among(at + 1, length, "begin end cases matrix pmatrix"))
            return at[1] != 'e' && before_spaces(first, at) == first;
    }
    return false;
}

/* How many of TeX's groups have just been opened, as MathType opens one round an array. */
static int opened_groups(const Lexer *lexer)
{
    int count = 0;
    while (count < lexer->groups.count && lexer_last(lexer, count)->kind == TOKEN_OPEN &&
           lexer_last(lexer, count)->value == '{')
        count++;
    return count;
}

/* The brace before some pieces has no partner, so the table takes its place. */
static void take_back_brace(Lexer *lexer)
{
    int groups = opened_groups(lexer);
    lexer->start = lexer_last(lexer, groups)->from;
    lexer->tokens.count -= groups + 1;
    for (int i = lexer->groups.count - groups; i < lexer->groups.count; i++)
        lexer->groups.items[i] = (Brace){lexer->tokens.count, true, lexer->start};
}

/* The shape of the table whose rows are in hand, or 0. `braced` is set if a brace stands before it. */
static char shape_of_table(const Lexer *lexer, const char *name, size_t length, bool *braced)
{
    if (is_among(name, length, "pmatrix bmatrix psmallmatrix bsmallmatrix"))
        return SHAPE_MATRIX;
    const Token *before = lexer_last(lexer, opened_groups(lexer));
    bool cases = is_among(name, length, "cases dcases");
    if ((!cases && before->kind != TOKEN_OPEN) || holds_equations(lexer))
        return 0;
    *braced = !cases && before->value == '<';
    return cases || *braced ? SHAPE_PIECES : SHAPE_MATRIX;
}

static void open_environment(Lexer *lexer, Environment environment)
{
    environment.groups = lexer->groups.count;
    PUSH(lexer->work->arena, lexer->environments, environment);
    if (!environment.shape) {
        lexer_widen_gap(lexer, GAP_WIDE);
        return;
    }
    if (environment.braced)
        take_back_brace(lexer);
    lexer->gap = lexer->gap ? GAP_SPACE : GAP_NONE;
    lexer_add(lexer, TOKEN_OPEN, environment.shape);
}

void lex_begin(Lexer *lexer)
{
    lexer_skip_spaces(lexer);
    const char *name = lexer->chars + lexer->at + (lexer->chars[lexer->at] == '{');
    size_t length = letters_at(name);
    lexer_skip_group(lexer, '{', '}');
    skip_arguments(lexer, name, length);
    Environment environment = {0};
    environment.shape = shape_of_table(lexer, name, length, &environment.braced);
    open_environment(lexer, environment);
}

void lex_plain_table(Lexer *lexer)
{
    const char *name = lexer->chars + lexer->start + 1;
    lexer_skip_spaces(lexer);
    if (!lexer_skip(lexer, "{"))
        return;
    Environment environment = {.plain = true};
    environment.shape = shape_of_table(lexer, name, letters_at(name), &environment.braced);
    open_environment(lexer, environment);
}

/* The innermost one, unless a group has been opened within it. */
static const Environment *environment_in_hand(const Lexer *lexer)
{
    int count = lexer->environments.count;
    const Environment *last = count ? &lexer->environments.items[count - 1] : NULL;
    return last && last->groups == lexer->groups.count ? last : NULL;
}

static void close_environment(Lexer *lexer)
{
    const Environment *last = &lexer->environments.items[--lexer->environments.count];
    lexer->brace_taken = last->braced;
    if (last->shape)
        lexer_add(lexer, TOKEN_CLOSE, last->shape);
    else
        lexer_widen_gap(lexer, GAP_BREAK);
}

void lex_end(Lexer *lexer)
{
    lexer_skip_group(lexer, '{', '}');
    if (lexer->environments.count)
        close_environment(lexer);
    else
        lexer_widen_gap(lexer, GAP_BREAK);
}

bool lex_plain_table_end(Lexer *lexer)
{
    const Environment *environment = environment_in_hand(lexer);
    if (!environment || !environment->plain)
        return false;
    close_environment(lexer);
    return true;
}

bool lex_table_mark(Lexer *lexer, TokenKind kind)
{
    const Environment *environment = environment_in_hand(lexer);
    if (!environment || !environment->shape)
        return false;
    lexer_add(lexer, kind, 0);
    lexer->gap = GAP_SPACE;
    return true;
}

bool lexer_is_in_pieces(const Lexer *lexer)
{
    int count = lexer->environments.count;
    return lexer->piecewise || (count && lexer->environments.items[count - 1].shape == SHAPE_PIECES);
}
