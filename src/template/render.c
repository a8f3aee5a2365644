/* Runs statements. Names are scoped as in Jinja: a loop's iteration, a block and an included template each
 * keep what they set to themselves, and an `if` does not. */
#include "base/suggest.h"
#include "template/renderer.h"

enum {
    PIECE = 32 << 10,
    STEPS_IN_INCLUDE = 10,
    DEPTH_OF_SUPER = 10, /* it has a whole expression under it on the stack */
};

typedef struct {
    int index, length;
} Loop;

static void run_nodes(Renderer *renderer, const Node *node);

void renderer_refuse_size(Renderer *renderer)
{
    work_refuse(&renderer->work, renderer->work.place,
                "Look for loops inside loops, or for a string that keeps doubling.",
                "this is past the limit on work for a template");
}

void renderer_descend(Renderer *renderer)
{
    if (++renderer->depth > DEEPEST_RENDERING)
        work_refuse(&renderer->work, renderer->work.place,
                    "Look for a template that includes itself. To include the built-in template that a file "
                    "replaces, put builtin/ before its name.",
                    "templates are nested more than %d deep here", DEEPEST_RENDERING);
}

static void flush(Renderer *renderer)
{
    const Sink *sink = &renderer->rendering->sink;
    size_t length = renderer->pending.length;
    renderer->pending.length = 0;
    renderer->room -= (int64_t)length;
    if (renderer->room < 0)
        work_refuse(&renderer->work, renderer->work.place, "Look for loops inside loops.",
                    "this is past the limit on the size of a template's output");
    if (length && !sink->write(sink->data, renderer->pending.chars, length))
        work_leave(&renderer->work);
}

static Value loop_index(Arena *arena, const void *loop)
{
    (void)arena;
    return value_integer(((const Loop *)loop)->index + 1);
}

static Value loop_index0(Arena *arena, const void *loop)
{
    (void)arena;
    return value_integer(((const Loop *)loop)->index);
}

static Value loop_length(Arena *arena, const void *loop)
{
    (void)arena;
    return value_integer(((const Loop *)loop)->length);
}

static Value loop_revindex(Arena *arena, const void *loop)
{
    return value_integer(loop_length(arena, loop).integer - loop_index0(arena, loop).integer);
}

static Value loop_first(Arena *arena, const void *loop)
{
    return value_boolean(loop_index(arena, loop).integer == 1);
}

static Value loop_last(Arena *arena, const void *loop)
{
    return value_boolean(loop_revindex(arena, loop).integer == 1);
}

static const Getter LOOP[] = {{"index", loop_index}, {"index0", loop_index0}, {"first", loop_first},
                              {"last", loop_last},   {"length", loop_length}, {"revindex", loop_revindex}};

/* Runs `body` for each item that the loop takes, and counts them. Each iteration has an arena to itself, as
 * nothing that it makes can be named afterwards. */
static int run_iterations(Renderer *renderer, const Node *node, Value list, const Node *body, int length)
{
    Scope outer = renderer->scope;
    Loop loop = {0, length};
    if (renderer->loops_open == DEEPEST_LOOP)
        work_refuse(&renderer->work, node->span, NULL, "loops are nested more than %d deep", DEEPEST_LOOP);
    size_t outer_memory = renderer->outer_memory;
    renderer->outer_memory += renderer->work.arena->total;
    renderer->work.arena = &renderer->arenas[++renderer->loops_open];
    for (int i = 0; i < value_count(list); i++) {
        renderer->work.place = node->span;
        Binding item = {node->name, item_at(renderer, list, i), outer.locals};
        Binding counters = {"loop", VIEW(LOOP, &loop), &item};
        renderer->scope.locals = &item;
        renderer->scope.top = false;
        if (!node->condition || is_true(term_value(renderer, node->condition))) {
            renderer->scope.locals = node->uses_loop ? &counters : &item;
            run_nodes(renderer, body);
            loop.index++;
        }
        renderer->scope = outer;
        arena_reset(renderer->work.arena);
    }
    renderer->work.arena = &renderer->arenas[--renderer->loops_open];
    renderer->outer_memory = outer_memory;
    return loop.index;
}

static void run_for(Renderer *renderer, const Node *node)
{
    Value list = term_value(renderer, node->term);
    if (!value_is_list(list))
        refuse_kind(renderer, node->term->span, list, "a list");
    int length = node->condition && node->uses_loop ? run_iterations(renderer, node, list, NULL, 0)
                                                    : value_count(list);
    if (run_iterations(renderer, node, list, node->body, length) > 0)
        return;
    Scope outer = renderer->scope;
    renderer->scope.top = false;
    run_nodes(renderer, node->otherwise);
    renderer->scope = outer;
}

/* An elif is an `otherwise` that is one `if`, and is followed without recursion. */
static void run_if(Renderer *renderer, const Node *node)
{
    while (!is_true(term_value(renderer, node->term))) {
        node = node->otherwise;
        if (!node || node->kind != NODE_IF || node->next) {
            run_nodes(renderer, node);
            return;
        }
    }
    run_nodes(renderer, node->body);
}

static void run_set(Renderer *renderer, const Node *node)
{
    Binding binding = {node->name, term_value(renderer, node->term), renderer->scope.locals};
    renderer->scope.locals = arena_copy(renderer->work.arena, &binding, sizeof binding);
    if (renderer->scope.top)
        renderer->scope.shared = renderer->scope.locals;
}

/* The nearest definition of a block at or above *level, which moves to it. */
static const Node *find_block(Renderer *renderer, const char *name, int *level)
{
    for (const Ancestry *ancestry = renderer->scope.ancestry; *level < ancestry->count; ++*level)
        EACH (block, ancestry->items[*level]->blocks) {
            if (same_string((*block)->name, name))
                return *block;
            renderer->work.spent++;
        }
    return NULL;
}

/* False if no template at or above `level` defines it. */
static bool run_block(Renderer *renderer, const char *name, int level, const Binding *names)
{
    const Node *block = find_block(renderer, name, &level);
    if (!block)
        return false;
    Scope outer = renderer->scope;
    renderer->scope = (Scope){names, names, outer.ancestry, level, block->name};
    run_nodes(renderer, block->body);
    renderer->scope = outer;
    return true;
}

Value render_super(Renderer *renderer, Span span)
{
    const Scope *scope = &renderer->scope;
    Buffer gathered = {renderer->work.arena}, *out = renderer->out;
    renderer->out = &gathered;
    renderer->depth += DEPTH_OF_SUPER;
    bool found = scope->block && run_block(renderer, scope->block, scope->level + 1, scope->shared);
    renderer->depth -= DEPTH_OF_SUPER;
    renderer->out = out;
    if (!found)
        work_refuse(&renderer->work, span, NULL, "super() belongs in a block that overrides another");
    return value_raw_bytes(gathered.chars, gathered.length);
}

static const Template *template_named(Renderer *renderer, const Term *term)
{
    renderer_spend(renderer, STEPS_IN_INCLUDE);
    const Template *template = atomic_load(&((Term *)term)->template);
    if (template)
        return template;
    Value name = term_value(renderer, term);
    if (!value_is_string(name))
        refuse_kind(renderer, term->span, name, "the name of a template");
    template = library_template(renderer->rendering->library, name.string.chars, name.string.length,
                                &renderer->work, term->span);
    if (term->kind == TERM_CONSTANT)
        atomic_store(&((Term *)term)->template, template);
    return template;
}

static const char *suggest_block(Renderer *renderer, const char *typed, int level)
{
    Suggestion suggestion = {typed};
    Buffer list = {renderer->work.arena};
    for (const Ancestry *ancestry = renderer->scope.ancestry; level < ancestry->count; level++)
        EACH (block, ancestry->items[level]->blocks) {
            renderer_spend(renderer, 100);
            suggestion_offer(&suggestion, (*block)->name);
            buffer_format(&list, "%s%s", list.length ? ", " : "", (*block)->name);
        }
    if (suggestion.best)
        return arena_format(list.arena, "Did you mean %s?", suggestion.best);
    return arena_format(list.arena, "The blocks are: %s.", list.length ? buffer_string(&list) : "none");
}

/* A misspelt name would leave a user's override unused, with nothing to show why. */
static void warn_of_idle_blocks(Renderer *renderer, int level)
{
    Faults *faults = renderer->work.faults;
    for (const Node *node = renderer->scope.ancestry->items[level]->body; node; node = node->next) {
        int above = level + 1;
        if (node->kind != NODE_BLOCK || find_block(renderer, node->name, &above))
            continue;
        const char *mend = suggest_block(renderer, node->name, level + 1);
        renderer_spend(renderer, 1000);
        fault_report(faults, FAULT_WARNING, node->span, mend,
                     "the template that this one extends has no block %s", node->name);
    }
}

/* Opens the scope of a template. The caller holds the ancestry, and restores the scope. */
static void enter_template(Renderer *renderer, const Template *template, Ancestry *ancestry)
{
    for (ancestry->count = 0;; template = template_named(renderer, template->parent)) {
        ancestry->items[ancestry->count++] = template;
        if (!template->parent)
            break;
        if (ancestry->count == LONGEST_ANCESTRY)
            work_refuse(
                &renderer->work, template->parent->span,
                "To extend the built-in template that this file replaces, put builtin/ before its name.",
                "this template extends itself, or a chain of more than %d", LONGEST_ANCESTRY);
    }
    renderer->scope = (Scope){renderer->scope.locals, renderer->scope.locals, ancestry, .top = true};
}

static void run_template(Renderer *renderer, const Template *template)
{
    Scope outer = renderer->scope;
    Ancestry ancestry;
    enter_template(renderer, template, &ancestry);
    for (int level = 0; level < ancestry.count; level++) {
        template = ancestry.items[level];
        if (template->parent && !template->builtin)
            warn_of_idle_blocks(renderer, level);
        renderer->scope.level = level;
        run_nodes(renderer, template->prologue);
        run_nodes(renderer, template->body);
    }
    renderer->scope = outer;
}

static void run_node(Renderer *renderer, const Node *node)
{
    const Scope *scope = &renderer->scope;
    Span span = node->span;
    switch (node->kind) {
    case NODE_TEXT:
        buffer_add_bytes(renderer->out, span.source->chars + span.start, span.end - span.start);
        break;
    case NODE_PRINT:
        add_marked_up(renderer, renderer->out,
                      printed_form(renderer, term_value(renderer, node->term), node->term->span));
        break;
    case NODE_IF:
        run_if(renderer, node);
        break;
    case NODE_FOR:
        run_for(renderer, node);
        break;
    case NODE_SET:
        run_set(renderer, node);
        break;
    case NODE_INCLUDE:
        run_template(renderer, template_named(renderer, node->term));
        break;
    case NODE_BLOCK:
        /* At the top of a template that extends another, a block is only defined. */
        if (!scope->top || scope->level + 1 == scope->ancestry->count)
            run_block(renderer, node->name, 0, node->scoped ? scope->locals : scope->shared);
        break;
    }
}

static void run_nodes(Renderer *renderer, const Node *node)
{
    renderer_descend(renderer);
    for (; node; node = node->next) {
        renderer->work.place = node->span;
        renderer_spend(renderer, 1);
        size_t length = renderer->out->length;
        run_node(renderer, node);
        if (renderer->out != &renderer->pending)
            renderer_spend(renderer, (renderer->out->length - length) / 4);
        else if (renderer->pending.length >= PIECE)
            flush(renderer);
    }
    renderer->depth--;
}

typedef struct {
    Renderer renderer;
    const char *name, *block;
    bool optional; /* the block need not exist */
    Ancestry ancestry;
    const Node *tentative; /* a `set` that may fail */
} Job;

static void try_set(void *data)
{
    Job *job = data;
    run_set(&job->renderer, job->tentative);
}

/* The top level was written for the whole document's context, so a `set` that fails in a block's is left
 * out. The block has a fault only if it uses that name. */
static void run_top_level_sets(Job *job)
{
    Renderer *renderer = &job->renderer;
    for (int level = 0; level < job->ancestry.count; level++)
        EACH (set, job->ancestry.items[level]->sets) {
            job->tentative = *set;
            if (!work_attempt_quietly(&renderer->work, try_set, job, NULL)) {
                renderer->depth = 0;
                renderer->out = &renderer->pending;
            }
        }
}

static void run_job(void *data)
{
    Job *job = data;
    Renderer *renderer = &job->renderer;
    const Template *template = library_template(renderer->rendering->library, job->name, strlen(job->name),
                                                &renderer->work, (Span){0});
    if (job->block) {
        enter_template(renderer, template, &job->ancestry);
        run_top_level_sets(job);
        if (!run_block(renderer, job->block, 0, renderer->scope.shared) && !job->optional)
            work_refuse(&renderer->work, (Span){template->source},
                        "Define it, or extend the built-in template.", "this template has no block %s",
                        job->block);
    } else {
        run_template(renderer, template);
    }
    flush(renderer);
}

static bool render(const Rendering *rendering, const char *name, const char *block, bool optional,
                   Value context)
{
    Job job = {.name = name, .block = block, .optional = optional};
    uint64_t for_output[2048], for_values[2][512];
    Arena output = ARENA_IN(for_output);
    Renderer *renderer = &job.renderer;
    for (int i = 0; i < COUNT_OF(for_values); i++)
        renderer->arenas[i] = ARENA_IN(for_values[i]);
    renderer->work = (Work){renderer->arenas, rendering->faults};
    renderer->rendering = rendering;
    renderer->context = value_resolve(renderer->arenas, context);
    renderer->pending.arena = &output;
    renderer->out = &renderer->pending;
    renderer->most_steps = RENDER_STEPS + rendering->problems * RENDER_STEPS_PER_PROBLEM;
    renderer->room = RENDER_BYTES + rendering->problems * RENDER_BYTES_PER_PROBLEM;
    bool done = work_attempt(&renderer->work, run_job, &job);
    for (int i = 0; i < COUNT_OF(renderer->arenas); i++)
        if (renderer->arenas[i].blocks)
            arena_free(&renderer->arenas[i]);
    arena_free(&output);
    return done;
}

bool render_template(const Rendering *rendering, const char *name, Value context)
{
    return render(rendering, name, NULL, false, context);
}

bool render_block(const Rendering *rendering, const char *name, const char *block, Value context)
{
    return render(rendering, name, block, false, context);
}

bool render_block_if_any(const Rendering *rendering, const char *name, const char *block, Value context)
{
    return render(rendering, name, block, true, context);
}
