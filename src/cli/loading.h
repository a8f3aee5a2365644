/* From a call's flags to editions, for the commands that print problems. */
#ifndef ODESHEET_CLI_LOADING_H
#define ODESHEET_CLI_LOADING_H

#include "cli/call.h"
#include "document/assemble.h"
#include "manuscript/manuscript.h"

/* What the sets of one call share. */
typedef struct {
    Call *call;
    Library *library;
    PaperOptions paper_options;
    Overrides overrides;
    bool every_problem; /* `pick` and `shuffle` are passed over */
} Loader;

/* Opens the templates and reads the roster. A fault leaves a loader that can still find the sets' faults. */
Loader loader_open(Call *call);

/* Reads and deals a set, for these documents. An edition may come with faults, and is then good only for
 * finding more. NULL if not even that. */
const Edition *loader_edition(Loader *loader, const char *path, Documents documents);

/* Reads a LaTeX file, and leaves the reserved commands in its text. NULL after a fault that ends the reading.
 */
Manuscript *load_manuscript(Call *call, const char *path, const char *reserved);

/* The problem that solve or grade was given, with its asks. A wrong ask is a fault. */
Request request_of_call(Call *call);

/* The documents that --doc names. */
Documents loader_documents(const Loader *loader);

/* Unless there is a fault, typesets the documents if --pdf says so, and puts the files in place. True if they
 * are in place. */
bool finish_documents(Call *call, Destination *destination);

/* Faults point into the templates, so this prints them before it frees those. Returns the exit status. */
int loader_close(Loader *loader);

#endif
