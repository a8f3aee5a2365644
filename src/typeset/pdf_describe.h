/* Gives a PDF the title, author and language that qpdf leaves behind when it cuts or joins pages. */
#ifndef ODESHEET_TYPESET_PDF_DESCRIBE_H
#define ODESHEET_TYPESET_PDF_DESCRIBE_H

#include "typeset/tex_log.h"

/* Appends an update to a file that qpdf wrote, and leaves one that is laid out otherwise as it is. False,
 * with errno set, if it cannot be written. */
bool pdf_describe(const char *path, const TexLog *log);

#endif
