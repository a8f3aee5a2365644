/* Packs the input as the XML of a workbook, since few changes to a zip archive get past its checksums. Form
 * feeds part the files: one is an .ods, and more are an .xlsx. An input that is an archive is read as it is.
 */
#include "spreadsheet/workbook.h"
#include "fuzz/target.h"
#include "roster/roster.h"

#include <zip.h>

static void pack(Buffer *out, const char *bytes, size_t size)
{
    static const char *const paths[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml",
                                        "xl/strings.xml", "xl/1.xml"};
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_source_keep(memory);
    zip_t *zip = zip_open_from_source(memory, ZIP_TRUNCATE, NULL);
    bool whole = !memchr(bytes, '\f', size);
    for (size_t at = 0, i = 0; at <= size && i < COUNT_OF(paths); i++) {
        const char *end = memchr(bytes + at, '\f', size - at);
        size_t length = end ? (size_t)(end - bytes) - at : size - at;
        zip_int64_t index = zip_file_add(zip, whole ? "content.xml" : paths[i],
                                         zip_source_buffer(zip, bytes + at, length, 0), 0);
        zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_STORE, 0);
        at += length + 1;
    }
    if (zip_close(zip) != 0 || zip_source_open(memory) != 0)
        abort();
    char chunk[4096];
    for (zip_int64_t got; (got = zip_source_read(memory, chunk, sizeof chunk)) > 0;)
        buffer_add_bytes(out, chunk, (size_t)got);
    zip_source_close(memory);
    zip_source_free(memory);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Arena arena = {0};
    Faults faults = {0};
    Buffer archive = {&arena};
    if (is_workbook((const char *)bytes, size))
        buffer_add_bytes(&archive, (const char *)bytes, size);
    else
        pack(&archive, (const char *)bytes, size);
    const Roster *roster =
        roster_read(&arena, &faults, "class.xlsx", archive.chars, archive.length, &(RosterOptions){0});
    if ((roster != NULL) == (faults.status != FAULT_WARNING))
        abort();
    describe_and_free(&arena, &faults);
    arena_free(&arena);
    return 0;
}
