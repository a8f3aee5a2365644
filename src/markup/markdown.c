/* Builds the tree from what MD4C finds in the mask. Each piece of text that it reports lies in the mask, and
 * so leads back to the author's own words or formula. */
#include "markup/markdown_mask.h"
#include "markup/prose_writer.h"

#if __has_include(<md4c.h>) && !defined(WITHOUT_MD4C)
#include <md4c.h>
#endif

/* What a callback tells MD4C. Only a negative value stops it everywhere. */
enum { GO_ON = 0, GIVE_UP = -1 };

typedef struct {
    Arena *arena;
    Faults *faults; /* may be NULL */
    const Text *text;
    MarkdownMask mask;
    LIST(Marked *) open; /* from the root down */
    size_t reached;      /* in the mask */
    int fence;           /* the first that does not lie before that */
    int lists, emphases; /* that are open */
    bool refused;
} TreeBuilder;

static Marked *innermost(const TreeBuilder *builder)
{
    return builder->open.items[builder->open.count - 1];
}

static Marked *add_part(TreeBuilder *builder, MarkedKind kind)
{
    Marked *part = NEW(builder->arena, Marked), *whole = innermost(builder);
    *part = (Marked){kind, .words = {builder->arena}};
    PUSH(builder->arena, whole->parts, part);
    return part;
}

static Marked *open_part(TreeBuilder *builder, MarkedKind kind)
{
    Marked *part = add_part(builder, kind);
    PUSH(builder->arena, builder->open, part);
    return part;
}

/* MD4C announces no paragraph in an item of a tight list, so each is opened by its first words. */
static void open_paragraph(TreeBuilder *builder)
{
    if (innermost(builder)->kind == MARKED_BLOCKS)
        open_part(builder, MARKED_PARAGRAPH);
}

#ifdef MD4C_H

/* Points at the first thing from a place in the mask on. */
static int refuse(TreeBuilder *builder, size_t from, const char *mend, const char *message)
{
    from += strspn(builder->mask.masked.chars + from, " \t\n");
    size_t at = from < builder->mask.masked.length ? builder->mask.places.items[from] : builder->text->length;
    if (builder->faults)
        fault_report(builder->faults, FAULT_INPUT,
                     text_span(builder->text, at, at + (at < builder->text->length)), mend, "%s", message);
    builder->refused = true;
    return GIVE_UP;
}

static void close_paragraph(TreeBuilder *builder)
{
    builder->open.count -= innermost(builder)->kind == MARKED_PARAGRAPH;
}

static int refuse_size(TreeBuilder *builder, const char *what, int limit, const char *units)
{
    return refuse(builder, builder->reached, NULL,
                  arena_format(builder->arena, "this %s is past the limit of %d %s", what, limit, units));
}

static int open_list(TreeBuilder *builder, const MD_BLOCK_OL_DETAIL *numbers)
{
    if (++builder->lists > DEEPEST_LIST)
        return refuse_size(builder, "list", DEEPEST_LIST, "levels");
    Marked *list = open_part(builder, MARKED_LIST);
    if (numbers) {
        list->delimiter = numbers->mark_delimiter;
        list->first = (int)numbers->start;
    }
    return GO_ON;
}

static int open_table(TreeBuilder *builder, const MD_BLOCK_TABLE_DETAIL *size)
{
    if (size->col_count > MOST_TABLE_COLUMNS)
        return refuse_size(builder, "table", MOST_TABLE_COLUMNS, "columns");
    if (size->body_row_count > MOST_TABLE_ROWS)
        return refuse_size(builder, "table", MOST_TABLE_ROWS, "rows");
    open_part(builder, MARKED_TABLE);
    return GO_ON;
}

static void open_cell(TreeBuilder *builder, const MD_BLOCK_TD_DETAIL *cell)
{
    static const CellAlignment alignments[] = {
        [MD_ALIGN_CENTER] = CELL_CENTRE, [MD_ALIGN_RIGHT] = CELL_RIGHT};
    open_part(builder, MARKED_CELL)->alignment = alignments[cell->align];
}

static int enter_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    TreeBuilder *builder = data;
    close_paragraph(builder);
    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL)
        return open_list(builder, type == MD_BLOCK_OL ? detail : NULL);
    if (type == MD_BLOCK_TABLE)
        return open_table(builder, detail);
    if (type == MD_BLOCK_TH || type == MD_BLOCK_TD)
        open_cell(builder, detail);
    else if (type == MD_BLOCK_LI || type == MD_BLOCK_TR)
        open_part(builder, type == MD_BLOCK_LI ? MARKED_BLOCKS : MARKED_ROW);
    return GO_ON;
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    (void)detail;
    TreeBuilder *builder = data;
    bool list = type == MD_BLOCK_UL || type == MD_BLOCK_OL;
    close_paragraph(builder);
    builder->lists -= list;
    builder->open.count -= list || type == MD_BLOCK_LI || type == MD_BLOCK_TABLE || type == MD_BLOCK_TR ||
                           type == MD_BLOCK_TH || type == MD_BLOCK_TD;
    return GO_ON;
}

/* The mask leaves no span but these two. */
static int enter_span(MD_SPANTYPE type, void *detail, void *data)
{
    (void)detail;
    TreeBuilder *builder = data;
    if (++builder->emphases > DEEPEST_EMPHASIS)
        return refuse_size(builder, "emphasis", DEEPEST_EMPHASIS, "levels");
    open_paragraph(builder);
    open_part(builder, type == MD_SPAN_STRONG ? MARKED_STRONG : MARKED_EMPHASIS);
    return GO_ON;
}

static int leave_span(MD_SPANTYPE type, void *detail, void *data)
{
    (void)type;
    (void)detail;
    TreeBuilder *builder = data;
    builder->emphases--;
    builder->open.count--;
    return GO_ON;
}

static void add_character(TreeBuilder *builder, char c)
{
    const Marked *whole = innermost(builder);
    Marked *last = whole->parts.count ? whole->parts.items[whole->parts.count - 1] : NULL;
    if (!last || last->kind != MARKED_WORDS)
        last = add_part(builder, MARKED_WORDS);
    buffer_add_char(&last->words, c);
}

/* Adds what the next byte of the mask stands for. A formula is added at its first. */
static void add_unmasked(TreeBuilder *builder)
{
    size_t at = builder->mask.places.items[builder->reached++];
    const FencePlace *fences = builder->mask.fences.items;
    while (builder->fence < builder->mask.fences.count &&
           (!fenced_is_formula(fences[builder->fence].fenced) || fences[builder->fence].fenced.end <= at))
        builder->fence++;
    if (builder->fence == builder->mask.fences.count || at < fences[builder->fence].at)
        add_character(builder, builder->text->chars[at]);
    else if (at == fences[builder->fence].at)
        add_part(builder, MARKED_FORMULA)->formula = fences[builder->fence];
}

/* Moves over what MD4C has left out, which should be markup. But it drops the cells that a row has too many
 * of. */
static int skip_to(TreeBuilder *builder, size_t end)
{
    for (bool in_row = false; builder->reached < end; builder->reached++) {
        char c = builder->mask.masked.chars[builder->reached];
        in_row = c == '|' || (in_row && c != '\n');
        if (in_row && !strchr(" \t|:-*_\\", c))
            return refuse(builder, builder->reached,
                          "Give the line of hyphens another column, or write a bar that is text as \\|.",
                          "this row has more cells than its table has columns");
    }
    return GO_ON;
}

static int take_text(MD_TEXTTYPE type, const MD_CHAR *chars, MD_SIZE size, void *data)
{
    TreeBuilder *builder = data;
    size_t from = (uintptr_t)chars - (uintptr_t)builder->mask.masked.chars;
    open_paragraph(builder);
    if (type == MD_TEXT_BR) {
        add_part(builder, MARKED_BREAK);
    } else if (from >= builder->mask.masked.length) {
        add_character(builder, ' ');
    } else {
        if (skip_to(builder, from) == GIVE_UP)
            return GIVE_UP;
        while (builder->reached < from + size)
            add_unmasked(builder);
    }
    return GO_ON;
}

static bool parse_mask(TreeBuilder *builder)
{
    static const MD_PARSER parser = {.flags = MD_FLAG_TABLES | MD_FLAG_NOHTML | MD_FLAG_NOINDENTEDCODEBLOCKS,
                                     enter_block,
                                     leave_block,
                                     enter_span,
                                     leave_span,
                                     take_text};
    Buffer *masked = &builder->mask.masked;
    int outcome = md_parse(buffer_string(masked), (MD_SIZE)masked->length, &parser, builder);
    if (outcome < 0 && !builder->refused)
        out_of_memory();
    return !builder->refused && skip_to(builder, masked->length) == GO_ON;
}

#else

/* The fault has no place, so those of a file's texts are one. */
static bool parse_mask(TreeBuilder *builder)
{
    const Source *source = builder->text->span.source;
    if (builder->faults)
        fault_report(builder->faults, FAULT_INPUT, (Span){0},
                     "Leave out `markup: markdown`, or install MD4C and build odesheet again.",
                     "%s has Markdown, which this odesheet cannot read, as it was built without MD4C",
                     source ? source->name : "the set");
    return false;
}

#endif

/* False if the text is refused. */
static bool build(TreeBuilder *builder, bool one_line)
{
    PUSH(builder->arena, builder->open, NEW(builder->arena, Marked));
    innermost(builder)->kind = one_line ? MARKED_LINE : MARKED_BLOCKS;
    if (builder->text->length > LONGEST_MARKDOWN) {
        if (builder->faults)
            fault_add(builder->faults, FAULT_INPUT, text_span(builder->text, 0, 1),
                      "this text is past the limit of %d bytes of Markdown", LONGEST_MARKDOWN);
        return false;
    }
    builder->mask = markdown_mask(builder->arena, builder->text, one_line);
    return parse_mask(builder);
}

const Markdown *markdown_read(Arena *arena, const Text *text, bool one_line)
{
    TreeBuilder builder = {arena, NULL, text};
    if (!build(&builder, one_line)) {
        builder.open.count = 1;
        innermost(&builder)->parts.count = 0;
        open_paragraph(&builder);
        buffer_add_bytes(&add_part(&builder, MARKED_WORDS)->words, text->chars, text->length);
    }
    return arena_copy(arena, &(Markdown){text, builder.open.items[0]}, sizeof(Markdown));
}

bool markdown_check(const Text *text, bool one_line, Faults *faults)
{
    Arena arena = {0};
    TreeBuilder builder = {&arena, faults, text};
    bool sound = build(&builder, one_line);
    Buffer unread = {&arena};
    ProseWriter writer = prose_writer_start(&unread, text, true, faults);
    EACH (place, builder.mask.fences)
        if (fenced_is_formula(place->fenced))
            sound &= prose_write_formula(&writer, place->at, place->fenced);
        else
            prose_warn_if_in_doubt(&writer, place->at, place->fenced);
    prose_writer_end(&writer);
    arena_free(&arena);
    return sound;
}
