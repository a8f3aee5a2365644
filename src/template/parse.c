/* Statements. Each rule starts after its keyword and ends by closing its last tag. */
#include "base/suggest.h"
#include "template/scanner.h"

enum { MOST_BLOCKS = 1000 };

typedef struct {
    Scanner scanner;
    Template *template;
    int blocks_open;
    bool seen_tag; /* comments aside */
} TemplateParser;

static const char *const ENDINGS[] = {"elif", "else", "endif", "endfor", "endblock"};
static const char *const RESERVED[] = {"true", "True", "false", "False", "none", "None", "loop", "self"};

static const Node *parse_body(TemplateParser *parser);

static Node *new_node(TemplateParser *parser, NodeKind kind, Span span)
{
    Node *node = NEW(parser->scanner.work->arena, Node);
    node->kind = kind;
    node->span = span;
    return node;
}

static const Node *parse_inner_body(TemplateParser *parser)
{
    scan_descend(&parser->scanner);
    scan_close(&parser->scanner);
    const Node *body = parse_body(parser);
    parser->scanner.depth--;
    return body;
}

static bool takes_ending(TemplateParser *parser, const char *ending)
{
    return parser->scanner.tag == TAG_BLOCK && scan_takes(&parser->scanner, ending);
}

static void expect_ending(TemplateParser *parser, const Node *node, const char *ending)
{
    Scanner *scanner = &parser->scanner;
    Arena *arena = scanner->work->arena;
    if (scanner->tag == TAG_NONE)
        work_refuse(scanner->work, node->span, arena_format(arena, "End it with \\BLOCK{%s}.", ending),
                    "this %s is never ended", span_quote(arena, node->span));
    if (!scan_takes(scanner, ending))
        scan_refuse(scanner, arena_format(arena, "%s for the %s on line %d", ending,
                                          span_quote(arena, node->span), span_line(node->span)));
}

static const char *parse_target(Scanner *scanner)
{
    for (int i = 0; i < COUNT_OF(RESERVED); i++)
        if (scan_sees(scanner, RESERVED[i]))
            work_refuse(scanner->work, scanner->token.span, "Choose another.", "the name %s is reserved",
                        RESERVED[i]);
    return scan_name(scanner, "a name");
}

/* "if" disjunction body {"elif" disjunction body} ["else" body] "endif" */
static void parse_if(TemplateParser *parser, Node *node)
{
    for (Node *branch = node;;) {
        branch->term = parse_disjunction(&parser->scanner);
        branch->body = parse_inner_body(parser);
        if (!takes_ending(parser, "elif")) {
            branch->otherwise = takes_ending(parser, "else") ? parse_inner_body(parser) : NULL;
            break;
        }
        Node *next = new_node(parser, NODE_IF, parser->scanner.previous);
        branch->otherwise = next;
        branch = next;
    }
    expect_ending(parser, node, "endif");
}

/* "for" name "in" disjunction ["if" term] body ["else" body] "endfor" */
static void parse_for(TemplateParser *parser, Node *node)
{
    Scanner *scanner = &parser->scanner;
    node->name = parse_target(scanner);
    scan_expect(scanner, "in");
    node->term = parse_disjunction(scanner);
    node->condition = scan_takes(scanner, "if") ? parse_tag_term(scanner) : NULL;
    int mentions = scanner->loop_mentions;
    node->body = parse_inner_body(parser);
    node->uses_loop = scanner->loop_mentions > mentions;
    node->otherwise = takes_ending(parser, "else") ? parse_inner_body(parser) : NULL;
    expect_ending(parser, node, "endfor");
}

/* "set" name "=" term */
static void parse_set(TemplateParser *parser, Node *node)
{
    node->name = parse_target(&parser->scanner);
    scan_expect(&parser->scanner, "=");
    node->term = parse_tag_term(&parser->scanner);
}

/* "include" term */
static void parse_include(TemplateParser *parser, Node *node)
{
    node->term = parse_tag_term(&parser->scanner);
}

static void add_block(TemplateParser *parser, const Node *node, Span name)
{
    Work *work = parser->scanner.work;
    EACH (other, parser->template->blocks)
        if (same_string((*other)->name, node->name))
            work_refuse(work, name, "Give each block a name of its own.",
                        "the block %s is defined on line %d already", node->name, span_line((*other)->span));
    if (parser->template->blocks.count == MOST_BLOCKS)
        work_refuse(work, name, NULL, "a template may have at most %d blocks", MOST_BLOCKS);
    PUSH(work->arena, parser->template->blocks, node);
}

/* "block" name ["scoped"] body "endblock" [name] */
static void parse_block(TemplateParser *parser, Node *node)
{
    Scanner *scanner = &parser->scanner;
    node->name = scan_name(scanner, "the block's name");
    Span name = scanner->previous;
    add_block(parser, node, name);
    node->scoped = scan_takes(scanner, "scoped");
    scanner->loop_mentions += node->scoped; /* what overrides it may use `loop` */
    parser->blocks_open++;
    node->body = parse_inner_body(parser);
    parser->blocks_open--;
    expect_ending(parser, node, "endblock");
    if (scanner->token.kind == TOKEN_NAME)
        scan_expect(scanner, node->name);
    node->span = name;
}

static const struct {
    const char *keyword;
    NodeKind kind;
    void (*parse)(TemplateParser *parser, Node *node);
} STATEMENTS[] = {
    {"if", NODE_IF, parse_if},          {"for", NODE_FOR, parse_for},
    {"set", NODE_SET, parse_set},       {"include", NODE_INCLUDE, parse_include},
    {"block", NODE_BLOCK, parse_block},
};

static _Noreturn void refuse_statement(Scanner *scanner)
{
    Suggestion suggestion = {scan_name(scanner, "a statement")};
    if (same_string(suggestion.typed, "extends"))
        work_refuse(scanner->work, scanner->previous, "Move it to the top of the file.",
                    "extends must be a template's first tag");
    for (int i = 0; i < COUNT_OF(STATEMENTS); i++)
        suggestion_offer(&suggestion, STATEMENTS[i].keyword);
    for (int i = 0; i < COUNT_OF(ENDINGS); i++)
        suggestion_offer(&suggestion, ENDINGS[i]);
    suggestion_offer(&suggestion, "extends");
    work_refuse(scanner->work, scanner->previous,
                suggestion.best ? arena_format(scanner->work->arena, "Did you mean %s?", suggestion.best)
                                : "The statements are if, for, set, include, extends and block. "
                                  "To print a value, use \\VAR{...}.",
                "unknown statement %s", suggestion.typed);
}

static Node *parse_tag(TemplateParser *parser)
{
    Scanner *scanner = &parser->scanner;
    parser->seen_tag = true;
    Node *node = new_node(parser, NODE_PRINT, scanner->token.span);
    if (scanner->tag == TAG_VAR) {
        node->term = parse_tag_term(scanner);
        return node;
    }
    for (int i = 0; i < COUNT_OF(STATEMENTS); i++)
        if (scan_takes(scanner, STATEMENTS[i].keyword)) {
            node->kind = STATEMENTS[i].kind;
            STATEMENTS[i].parse(parser, node);
            return node;
        }
    refuse_statement(scanner);
}

/* Where the first thing is that is neither white space nor a LaTeX comment; the text's end if none is. */
static uint32_t first_printed(Span text)
{
    bool commented = false;
    for (uint32_t at = text.start; at < text.end; at++) {
        char c = text.source->chars[at];
        commented = c == '%' || (commented && c != '\n');
        if (!commented && !is_space(c))
            return at;
    }
    return text.end;
}

/* Outside its blocks, a template that extends another prints nothing. Jinja drops such text in silence. */
static bool is_dropped(TemplateParser *parser, const Node *node)
{
    if (!parser->template->parent || parser->blocks_open || node->kind == NODE_SET || node->kind == NODE_IF ||
        node->kind == NODE_BLOCK)
        return false;
    Span span = node->span;
    if (node->kind == NODE_TEXT)
        span.start = first_printed(span);
    if (span.start < span.end)
        work_refuse(parser->scanner.work, span, "Put it between \\BLOCK{block NAME} and \\BLOCK{endblock}.",
                    "this would never be printed, as the template extends another");
    return true;
}

static const Node **append(TemplateParser *parser, const Node **link, Node *node)
{
    if (is_dropped(parser, node))
        return link;
    *link = node;
    return &node->next;
}

static bool at_ending(const Scanner *scanner)
{
    for (int i = 0; scanner->tag == TAG_BLOCK && i < COUNT_OF(ENDINGS); i++)
        if (scan_sees(scanner, ENDINGS[i]))
            return true;
    return scanner->tag == TAG_NONE;
}

/* body = {text | tag}, up to an ending, which is left open, or the end of the file */
static const Node *parse_body(TemplateParser *parser)
{
    Scanner *scanner = &parser->scanner;
    const Node *first = NULL, **link = &first;
    for (;;) {
        Span text = scan_text(scanner);
        if (text.start < text.end)
            link = append(parser, link, new_node(parser, NODE_TEXT, text));
        if (scanner->tag == TAG_COMMENT)
            continue;
        if (at_ending(scanner))
            return first;
        if (!parser->seen_tag && scanner->tag == TAG_BLOCK && scan_takes(scanner, "extends")) {
            parser->seen_tag = true;
            parser->template->parent = parse_tag_term(scanner);
            parser->template->prologue = first;
            first = NULL;
            link = &first;
        } else {
            link = append(parser, link, parse_tag(parser));
        }
        scan_close(scanner);
    }
}

Template *template_parse(Work *work, const Source *source)
{
    Template *template = NEW(work->arena, Template);
    template->source = source;
    TemplateParser parser = {{work, template->source}, template};
    template->body = parse_body(&parser);
    for (const Node *node = template->body; node; node = node->next)
        if (node->kind == NODE_SET)
            PUSH(work->arena, template->sets, node);
    Span ending = parser.scanner.token.span;
    if (parser.scanner.tag != TAG_NONE)
        work_refuse(work, ending, "Remove it, or add the statement that it belongs to.",
                    "this %s has nothing before it to end", span_quote(work->arena, ending));
    return template;
}
