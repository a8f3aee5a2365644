/* The sheets of an .xlsx or .ods file, each as tab-separated text for csv.h to split.
 *
 * A row is a line and a column is a place between tabs, so that a fault can name its cell. Debian 12 has no
 * C library that reads both formats, so libzip unpacks them and Expat parses their XML. */
#ifndef ODESHEET_SPREADSHEET_WORKBOOK_H
#define ODESHEET_SPREADSHEET_WORKBOOK_H

#include "base/fault.h"

typedef LIST(const Source *) Sources;

bool is_workbook(const char *bytes, size_t length);

/* The sheets of a workbook that are not hidden, in order, and any other file as one sheet of text. None if
 * there is a fault. `name` is not copied. */
Sources sheets_read(Arena *arena, Faults *faults, const char *name, const char *bytes, size_t length);

#endif
