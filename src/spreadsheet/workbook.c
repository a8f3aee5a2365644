#include "spreadsheet/workbook.h"

#include "spreadsheet/formats.h"
#include "system/decode.h"

bool is_workbook(const char *bytes, size_t length)
{
    return length >= 4 && memcmp(bytes, "PK\x03\x04", 4) == 0;
}

static void read_sheets(SheetText *text)
{
    if (archive_has(text->archive, "xl/workbook.xml"))
        xlsx_read(text);
    else if (archive_has(text->archive, "content.xml"))
        ods_read(text);
    else
        archive_refuse(text->archive, "it is a zip archive, but no .xlsx or .ods workbook");
    if (!text->sheets.count)
        archive_refuse(text->archive, "it shows no sheet");
}

static Sources workbook_read(Arena *arena, Faults *faults, const char *name, const char *bytes, size_t length)
{
    Archive archive = {0};
    SheetText text = {arena, &archive, name};
    if (length > LARGEST_TEXT_FILE)
        archive_refuse(&archive, "it is past the limit of %d MB for one file", LARGEST_TEXT_FILE >> 20);
    else if (archive_open(&archive, bytes, length))
        read_sheets(&text);
    if (archive.refusal) {
        fault_report(faults, FAULT_INPUT, (Span){0}, "Save the sheet that has the students as CSV.",
                     "cannot read %s: %s", name, archive.refusal);
        text.sheets = (Sources){0};
    }
    archive_close(&archive);
    return text.sheets;
}

Sources sheets_read(Arena *arena, Faults *faults, const char *name, const char *bytes, size_t length)
{
    if (is_workbook(bytes, length))
        return workbook_read(arena, faults, name, bytes, length);
    Sources sheets = {0};
    const Source *text = source_decode(arena, faults, name, bytes, length);
    if (text)
        PUSH(arena, sheets, text);
    return sheets;
}
