/* The documents go through each stage together: reuse or prepare, typeset, join, split, collect. */
#include "typeset/pdf.h"

#include "base/hash.h"
#include "system/disk.h"
#include "system/parallel.h"
#include "system/path.h"
#include "typeset/pdf_describe.h"
#include "typeset/pdf_split.h"
#include "typeset/pdf_stamp.h"
#include "typeset/shards.h"
#include "typeset/tex.h"

#include <errno.h>
#include <sys/stat.h>

enum { MOST_PASSES = 4, CHUNK = 32 << 10, ROOM_FOR_FONTS = 1 << 20 };

typedef struct {
    const PdfRequest *request;
    const char *folder;
    uint64_t hash;
    size_t size;
    OutputFiles files; /* the whole PDF, then its parts */
    bool reused, joined;
    Sheaf sheaf;
    Shards shards;
    TexLog log;    /* of the whole */
    Strings parts; /* where qpdf leaves them */
} Job;

typedef struct {
    Arena *arena;
    Faults *faults;
    PdfOptions options;
    const char *qpdf; /* NULL if it is not installed */
    LIST(Job) jobs;
} Batch;

static bool fail_on_disk(OutputFile *file)
{
    output_fail(file);
    return false;
}

static void add_to_hash(Job *job, OutputFile *input)
{
    FILE *file = disk_open(output_finish(input));
    if (!file)
        return;
    char chunk[CHUNK];
    for (size_t got; (got = fread(chunk, 1, CHUNK, file)) > 0; job->size += got)
        job->hash = hash_bytes(job->hash, chunk, got);
    fclose(file);
}

static Job make_job(const Batch *batch, Output *output, const PdfRequest *request)
{
    Arena *arena = batch->arena;
    Job job = {request, .hash = hash_string(0, tex_engine(request)), .sheaf = {arena}};
    add_to_hash(&job, request->source);
    job.folder =
        arena_format(arena, "%s/tex-%s", output_scratch(output), path_name(output_finish(request->source)));
    const char *name = output_name(request->source);
    name = arena_format(arena, "%.*s.pdf", (int)(strlen(name) - strlen(".tex")), name);
    PUSH(arena, job.files, output_create_beside(request->source, name));
    output_finish(job.files.items[0]);
    EACH (part, request->parts) {
        PUSH(arena, job.files, output_create_beside(request->source, *part));
        output_finish(job.files.items[job.files.count - 1]);
    }
    return job;
}

/* The files are copied, as another build may replace them before this one commits. A trusted document may
 * read files that the hash doesn't cover, so it is always typeset. */
static bool reuse(const Batch *batch, Job *job)
{
    if (batch->options.trust && job->request->raw_latex)
        return false;
    for (int i = 0; i < job->files.count; i++) {
        OutputFile *file = job->files.items[i];
        if (!disk_copy(output_finish(file), output_destination(file)) ||
            !pdfstamp_matches(batch->arena, output_finish(file), hash_number(job->hash, i),
                              &job->log.warnings))
            return false;
    }
    return true;
}

static bool has_qpdf(const Batch *batch)
{
    if (!batch->qpdf) {
        Fault *fault =
            fault_add(batch->faults, FAULT_SYSTEM, (Span){0}, "--split needs qpdf, which is not installed");
        fault_mend(batch->faults, fault, "On Debian or Ubuntu: sudo apt install qpdf");
    }
    return batch->qpdf != NULL;
}

static bool lay_out_images(Arena *arena, const Job *job, const char *folder)
{
    Strings made = {0};
    EACH (image, job->request->images) {
        const char *copy = path_join(arena, folder, output_name(image->copy));
        if (!disk_make_folders(arena, path_folder(arena, copy), &made) ||
            !disk_copy(copy, output_finish(image->copy)))
            return false;
    }
    return true;
}

/* Where a document may be cut, `reuse` has left a copy of its earlier PDF, if there is one. */
static void find_papers(const Batch *batch, Job *job)
{
    if (!job->request->separable || !batch->qpdf)
        return;
    const char *earlier = output_finish(job->files.items[0]);
    job->sheaf = sheaf_read(batch->arena, output_finish(job->request->source),
                            hash_string(0, tex_engine(job->request)));
    sheaf_recall(&job->sheaf, earlier, pdfstamp_contents(batch->arena, earlier));
}

static size_t work_of(const Job *job)
{
    return job->reused ? 0 : job->sheaf.papers.count ? sheaf_work(&job->sheaf) : job->size;
}

static bool add_shard(const Batch *batch, Job *job)
{
    Arena *arena = batch->arena;
    int index = job->shards.count;
    const char *folder = arena_format(arena, "%s/%d", job->folder, index);
    const char *copy = path_join(arena, folder, TEX_JOB ".tex");
    if (mkdir(folder, 0700) != 0 || !lay_out_images(arena, job, folder) ||
        !(job->sheaf.papers.count ? sheaf_write_shard(&job->sheaf, index, copy)
                                  : disk_copy(copy, output_finish(job->request->source))))
        return fail_on_disk(job->files.items[0]);
    Process *tex = tex_process(arena, job->request, batch->options.trust, folder, job->size, batch->faults);
    PUSH(arena, job->shards, (Shard){folder, tex, {.rerun = true}});
    return tex != NULL;
}

/* A document gets as many shards as its share of the work has cores. */
static bool prepare(const Batch *batch, Job *job, size_t all_work)
{
    if (mkdir(job->folder, 0700) != 0)
        return fail_on_disk(job->files.items[0]);
    size_t cores = ((size_t)batch->options.jobs * work_of(job) + all_work / 2) / all_work;
    for (int left = sheaf_deal(&job->sheaf, (int)cores); left > 0; left--)
        if (!add_shard(batch, job))
            return false;
    return !job->request->parts.count || has_qpdf(batch);
}

/* On a full disk TeX has no room to say so, and it deletes the PDF that it had begun. So after any failure we
 * try whether a PDF would fit. */
static bool report(const Batch *batch, const Job *job, const Process *process)
{
    const char *trial = arena_format(batch->arena, "%s.room", job->folder);
    if (process->end != PROCESS_TIMED_OUT && !disk_has_room(trial, ROOM_FOR_FONTS + 2 * job->size))
        return fail_on_disk(job->files.items[0]);
    texlog_report(batch->arena, &job->log, process, output_destination(job->request->source),
                  batch->options.trust, batch->faults);
    EACH (image, job->request->images)
        if (job->log.error && strstr(job->log.error, output_name(image->copy)))
            fault_report(batch->faults, FAULT_INPUT, (Span){0}, "Save the picture again, with no password.",
                         "TeX cannot read the figure %s", image->original);
    return false;
}

static bool read_logs(const Batch *batch, Job *job)
{
    EACH (shard, job->shards) {
        ProcessEnd end = shard->tex->end;
        if (!shard->log.rerun || end == PROCESS_UNFINISHED)
            continue;
        job->log = end == PROCESS_TIMED_OUT ? (TexLog){0} : texlog_read(batch->arena, shard->folder);
        if (end != PROCESS_SUCCEEDED || !job->log.pages)
            return report(batch, job, shard->tex);
        job->log.error = NULL;
        shard->log = job->log;
    }
    return true;
}

static bool typeset_once(const Batch *batch)
{
    Processes runs = {0};
    EACH (job, batch->jobs)
        EACH (shard, job->shards)
            if (shard->log.rerun) {
                shard->tex->end = PROCESS_UNFINISHED;
                PUSH(batch->arena, runs, shard->tex);
            }
    processes_run(runs, batch->options.jobs, "typesetting");
    EACH (job, batch->jobs)
        if (!read_logs(batch, job))
            return false;
    return true;
}

static bool typeset(const Batch *batch)
{
    for (int pass = 0; pass < MOST_PASSES; pass++)
        if (!typeset_once(batch))
            return false;
    EACH (job, batch->jobs)
        if (job->log.rerun)
            PUSH(batch->arena, job->log.warnings, "page references did not settle, so some may be wrong");
    return true;
}

static bool run_qpdf(const Batch *batch, Processes runs, const char *activity)
{
    processes_run(runs, batch->options.jobs, activity);
    EACH (job, batch->jobs)
        EACH (run, runs)
            if ((*run)->folder == job->folder && (*run)->end > PROCESS_SUCCEEDED)
                return report(batch, job, *run);
    return true;
}

static bool refuse_unmarked(const Batch *batch, const Job *job)
{
    Fault *fault = fault_add(batch->faults, FAULT_INPUT, (Span){0},
                             "cannot split %s: it doesn't say which pages each paper has",
                             output_destination(job->request->source));
    fault_mend(batch->faults, fault, "Its template must log 'odesheet-part: N FIRST LAST' for each.");
    return false;
}

/* Leaves each whole PDF in the folder of its job. */
static bool join(const Batch *batch)
{
    Arena *arena = batch->arena;
    Processes runs = {0};
    EACH (job, batch->jobs) {
        if (job->reused)
            continue;
        if (job->sheaf.papers.count && !(job->log = sheaf_locate(&job->sheaf, job->shards)).pages)
            return refuse_unmarked(batch, job);
        Process *run = qpdf_process(arena, batch->qpdf, job->folder, job->log.pages);
        job->joined = sheaf_plan_join(&job->sheaf, job->shards, run);
        if (job->joined)
            PUSH(arena, runs, run);
        else if (rename(path_join(arena, job->shards.items[0].folder, TEX_JOB ".pdf"),
                        path_join(arena, job->folder, TEX_JOB ".pdf")) != 0)
            return fail_on_disk(job->files.items[0]);
    }
    return run_qpdf(batch, runs, "joining");
}

static bool split(const Batch *batch)
{
    Processes runs = {0};
    EACH (job, batch->jobs) {
        int count = job->request->parts.count;
        if (job->reused || !count)
            continue;
        job->parts = pdfsplit_plan(batch->arena, &runs, batch->qpdf, job->folder, &job->log, count);
        if (!job->parts.count)
            return refuse_unmarked(batch, job);
    }
    return run_qpdf(batch, runs, "splitting");
}

static bool collect(const Batch *batch, const Job *job)
{
    for (int i = 0; i < job->files.count; i++) {
        OutputFile *file = job->files.items[i];
        const char *made = i ? job->parts.items[i - 1] : path_join(batch->arena, job->folder, TEX_JOB ".pdf");
        Strings warnings = i ? (Strings){0} : job->log.warnings;
        if (((i || job->joined) && !pdf_describe(made, &job->log)) ||
            !pdfstamp_write(made, output_provenance(file), hash_number(job->hash, i),
                            i ? "" : sheaf_contents(&job->sheaf, job->shards), warnings) ||
            rename(made, output_finish(file)) != 0)
            return fail_on_disk(file);
    }
    return true;
}

static bool make_all(Batch *batch)
{
    size_t work = 1;
    EACH (job, batch->jobs) {
        job->reused = reuse(batch, job);
        if (!job->reused)
            find_papers(batch, job);
        work += work_of(job);
    }
    EACH (job, batch->jobs)
        if (!job->reused && !prepare(batch, job, work))
            return false;
    if (!typeset(batch) || !join(batch) || !split(batch))
        return false;
    EACH (job, batch->jobs) {
        if (!job->reused && !collect(batch, job))
            return false;
        EACH (warning, job->log.warnings)
            fault_add(batch->faults, FAULT_WARNING, (Span){0}, "%s: %s",
                      output_destination(job->files.items[0]), *warning);
    }
    return true;
}

bool pdf_make(Output *output, const PdfRequest *requests, int count, PdfOptions options, Faults *faults)
{
    Arena arena = {0};
    options.jobs = options.jobs > 0 ? options.jobs : parallel_cores();
    Batch batch = {&arena, faults, options, process_find(&arena, "qpdf")};
    for (int i = 0; i < count; i++)
        PUSH(&arena, batch.jobs, make_job(&batch, output, &requests[i]));
    bool made = !output_failed(output) && make_all(&batch);
    EACH (job, batch.jobs)
        EACH (file, job->files)
            if (!made)
                output_withdraw(*file);
    arena_free(&arena);
    return made;
}
