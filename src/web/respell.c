#include "web/respell.h"

#include "base/ascii.h"

enum { DEEPEST_LIST = 200, MOST_OPEN_BRACES = 8 };

typedef struct {
    Buffer *out;
    const char *at;
    int depth;
} Respeller;

/* What has been seen of one group, cell or pair of fences. Places are in the output. */
typedef struct {
    size_t start;
    bool over;
    size_t braces[MOST_OPEN_BRACES]; /* enlarged ones that are still open */
    int open;
} MathList;

static const struct {
    const char *name, *spelling;
    bool drops_argument;
} RESPELLED[] = {
    {"enspace", "\\;\\;"},     {"thinspace", "\\,"},       {"negthinspace", "\\!"},
    {"mathstrut", "{}"},       {"displaystyle", ""},       {"smash", ""},
    {"hphantom", "\\phantom"}, {"vphantom", "{}", true},   {"hspace", "\\quad ", true},
    {"cfrac", "\\dfrac"},      {"dbinom", "\\binom"},      {"tbinom", "\\binom"},
    {"colon", "\\text{:}\\,"}, {"varGamma", "\\Gamma "},   {"varDelta", "\\Delta "},
    {"varTheta", "\\Theta "},  {"varLambda", "\\Lambda "}, {"varPi", "\\Pi "},
    {"varSigma", "\\Sigma "},  {"varPhi", "\\Phi "},       {"varPsi", "\\Psi "},
    {"varOmega", "\\Omega "},
};

static bool starts(const char *at, const char *prefix)
{
    return strncmp(at, prefix, strlen(prefix)) == 0;
}

static bool is_command(const char *at, const char *name)
{
    return *at == '\\' && starts(at + 1, name) && !is_letter(at[1 + strlen(name)]);
}

static bool starts_tag(const char *at)
{
    return starts(at, "</") || starts(at, "<!");
}

static size_t token_length(const char *at)
{
    if (*at != '\\' || !at[1])
        return *at != '\0';
    return 1 + (is_letter(at[1]) ? letters_at(at + 1) : 1);
}

static void copy_token(Respeller *r)
{
    buffer_add_bytes(r->out, r->at, token_length(r->at));
    r->at += token_length(r->at);
}

/* The length of the group that starts here, with its braces; or 0. */
static size_t group_length(const char *start)
{
    const char *at = start;
    for (int depth = 0; *at && (depth || (at == start && *at == '{')); at += token_length(at))
        depth += (*at == '{') - (*at == '}');
    return (size_t)(at - start);
}

/* Pandoc pairs brackets itself and fits them to what they hold, but braces and bars only after \left and
 * \right. */
static void drop_size(Respeller *r, MathList *list)
{
    r->at += token_length(r->at);
    r->at += strspn(r->at, " ");
    buffer_add_char(r->out, ' ');
    bool opens = starts(r->at, "\\{") || is_command(r->at, "lvert") || is_command(r->at, "lVert");
    bool closes = starts(r->at, "\\}") || is_command(r->at, "rvert") || is_command(r->at, "rVert");
    if (opens && list->open < MOST_OPEN_BRACES) {
        list->braces[list->open++] = r->out->length;
    } else if (closes && list->open) {
        buffer_insert(r->out, list->braces[--list->open], "\\left");
        buffer_add(r->out, "\\right");
    } else if (*r->at == '.') {
        r->at++;
    }
}

static bool is_size(const char *at)
{
    if (!starts(at, "\\big") && !starts(at, "\\Big"))
        return false;
    at += strlen("\\big");
    at += *at == 'g';
    at += *at == 'l' || *at == 'r' || *at == 'm';
    return !is_letter(*at);
}

/* After \left, \middle or \right. One that pandoc cannot stretch stays beside an empty one. */
static void copy_delimiter(Respeller *r)
{
    copy_token(r);
    r->at += strspn(r->at, " ");
    if (*r->at == '/' || is_command(r->at, "backslash") || is_command(r->at, "uparrow") ||
        is_command(r->at, "downarrow"))
        buffer_add_char(r->out, '.');
    copy_token(r);
    buffer_add_char(r->out, ' ');
}

static void copy_group(Respeller *r)
{
    size_t length = group_length(r->at);
    buffer_add_bytes(r->out, r->at, length);
    r->at += length;
}

/* Where a < might start a tag, the words go on in another command, as braces among them would be printed. */
static void copy_words(Respeller *r)
{
    const char *command = r->at;
    copy_token(r);
    size_t opening = (size_t)(r->at - command) + 1;
    for (const char *end = r->at + group_length(r->at); r->at < end;) {
        bool tag = starts_tag(r->at);
        copy_token(r);
        buffer_add(r->out, tag ? "}" : "");
        buffer_add_bytes(r->out, command, tag ? opening : 0);
    }
}

static void copy_command(Respeller *r)
{
    for (int i = 0; i < COUNT_OF(RESPELLED); i++)
        if (is_command(r->at, RESPELLED[i].name)) {
            r->at += token_length(r->at);
            r->at += RESPELLED[i].drops_argument ? group_length(r->at) : 0;
            buffer_add(r->out, *RESPELLED[i].spelling ? RESPELLED[i].spelling : " ");
            return;
        }
    if (starts(r->at, "\\text") && !is_command(r->at, "textstyle"))
        copy_words(r);
    else
        copy_token(r);
}

static void copy_list(Respeller *r);

static void copy_environment(Respeller *r)
{
    bool has_columns = starts(r->at, "\\begin{array}");
    copy_token(r);
    copy_group(r);
    if (has_columns)
        copy_group(r);
    for (copy_list(r); *r->at == '&' || starts(r->at, "\\\\"); copy_list(r))
        copy_token(r);
    copy_token(r);
}

static void copy_item(Respeller *r, MathList *list)
{
    bool may_nest = r->depth < DEEPEST_LIST;
    if (starts(r->at, "{,}")) {
        buffer_add(r->out, "\\text{,}");
        r->at += strlen("{,}");
    } else if (*r->at == '{' && may_nest) {
        copy_token(r);
        copy_list(r);
        copy_token(r);
    } else if (is_command(r->at, "left") && may_nest) {
        copy_delimiter(r);
        copy_list(r);
        copy_delimiter(r);
    } else if (is_command(r->at, "begin") && may_nest) {
        copy_environment(r);
    } else if (is_command(r->at, "over") && !list->over) {
        buffer_insert(r->out, list->start, "\\frac{");
        buffer_add(r->out, "}{");
        r->at += token_length(r->at);
        *list = (MathList){.over = true};
    } else if (is_size(r->at)) {
        drop_size(r, list);
    } else if (*r->at == '\\') {
        copy_command(r);
    } else {
        copy_token(r);
    }
}

static bool ends_list(const char *at)
{
    return !*at || *at == '}' || *at == '&' || starts(at, "\\\\") || is_command(at, "right") ||
           is_command(at, "end");
}

static void copy_list(Respeller *r)
{
    MathList list = {r->out->length};
    r->depth++;
    while (!ends_list(r->at))
        copy_item(r, &list);
    r->depth--;
    buffer_add(r->out, list.over ? "}" : "");
}

/* A script's content has no escapes, but empty braces keep a < from starting a tag or a comment. */
static void add_as_script(Buffer *out, const char *latex)
{
    for (const char *c = latex; *c; c++) {
        buffer_add_bytes(out, is_space(*c) ? " " : c, 1);
        if (starts_tag(c))
            buffer_add(out, "{}");
    }
}

void add_for_pandoc(Buffer *out, const char *latex, bool displayed)
{
    Buffer respelled = {out->arena};
    Respeller r = {&respelled, latex};
    for (copy_list(&r); *r.at; copy_list(&r))
        copy_token(&r);
    const char *text = buffer_string(&respelled);
    buffer_add(out, displayed ? "<script type=\"math/tex; mode=display\">" : "<script type=\"math/tex\">");
    add_as_script(out, text[strspn(text, " ")] ? text : "{}");
    buffer_add(out, "</script>");
}
