#include "manuscript/tex.h"

#include "base/ascii.h"
#include "base/utf8.h"
#include "formula/lexicon.h"

#define DISPLAYS                                                                                             \
    "equation equation* align align* gather gather* multline multline* eqnarray eqnarray* displaymath math"

enum { MOST_OPENINGS = 8 };

Tex tex_of(const char *string)
{
    return string ? (Tex){string, string + strlen(string)} : (Tex){0};
}

Tex tex_trimmed(Tex tex)
{
    while (tex_length(tex) && is_space(*tex.at))
        tex.at++;
    while (tex_length(tex) && is_space(tex.end[-1]))
        tex.end--;
    return tex;
}

char *tex_string(Arena *arena, Tex tex)
{
    return arena_string(arena, tex.at ? tex.at : "", tex_length(tex));
}

char *tex_line(Arena *arena, Tex tex)
{
    Buffer line = {arena};
    for (tex = tex_trimmed(tex); tex_length(tex); tex.at++)
        if (!is_space(*tex.at))
            buffer_add_char(&line, *tex.at);
        else if (!is_space(tex.at[-1]))
            buffer_add_char(&line, ' ');
    return buffer_string(&line);
}

bool tex_among(Tex tex, const char *words)
{
    return tex_length(tex) && is_among(tex.at, tex_length(tex), words);
}

bool tex_holds(Tex tex, const char *tokens)
{
    while (tex_length(tex))
        if (tex_among(tex_token(&tex), tokens))
            return true;
    return false;
}

static bool is_name_letter(char c)
{
    return is_letter(c) || c == '@';
}

Tex tex_token(Tex *rest)
{
    const char *start = rest->at;
    if (!tex_length(*rest))
        return *rest;
    bool command = *start == '\\' && tex_length(*rest) > 1;
    bool word = command && is_name_letter(start[1]);
    rest->at += 1 + command;
    while (tex_length(*rest) && (word ? is_name_letter(*rest->at) : utf8_continues(*rest->at)))
        rest->at++;
    return (Tex){start, rest->at};
}

bool tex_is_word(Tex token)
{
    return tex_length(token) > 1 && token.at[0] == '\\' && is_name_letter(token.at[1]);
}

void tex_skip_space(Tex *rest)
{
    const char *at = rest->at;
    for (int lines = 0; at != rest->end && is_space(*at); at++)
        if (*at == '\n' && ++lines > 1)
            return;
    rest->at = at;
}

bool tex_take(Tex *rest, char wanted)
{
    Tex ahead = *rest;
    tex_skip_space(&ahead);
    if (!tex_length(ahead) || *ahead.at != wanted)
        return false;
    rest->at = ahead.at + 1;
    return true;
}

/* The text up to a closing token that stands in no braces. */
static bool read_until(Tex *rest, Tex ahead, const char *closing, Tex *inside)
{
    const char *start = ahead.at;
    for (int depth = 0; tex_length(ahead) && depth >= 0;) {
        if (depth == 0 && tex_starts(ahead, closing)) {
            *inside = (Tex){start, ahead.at};
            rest->at = ahead.at + strlen(closing);
            return true;
        }
        char first = *tex_token(&ahead).at;
        depth += (first == '{') - (first == '}');
    }
    return false;
}

bool tex_group(Tex *rest, Tex *inside)
{
    Tex ahead = *rest;
    return tex_take(&ahead, '{') && read_until(rest, ahead, "}", inside);
}

static bool read_short(Tex *rest, char opening, const char *closing, Tex *inside)
{
    Tex ahead = *rest;
    if (!tex_take(&ahead, opening))
        return false;
    if (tex_length(ahead) > LONGEST_OPTION)
        ahead.end = ahead.at + LONGEST_OPTION;
    /* Or each bracket of a long row that is never closed would be searched to the limit. */
    int openings = 0;
    for (const char *at = ahead.at; at < ahead.end && *at != *closing; at++)
        if (*at == opening && ++openings > MOST_OPENINGS)
            return false;
    return read_until(rest, ahead, closing, inside);
}

bool tex_names(Tex *rest, Tex *inside)
{
    return read_short(rest, '{', "}", inside);
}

bool tex_option(Tex *rest, Tex *inside)
{
    return read_short(rest, '[', "]", inside);
}

bool tex_argument(Tex *rest, Tex *inside)
{
    Tex ahead = *rest;
    tex_skip_space(&ahead);
    if (!tex_length(ahead) || *ahead.at == '}' || is_space(*ahead.at))
        return false;
    if (*ahead.at == '{')
        return tex_group(rest, inside);
    *inside = tex_token(&ahead);
    *rest = ahead;
    return true;
}

void tex_skip_arguments(Tex *rest, const char *signature)
{
    for (Tex unused; *signature; signature++)
        if (*signature == '*')
            tex_take(rest, '*');
        else if (*signature == '[')
            tex_option(rest, &unused);
        else if (*signature == '(')
            read_short(rest, '(', ")", &unused);
        else
            tex_argument(rest, &unused);
}

Tex tex_list_item(Tex *rest)
{
    const char *start = rest->at;
    for (int depth = 0; tex_length(*rest);) {
        Tex token = tex_token(rest);
        if (*token.at == ',' && depth <= 0)
            return tex_trimmed((Tex){start, token.at});
        depth += tex_among(token, "{ (") - tex_among(token, "} )");
    }
    return tex_trimmed((Tex){start, rest->at});
}

bool tex_fence(Tex *rest, const char *command, Tex *name)
{
    Tex ahead = *rest;
    if (!tex_is(tex_token(&ahead), command) || !tex_names(&ahead, name))
        return false;
    *rest = ahead;
    return true;
}

bool tex_environment(Tex *rest, Tex name, Tex *body)
{
    Tex ahead = *rest, other;
    for (int depth = 1; tex_length(ahead);) {
        const char *here = ahead.at;
        int step = tex_fence(&ahead, "\\begin", &other) ? 1 : tex_fence(&ahead, "\\end", &other) ? -1 : 0;
        if (!step)
            tex_token(&ahead);
        else if (tex_length(other) == tex_length(name) && memcmp(other.at, name.at, tex_length(name)) == 0)
            depth += step;
        if (!depth) {
            *body = (Tex){rest->at, here};
            *rest = ahead;
            return true;
        }
    }
    return false;
}

bool tex_formula(Tex *rest, Tex *inside)
{
    static const char *const fences[][2] = {{"$$", "$$"}, {"$", "$"}, {"\\(", "\\)"}, {"\\[", "\\]"}};
    for (int i = 0; i < COUNT_OF(fences); i++)
        if (tex_starts(*rest, fences[i][0]))
            return read_until(rest, (Tex){rest->at + strlen(fences[i][0]), rest->end}, fences[i][1], inside);
    Tex ahead = *rest, name;
    bool found = tex_fence(&ahead, "\\begin", &name)
                     ? tex_among(name, DISPLAYS) && tex_environment(&ahead, name, inside)
                     : tex_is(tex_token(&ahead), "\\ensuremath") && tex_group(&ahead, inside);
    if (found)
        *rest = ahead;
    return found;
}
