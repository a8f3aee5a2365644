/* LaTeX's commands, and those of its packages that books use in equations. */
#include "base/suggest.h"
#include "formula/lexicon.h"
#include "notation/lexer/lexer.h"

/* Commands that are one token each. */
static const struct {
    const char *names;
    TokenKind kind;
    int value;
} SYMBOLS[] = {
    {"frac dfrac tfrac cfrac nicefrac sfrac odesheetfrac", TOKEN_FRAC},
    {"cdot times bullet cdotp", TOKEN_TIMES},
    {"ast", TOKEN_TIMES, 1},
    {"star circledast", TOKEN_CONVOLVE},
    {"laplace Laplace Lap", TOKEN_TRANSFORM, 1},
    {"dot Dot", TOKEN_DOTS, 1},
    {"ddot Ddot", TOKEN_DOTS, 2},
    {"dddot", TOKEN_DOTS, 3},
    {"ddddot", TOKEN_DOTS, 4},
    {"over", TOKEN_OVER},
    {"div slash", TOKEN_SLASH},
    {"pm", TOKEN_PLUS_MINUS},
    {"int", TOKEN_INTEGRAL},
    {"dv odv pdv od pd deriv derivative diffp lz", TOKEN_DV},
    {"{ lbrace", TOKEN_OPEN, '<'},
    {"} rbrace", TOKEN_CLOSE, '<'},
    {"lbrack", TOKEN_OPEN, '['},
    {"rbrack", TOKEN_CLOSE, '['},
    {"lparen langle", TOKEN_OPEN, '('},
    {"rparen rangle", TOKEN_CLOSE, '('},
    {"lvert", TOKEN_OPEN, '|'},
    {"rvert", TOKEN_CLOSE, '|'},
    {"vert mid", TOKEN_BAR},
    {"equiv to rightarrow", TOKEN_RELATION, RELATION_EQUAL},
    {"ne neq", TOKEN_RELATION, RELATION_UNEQUAL},
    {"lt", TOKEN_RELATION, RELATION_LESS},
    {"gt", TOKEN_RELATION, RELATION_GREATER},
    {"approx simeq", TOKEN_RELATION, RELATION_NEAR},
    {"le leq leqslant leqq", TOKEN_LOOSE, RELATION_LESS},
    {"ge geq geqslant geqq", TOKEN_LOOSE, RELATION_GREATER},
    {"infty", TOKEN_INFINITY},
    {"land wedge forall colon &", TOKEN_SEPARATOR, JOINS_BY_WORD},
};

/* Commands that stand for letters, with any primes or slash. */
static const struct {
    const char *names, *letters;
} LETTERS[] = {
    {"d dd ud rd dif diff Dif partial mathd upd", "d"},
    {"e ee me eu rme euler mathe upe", "e"},
    {"i ii mi iu rmi imath", "i"},
    {"jmath", "j"},
    {"D", "D"},
    {"top intercal", "T"},
    {"dx", "dx"},
    {"dy", "dy"},
    {"dt", "dt"},
    {"dydx", "dy/dx"},
    {"dydt", "dy/dt"},
    {"dxdt", "dx/dt"},
    {"ddx", "d/dx"},
    {"ddt", "d/dt"},
    {"yp", "y'"},
    {"ypp", "y''"},
    {"yppp", "y'''"},
};

void lexer_skip_group(Lexer *lexer, char open, char close)
{
    lexer_skip_spaces(lexer);
    if (lexer->chars[lexer->at] != open)
        return;
    int depth = 0;
    do {
        if (lexer->at >= lexer->text->length)
            work_refuse(lexer->work, lexer_span(lexer), "Give each bracket a partner of its own shape.",
                        "the bracket `%c` is never closed", open);
        char c = lexer->chars[lexer->at++];
        depth += (c == open) - (c == close);
    } while (depth > 0);
}

static void ignore(Lexer *lexer)
{
    (void)lexer;
}

/* A run of thin spaces is how equation editors part two formulas. */
static void add_space(Lexer *lexer)
{
    lexer_widen_gap(lexer, ++lexer->thin_spaces > 1 ? GAP_BREAK : GAP_SPACE);
}

static void add_break(Lexer *lexer)
{
    lexer_widen_gap(lexer, GAP_BREAK);
}

static void add_wide_gap(Lexer *lexer)
{
    lexer_widen_gap(lexer, GAP_WIDE);
}

static void end_row(Lexer *lexer)
{
    if (!lex_table_mark(lexer, TOKEN_ROW))
        add_wide_gap(lexer);
}

static void end_line(Lexer *lexer)
{
    if (lexer->chars[lexer->at] == '[')
        lexer_skip_group(lexer, '[', ']');
    end_row(lexer);
}

static void end_cell(Lexer *lexer)
{
    if (!lex_table_mark(lexer, TOKEN_CELL))
        add_break(lexer);
}

/* The argument of \phantom- has no braces. */
static void skip_phantom(Lexer *lexer)
{
    lexer_skip_group(lexer, '{', '}');
    char next = lexer->chars[lexer->at];
    lexer->at += lexer->chars[lexer->at - 1] != '}' && (next == '-' || next == '+' || is_digit(next));
    add_break(lexer);
}

/* On a page, a wide table is followed by its rows once more. */
static void skip_second_argument(Lexer *lexer)
{
    size_t table = lexer->at;
    lexer_skip_group(lexer, '{', '}');
    size_t rows = lexer->at;
    lexer_skip_group(lexer, '{', '}');
    if (lexer->repeated.to > table)
        work_refuse(lexer->work, lexer_span(lexer), "Write the table alone.", "this macro is within another");
    lexer->repeated.from = rows;
    lexer->repeated.to = lexer->at;
    lexer->at = table;
}

static void skip_argument(Lexer *lexer)
{
    lexer->at += lexer->chars[lexer->at] == '*';
    lexer_skip_group(lexer, '{', '}');
    add_break(lexer);
}

/* \tag{2}, \tag 2 and \eqno(2) */
static void skip_tag(Lexer *lexer)
{
    lexer_skip(lexer, "*");
    lexer_skip_spaces(lexer);
    if (is_digit(lexer->chars[lexer->at]))
        lexer->at++;
    else if (lexer_looks_at(lexer, "("))
        lexer_skip_group(lexer, '(', ')');
    else
        lexer_skip_group(lexer, '{', '}');
    add_break(lexer);
}

/* \hskip 1.5cm */
static void skip_length(Lexer *lexer)
{
    lexer->at += strspn(lexer->chars + lexer->at, " -.0123456789");
    const char *unit = lexer->chars + lexer->at;
    if (!*unit || !is_among(unit, 2, "pt mm cm in em ex mu"))
        work_refuse(lexer->work, lexer_span(lexer), "Take it out.", "`%s` needs a length",
                    lexer_quote(lexer));
    lexer->at += 2;
    add_break(lexer);
}

static void add_prime(Lexer *lexer)
{
    lexer_add_prime(lexer, 1, SPELLING_PRIMES);
}

static void add_double_prime(Lexer *lexer)
{
    lexer_add_prime(lexer, 2, SPELLING_PRIMES);
}

static void style(Lexer *lexer)
{
    lexer_skip_spaces(lexer);
    lexer->style_start = lexer->start;
    lexer->styled_at = lexer->at;
}

static void script(Lexer *lexer)
{
    style(lexer);
    lexer->script_at = lexer->at + strspn(lexer->chars + lexer->at, "{ ");
}

/* Maple's \_C1 is a constant, and Markdown's c\_1 has a subscript. */
static void underscore(Lexer *lexer)
{
    if (!lexer_looks_at(lexer, "C") || !is_digit(lexer->chars[lexer->at + 1]))
        lex_subscript(lexer);
}

static void colour(Lexer *lexer)
{
    lexer_skip_group(lexer, '{', '}');
}

/* Upright letters after a number and a space are a unit, which would pass for a product. So would Re. */
static void upright(Lexer *lexer)
{
    style(lexer);
    const char *chars = lexer->chars + lexer->at;
    size_t length = *chars == '{' ? strcspn(chars + 1, "{}") : 0;
    bool unit =
        lexer_last(lexer, 0)->kind == TOKEN_NUMBER && length && (lexer->gap || strchr("~\\", chars[1]));
    const char *word = unit ? chars + 1 + strspn(chars + 1, "~\\,; ") : "";
    if ((unit && is_among(word, strcspn(word, "/^}\\ "), "m cm mm s kg g N V A C F H K ft in lb rad")) ||
        (length && is_among(chars + 1, length, "Re Im")))
        lexer->words_end = lexer->at + 1 + length;
}

static void prose(Lexer *lexer)
{
    lexer->at += lexer->chars[lexer->at] == '*';
    style(lexer);
    if (lexer->chars[lexer->at] == '{' && !lex_joining_prose(lexer))
        lexer->words_end = lexer->at + 1 + strcspn(lexer->chars + lexer->at + 1, "{}$");
}

/* A brace that gathers a problem's lines has no partner to be seen: \left\{ ... \right. */
static void left(Lexer *lexer)
{
    lexer_skip_spaces(lexer);
    if (lexer_skip(lexer, "."))
        lexer->lone_brackets++;
    else if (lexer_skip(lexer, "|"))
        lexer_add(lexer, TOKEN_OPEN, '|');
}

static void close_lone_brace(Lexer *lexer)
{
    Token *first = lexer->tokens.items;
    if (lexer->tokens.count && first->kind == TOKEN_OPEN && first->value == '<') {
        first->kind = TOKEN_SEPARATOR;
        lexer_add(lexer, TOKEN_SEPARATOR, JOINS_BY_MARK);
    }
}

static void right(Lexer *lexer)
{
    lexer_skip_spaces(lexer);
    bool taken = lexer->brace_taken;
    lexer->brace_taken = false;
    if (taken && (lexer_skip(lexer, ".") || lexer_skip(lexer, "\\}") || lexer_skip(lexer, "\\rbrace")))
        return;
    if (lexer_skip(lexer, ".")) {
        close_lone_brace(lexer);
    } else if (lexer->lone_brackets && (lexer_skip(lexer, "\\}") || lexer_skip(lexer, "\\rbrace"))) {
        lexer->lone_brackets--;
    } else if (lexer_skip(lexer, "|") || lexer_skip(lexer, "\\rvert")) {
        bool at_point =
            lexer->lone_brackets && lexer->chars[lexer->at + strspn(lexer->chars + lexer->at, " ")] == '_';
        lexer->lone_brackets -= at_point;
        lexer_add(lexer, at_point ? TOKEN_BAR : TOKEN_CLOSE, '|');
    }
}

static void mark_vector(Lexer *lexer, VectorMark mark)
{
    style(lexer);
    lexer->vector_at = lexer->at + strspn(lexer->chars + lexer->at, "{ ");
    lexer->vector = mark;
}

static void arrow(Lexer *lexer)
{
    mark_vector(lexer, VECTOR_ARROW);
}

static void bold(Lexer *lexer)
{
    mark_vector(lexer, VECTOR_BOLD);
}

/* One letter in \textbf is a vector. */
static void bold_prose(Lexer *lexer)
{
    const char *next = lexer->chars + lexer->at;
    (next[0] == '{' && is_letter(next[1]) && next[2] == '}' ? bold : prose)(lexer);
}

/* As a switch it styles no group of its own, so that {\bf{a + b}} keeps its braces. */
static void bold_from_here(Lexer *lexer)
{
    lexer->vector_at = lexer->at + strspn(lexer->chars + lexer->at, "{ ");
    lexer->vector = VECTOR_BOLD;
}

void lex_maps_to(Lexer *lexer)
{
    bool named = lexer->tokens.count == 3 && lexer_last(lexer, 1)->kind == TOKEN_SEPARATOR;
    if (lexer_last(lexer, 0)->kind != TOKEN_LETTER || (lexer->tokens.count > 1 && !named) ||
        lexer->groups.count > 0)
        work_refuse(lexer->work, lexer_span(lexer), "Write the formula alone, or after `y =`.",
                    "`%s` is out of place here", lexer_quote(lexer));
    lexer->tokens.count = 0;
}

static void degrees(Lexer *lexer)
{
    work_refuse(lexer->work, lexer_span(lexer), "Write 30° as pi/6.", "angles are in radians, not degrees");
}

static void refuse_accent(Lexer *lexer)
{
    work_refuse(lexer->work, lexer_span(lexer), "Use another letter or a subscript, as in Y or y_1.",
                "a letter cannot carry the accent `%s`", lexer_quote(lexer));
}

/* \overset{..}{x} is \ddot{x}. */
static void dots_above(Lexer *lexer)
{
    lexer_skip_spaces(lexer);
    int dots = 0;
    bool braced = lexer_skip(lexer, "{");
    while ((braced || dots == 0) &&
           (lexer_skip(lexer, ".") || lexer_skip(lexer, "\\cdot") || lexer_skip(lexer, "\\bullet"))) {
        dots++;
        lexer_skip_spaces(lexer);
    }
    if (dots == 0 || (braced && !lexer_skip(lexer, "}")))
        work_refuse(lexer->work, lexer_span(lexer), "Use another letter or a subscript, as in Y or y_1.",
                    "nothing but the dots of a derivative can be set above a letter");
    lexer_add(lexer, TOKEN_DOTS, dots);
}

static void refuse_unit(Lexer *lexer)
{
    work_refuse(lexer->work, lexer_span(lexer), "Write the number alone; units belong in `text`.",
                "`%s` brings a unit into the formula", lexer_quote(lexer));
}

static void refuse_sum(Lexer *lexer)
{
    work_refuse(lexer->work, lexer_span(lexer), "Write out each term.", "`%s` leaves terms out",
                lexer_quote(lexer));
}

static void refuse_limit(Lexer *lexer)
{
    work_refuse(lexer->work, lexer_span(lexer), OUT_OF_REACH, "a condition on a limit is out of reach");
}

static const struct {
    const char *names;
    void (*act)(Lexer *lexer);
} ACTIONS[] = {
    {"left mleft", left},
    {"right mright", right},
    {"big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm middle ! allowbreak nobreak "
     "displaystyle textstyle scriptstyle ds dst dps dis disp dsp rm it sf limits nolimits nonumber notag "
     "mathstrut strut relax hline smallskip medskip "
     "mathopen mathclose odesheetfit small large Large normalsize boxed /",
     ignore},
    {", : > thinspace medspace", add_space},
    {"; ( ) [ ] enspace thickspace", add_break},
    {"amp", end_cell},
    {"quad qquad hfill", add_wide_gap},
    {"newline cr", end_row},
    {"\\", end_line},
    {"tag eqno leqno", skip_tag},
    {"hskip kern mkern mskip", skip_length},
    {"label hspace vspace noalign", skip_argument},
    {"phantom hphantom vphantom", skip_phantom},
    {"odesheetcases odesheetvector odesheetroundvector", skip_second_argument},
    {"color textcolor", colour},
    {"prime", add_prime},
    {"dprime second", add_double_prime},
    {"_", underscore},
    {"mathrm", upright},
    {"mathcal mathscr cal", script},
    {"mathit mathsf mathnormal mathop mathord mathbin mathrel "
     "ensuremath num np numprint nombre systeme",
     style},
    {"text textrm textit textnormal textup mbox hbox operatorname", prose},
    {"textbf", bold_prose},
    {"begin", lex_begin},
    {"end", lex_end},
    {"cases matrix pmatrix eqalign displaylines", lex_plain_table},
    {"vec overrightarrow vv", arrow},
    {"mathbf boldsymbol bm pmb", bold},
    {"bf", bold_from_here},
    {"in", lex_set},
    {"mapsto longmapsto", lex_maps_to},
    {"circ degree", degrees},
    {"hat widehat tilde widetilde bar overline underline check breve", refuse_accent},
    {"overset stackrel", dots_above},
    {"SI si unit", refuse_unit},
    {"sum dots ldots cdots", refuse_sum},
    {"lim", refuse_limit},
};

static bool add_symbol(Lexer *lexer, const char *name, size_t length)
{
    for (int i = 0; i < COUNT_OF(SYMBOLS); i++)
        if (is_among(name, length, SYMBOLS[i].names)) {
            lexer_add(lexer, SYMBOLS[i].kind, SYMBOLS[i].value);
            return true;
        }
    return false;
}

/* \diff is a d in some books, and takes the arguments of \dv in others. */
static bool takes_two_arguments(const Lexer *lexer)
{
    const char *chars = lexer->chars + lexer->at;
    size_t length = *chars == '{' ? strcspn(chars, "}") : 0;
    return *chars == '[' || (chars[length] == '}' && length && chars[length + 1] == '{');
}

static void add_character(Lexer *lexer, const char *character)
{
    if (*character == '\'')
        add_prime(lexer);
    else if (*character == '/')
        lexer_add(lexer, TOKEN_SLASH, 0);
    else
        lexer_add_letter(lexer, arena_string(lexer->work->arena, character, 1));
}

static bool add_letters(Lexer *lexer, const char *name, size_t length)
{
    if (is_among(name, length, "diff dd") && takes_two_arguments(lexer)) {
        lexer_add(lexer, TOKEN_DV, 0);
        return true;
    }
    for (int i = 0; i < COUNT_OF(LETTERS); i++)
        if (is_among(name, length, LETTERS[i].names)) {
            for (const char *letter = LETTERS[i].letters; *letter; letter++)
                add_character(lexer, letter);
            return true;
        }
    return false;
}

static bool act(Lexer *lexer, const char *name, size_t length)
{
    for (int i = 0; i < COUNT_OF(ACTIONS); i++)
        if (is_among(name, length, ACTIONS[i].names)) {
            ACTIONS[i].act(lexer);
            return true;
        }
    return false;
}

static _Noreturn void refuse_command(const Lexer *lexer)
{
    static const char *const COMMON[] = {"\\frac",  "\\sqrt",  "\\sin",   "\\cos",   "\\sinh",
                                         "\\cosh",  "\\exp",   "\\dot",   "\\ddot",  "\\cdot",
                                         "\\left",  "\\right", "\\prime", "\\omega", "\\lambda",
                                         "\\alpha", "\\beta",  "\\gamma", "\\theta", "\\mathrm"};
    Suggestion suggestion = {lexer_quote(lexer)};
    for (int i = 0; i < COUNT_OF(COMMON); i++)
        suggestion_offer(&suggestion, COMMON[i]);
    const char *mend = "If it is a macro of your own, write out what it stands for.";
    if (suggestion.best)
        mend = arena_format(lexer->work->arena, "Did you mean %s? %s", suggestion.best, mend);
    work_refuse(lexer->work, lexer_span(lexer), mend,
                "`%s` is not a command that odesheet reads in a formula", suggestion.typed);
}

void lex_command(Lexer *lexer)
{
    const char *name = lexer->chars + ++lexer->at;
    size_t length = letters_at(name);
    bool word = length > 0;
    if (!word && strchr(" \n\t", *name)) {
        add_break(lexer);
        return;
    }
    length += !word && *name > ' ';
    lexer->at += length;
    if (!(word && lexer_add_named(lexer, name, length)) && !add_symbol(lexer, name, length) &&
        !act(lexer, name, length) && !add_letters(lexer, name, length))
        refuse_command(lexer);
    /* As in TeX, the space that ends a command's name is no gap. */
    if (word && lexer->at == (size_t)(name - lexer->chars) + length)
        lexer->at += strspn(lexer->chars + lexer->at, " ");
}
