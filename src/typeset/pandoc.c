#include "typeset/pandoc.h"

#include "system/disk.h"
#include "system/parallel.h"
#include "system/path.h"
#include "system/sandbox.h"
#include "typeset/tex_places.h"
#include "typeset/time_limit.h"

#include <errno.h>
#include <stdlib.h>

enum { TRANSCRIPT_REACH = 1 << 20, LONGEST_QUOTE = 300 };

#define SOURCE "document.html"
#define RESULT "result"
#define UNCONVERTED "Could not convert TeX math "

/* The empty data folder keeps out the user's own styles. */
static const char *const switches[] = {"+RTS", "-M4g", "-A32m", "-RTS", "--data-dir=.", NULL};

/* Under --sandbox pandoc finds neither pictures nor, in Debian's build, its own parts of a Word file. So it
 * reads the page there, and writes the file in a second run. */
static const char *const to_mathml[] = {"-fhtml", "-thtml5", "--mathml", "--wrap=none",
                                        "-o",     RESULT,    SOURCE,     NULL};
static const char *const to_tree[] = {"-fhtml", "-tjson", "-o", "tree.json", SOURCE, NULL};
static const char *const to_word[] = {"-fjson", "-tdocx", "-o", RESULT, "tree.json", NULL};

bool pandoc_is_installed(Arena *arena, Faults *faults)
{
    if (process_find(arena, "pandoc"))
        return true;
    fault_report(faults, FAULT_SYSTEM, (Span){0},
                 "On Debian or Ubuntu: sudo apt install pandoc librsvg2-bin poppler-utils\n"
                 "Elsewhere, see https://pandoc.org/installing.html",
                 "web pages and Word files need pandoc, which is not installed");
    return false;
}

static bool make_folder(const Pandoc *pandoc, PandocJob *job)
{
    Arena *arena = pandoc->arena;
    char *folder = arena_format(arena, "%s/pandoc-XXXXXX", pandoc->scratch);
    bool made =
        mkdtemp(folder) && disk_write(path_join(arena, folder, SOURCE), job->html.chars, job->html.length);
    EACH (image, job->images)
        made = made && disk_write(path_join(arena, folder, (*image)->name), (*image)->bytes, (*image)->size);
    if (!made)
        fault_add(pandoc->faults, FAULT_SYSTEM, (Span){0}, "cannot write in the output folder: %s",
                  strerror(errno));
    job->result = path_join(arena, folder, RESULT);
    return made;
}

static Process *prepare(Arena *arena, const PandocJob *job, const char *const *arguments, bool sandboxed)
{
    const char *program = process_find(arena, "pandoc");
    Process *process = NEW(arena, Process);
    *process = (Process){.folder = path_folder(arena, job->result),
                         .seconds = time_limit("ODESHEET_PANDOC_SECONDS", job->html.length, 1)};
    PUSH(arena, process->arguments, program);
    for (const char *const *word = switches; *word; word++)
        PUSH(arena, process->arguments, *word);
    if (sandboxed)
        PUSH(arena, process->arguments, "--sandbox");
    for (; *arguments; arguments++)
        PUSH(arena, process->arguments, *arguments);
    sandbox_apply(arena, process, tex_places(arena, program));
    return process;
}

/* Releases before 2.15 refuse the switch. */
static bool has_sandbox(Arena *arena, const PandocJob *job)
{
    Process *trial = prepare(arena, job, (const char *const[]){"--version", NULL}, true);
    return processes_run((Processes){&trial, 1}, 1, NULL);
}

static const char *quoted_until(Arena *arena, const char *start, const char *end)
{
    size_t length = end ? (size_t)(end - start) : strlen(start);
    return arena_string(arena, start, length < LONGEST_QUOTE ? length : LONGEST_QUOTE);
}

static bool ended_well(const Pandoc *pandoc, const Process *process)
{
    Arena *arena = pandoc->arena;
    Buffer transcript = {arena};
    disk_read_head(&transcript, path_join(arena, process->folder, PROCESS_TRANSCRIPT), TRANSCRIPT_REACH);
    const char *said = buffer_string(&transcript), *formula = strstr(said, UNCONVERTED);
    if (process->end == PROCESS_TIMED_OUT)
        fault_report(pandoc->faults, FAULT_SYSTEM, (Span){0}, "ODESHEET_PANDOC_SECONDS sets another limit.",
                     "pandoc was stopped after %d s", process->seconds);
    else if (process->end == PROCESS_FAILED)
        fault_add(pandoc->faults, FAULT_SYSTEM, (Span){0}, "pandoc failed: %s",
                  process->reason ? process->reason : quoted_until(arena, said, strrchr(said, '\n')));
    else if (formula)
        fault_report(
            pandoc->faults, FAULT_INPUT, (Span){0},
            "If it is in a text or a template of yours, write it another way. If not, please report it.",
            "pandoc cannot convert the formula `%s`",
            quoted_until(arena, formula + strlen(UNCONVERTED), strstr(formula, ", rendering as")));
    return process->end == PROCESS_SUCCEEDED && !formula;
}

static bool run_all(const Pandoc *pandoc, PandocJobs jobs, const char *const *arguments, bool sandboxed)
{
    Processes runs = {0};
    EACH (job, jobs)
        PUSH(pandoc->arena, runs, prepare(pandoc->arena, job, arguments, sandboxed));
    processes_run(runs, pandoc->at_a_time ? pandoc->at_a_time : parallel_cores(), "converting");
    bool sound = true;
    EACH (process, runs)
        sound &= ended_well(pandoc, *process);
    return sound;
}

bool pandoc_run(const Pandoc *pandoc, PandocTarget target, PandocJobs jobs)
{
    if (!jobs.count)
        return true;
    if (!pandoc_is_installed(pandoc->arena, pandoc->faults))
        return false;
    EACH (job, jobs)
        if (!make_folder(pandoc, job))
            return false;
    bool sandboxed = has_sandbox(pandoc->arena, jobs.items);
    if (target == PANDOC_MATHML)
        return run_all(pandoc, jobs, to_mathml, sandboxed);
    return run_all(pandoc, jobs, to_tree, sandboxed) && run_all(pandoc, jobs, to_word, false);
}
