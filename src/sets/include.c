#include "sets/include.h"

#include "base/suggest.h"
#include "system/decode.h"
#include "system/path.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

enum { MOST_INCLUDES = 5000, DEEPEST_INCLUDE = 20 };

const char *real_path(Arena *arena, const char *path)
{
    char *real = realpath(path, NULL);
    if (!real)
        return NULL;
    const char *copy = arena_string(arena, real, strlen(real));
    free(real);
    return copy;
}

void include_start(SetReader *reader, const Source *source)
{
    PUSH(reader->scratch, reader->open_files, real_path(reader->scratch, source->name));
}

bool is_yaml_path(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && (spells(dot, ".yaml") || spells(dot, ".yml"));
}

bool lies_beside(Arena *arena, const char *real, const Source *source)
{
    const char *folder = real_path(arena, path_folder(arena, source->name));
    size_t length = !folder || same_string(folder, "/") ? 0 : strlen(folder);
    return folder && strncmp(real, folder, length) == 0 && real[length] == '/';
}

const char *path_named(Arena *arena, const Text *name)
{
    char *relative = arena_string(arena, name->chars, name->length);
    for (char *slash = strchr(relative, '\\'); slash; slash = strchr(slash, '\\'))
        *slash = '/';
    return path_join(arena, path_folder(arena, name->span.source->name), relative);
}

static bool is_within_reach(SetReader *reader, const char *real)
{
    return reader->overrides.trusted ||
           (lies_beside(reader->scratch, real, reader->set->source) && is_yaml_path(real));
}

static bool may_include(SetReader *reader, const char *path, const char *real, Span span)
{
    struct stat status;
    if (!real || stat(real, &status) != 0)
        return reader_refuse(reader, span,
                             "The path starts from the folder of the file that holds this line.",
                             "cannot read %s: %s", path, strerror(errno));
    if (!is_within_reach(reader, real))
        return reader_refuse(reader, span, "Move the file there, or use --trust if the set is your own.",
                             "a set may include only .yaml and .yml files in or under its own folder");
    if (!S_ISREG(status.st_mode))
        return reader_refuse(reader, span, NULL, "%s is not a plain file", path);
    if (strings_hold(reader->open_files, real))
        return reader_refuse(reader, span, "Take one `include` of the cycle away.",
                             "%s includes itself, through this line", path);
    reader->included_bytes += (size_t)status.st_size;
    if (reader->open_files.count <= DEEPEST_INCLUDE && reader->set->files.count <= MOST_INCLUDES &&
        reader->included_bytes <= LARGEST_TEXT_FILE)
        return true;
    reader->allowance = -1;
    return reader_refuse(reader, span, NULL,
                         "includes are past the limit of %d files, %d deep and %d MB in all", MOST_INCLUDES,
                         DEEPEST_INCLUDE, LARGEST_TEXT_FILE >> 20);
}

const Node *include_open(SetReader *reader, const Node *name)
{
    Text text;
    if (reader->allowance < 0 || !take_text(reader, name, &text))
        return NULL;
    const char *path = path_named(reader->arena, &text);
    const char *real = real_path(reader->scratch, path);
    if (!real)
        PUSH(reader->arena, reader->set->files, path);
    if (!may_include(reader, path, real, text.span))
        return NULL;
    PUSH(reader->arena, reader->set->files, path);
    const Source *source = source_load(reader->arena, reader->faults, path, text.span);
    const Node *root =
        source ? tree_parse(reader->arena, reader->scratch, reader->faults, source, &reader->allowance)
               : NULL;
    if (root)
        PUSH(reader->scratch, reader->open_files, real);
    return root;
}

void include_close(SetReader *reader)
{
    reader->open_files.count--;
}
