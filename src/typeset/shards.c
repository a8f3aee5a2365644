#include "typeset/shards.h"

#include "base/hash.h"
#include "system/disk.h"
#include "system/path.h"
#include "typeset/tex.h"

#include <inttypes.h>
#include <stdlib.h>

#define OPENING "\n\\begin{odesheetpaper}{"
#define CLOSING "\n\\end{odesheetpaper}\n"

enum { LARGEST_SOURCE = 256 << 20, LEAST_SHARD = 96 << 10 };

/* A paper's first argument is its place in the file, which is not printed. */
static void hash_papers(Sheaf *sheaf, uint64_t seed)
{
    const char *text = sheaf->source.chars;
    seed = hash_bytes(seed, text, sheaf->papers.items[0].start);
    seed = hash_string(seed, text + sheaf->papers.items[sheaf->papers.count - 1].end);
    EACH (paper, sheaf->papers) {
        const char *rest = text + paper->start + strlen(OPENING) - 1;
        rest += strspn(rest, "0123456789");
        paper->hash = hash_bytes(seed, rest, (size_t)(text + paper->end - rest));
    }
}

Sheaf sheaf_read(Arena *arena, const char *path, uint64_t seed)
{
    Sheaf sheaf = {arena, {arena}};
    if (!disk_read_head(&sheaf.source, path, LARGEST_SOURCE) || sheaf.source.length == LARGEST_SOURCE)
        return sheaf;
    const char *text = buffer_string(&sheaf.source), *start = strstr(text, OPENING), *end;
    while (start && !strncmp(start, OPENING, strlen(OPENING)) && (end = strstr(start, CLOSING)) != NULL) {
        end += strlen(CLOSING);
        PUSH(arena, sheaf.papers, (PaperText){(size_t)(start + 1 - text), (size_t)(end - text)});
        start = end - 1;
    }
    if (!start || sheaf.papers.count < 2 || strstr(start, OPENING))
        sheaf.papers.count = 0;
    else
        hash_papers(&sheaf, seed);
    return sheaf;
}

static int by_hash(const void *first, const void *second)
{
    uint64_t a = ((const PaperText *)first)->hash, b = ((const PaperText *)second)->hash;
    return (a > b) - (a < b);
}

void sheaf_recall(Sheaf *sheaf, const char *earlier, const char *contents)
{
    enum { MOST_PAGES = 100000 };
    LIST(PaperText) known = {0};
    for (long first = 1; *contents;) {
        char *end;
        PaperText paper = {.hash = strtoull(contents, &end, 16), .first = first};
        if (*end != ':' || (paper.pages = strtol(end + 1, &end, 10)) < 1 || paper.pages > MOST_PAGES)
            return;
        PUSH(sheaf->arena, known, paper);
        first += paper.pages;
        contents = end;
    }
    if (!known.count || !sheaf->papers.count)
        return;
    qsort(known.items, (size_t)known.count, sizeof *known.items, by_hash);
    sheaf->earlier = earlier;
    EACH (paper, sheaf->papers) {
        const PaperText *same = bsearch(paper, known.items, (size_t)known.count, sizeof *paper, by_hash);
        if (same)
            *paper =
                (PaperText){paper->start, paper->end, paper->hash, IN_EARLIER_PDF, same->first, same->pages};
    }
    if (!sheaf_work(sheaf))
        sheaf->papers.items[0].shard = 0;
}

size_t sheaf_work(const Sheaf *sheaf)
{
    size_t bytes = 0;
    EACH (paper, sheaf->papers)
        bytes += paper->shard == IN_EARLIER_PDF ? 0 : paper->end - paper->start;
    return bytes;
}

int sheaf_deal(Sheaf *sheaf, int most)
{
    size_t work = sheaf_work(sheaf), done = 0, wanted = work / LEAST_SHARD, last = SIZE_MAX;
    int count = 0;
    wanted = wanted < (size_t)most ? wanted : (size_t)most;
    EACH (paper, sheaf->papers) {
        if (paper->shard == IN_EARLIER_PDF)
            continue;
        size_t share = done * wanted / (work + 1);
        count += share != last;
        last = share;
        paper->shard = count - 1;
        done += paper->end - paper->start;
    }
    return count ? count : 1;
}

bool sheaf_write_shard(const Sheaf *sheaf, int shard, const char *path)
{
    Arena scratch = {0};
    Buffer out = {&scratch};
    const char *text = sheaf->source.chars;
    size_t at = 0;
    EACH (paper, sheaf->papers) {
        if (paper->shard == shard)
            continue;
        buffer_add_bytes(&out, text + at, paper->start - at);
        for (at = paper->start; at < paper->end; at++)
            if (text[at] == '\n')
                buffer_add(&out, "%\n");
    }
    buffer_add(&out, text + at);
    bool written = disk_write(path, out.chars, out.length);
    arena_free(&scratch);
    return written;
}

TexLog sheaf_locate(Sheaf *sheaf, Shards shards)
{
    TexLog whole = {.info = shards.items[0].log.info, .catalog = shards.items[0].log.catalog};
    EACH (shard, shards) {
        EACH (warning, shard->log.warnings)
            if (!strings_hold(whole.warnings, *warning))
                PUSH(sheaf->arena, whole.warnings, *warning);
        EACH (range, shard->log.ranges)
            if (range->part >= 1 && range->part <= sheaf->papers.count) {
                sheaf->papers.items[range->part - 1].first = range->first;
                sheaf->papers.items[range->part - 1].pages = range->last + 1 - range->first;
            }
    }
    EACH (paper, sheaf->papers) {
        if (paper->pages < 1)
            return (TexLog){0};
        PageRange range = {whole.ranges.count + 1, whole.pages + 1, whole.pages + paper->pages};
        PUSH(sheaf->arena, whole.ranges, range);
        whole.pages = range.last;
    }
    return whole;
}

static const char *pdf_of(const Sheaf *sheaf, Shards shards, int shard)
{
    return disk_resolve(sheaf->arena,
                        shard == IN_EARLIER_PDF
                            ? sheaf->earlier
                            : path_join(sheaf->arena, shards.items[shard].folder, TEX_JOB ".pdf"));
}

/* No other core works during the join, and qpdf spends a third of it on getting and freeing small blocks of
 * memory. These settings of glibc halve that, and other systems ignore them. */
static const EnvironmentChange QUICK_HEAP = {
    "GLIBC_TUNABLES", "glibc.malloc.tcache_count=65535:glibc.malloc.top_pad=33554432:glibc.malloc.hugetlb=1"};

/* The pages go into an empty file. To keep the first shard's title, qpdf would take all its pages out and put
 * them back, in time that grows with the square of their number. */
bool sheaf_plan_join(const Sheaf *sheaf, Shards shards, Process *qpdf)
{
    Arena *arena = sheaf->arena;
    bool whole = true;
    EACH (paper, sheaf->papers)
        whole = whole && paper->shard == 0;
    if (whole)
        return false;
    if (!getenv(QUICK_HEAP.name))
        PUSH(arena, qpdf->environment, QUICK_HEAP);
    PUSH(arena, qpdf->arguments, "--empty");
    PUSH(arena, qpdf->arguments, "--pages");
    const PaperText *from = sheaf->papers.items, *last = from + sheaf->papers.count - 1;
    for (const PaperText *to = from; to <= last; to++) {
        if (to < last && to[1].shard == to->shard && to[1].first == to->first + to->pages)
            continue;
        PUSH(arena, qpdf->arguments, pdf_of(sheaf, shards, to->shard));
        PUSH(arena, qpdf->arguments, arena_format(arena, "%ld-%ld", from->first, to->first + to->pages - 1));
        from = to + 1;
    }
    PUSH(arena, qpdf->arguments, "--");
    PUSH(arena, qpdf->arguments, TEX_JOB ".pdf");
    return true;
}

const char *sheaf_contents(const Sheaf *sheaf, Shards shards)
{
    Buffer line = {sheaf->arena};
    EACH (paper, sheaf->papers) {
        bool warned = paper->shard != IN_EARLIER_PDF && shards.items[paper->shard].log.warnings.count;
        buffer_format(&line, " %" PRIx64 ":%ld", warned ? 0 : paper->hash, paper->pages);
    }
    return buffer_string(&line);
}
