/* Whatever is taken for an image has a size that a page can be laid out with. */
#include "image/image.h"
#include "fuzz/target.h"

static bool is_side(double length)
{
    return length >= 1 && length <= LONGEST_IMAGE_SIDE;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Arena arena = {0};
    const char *complaint = NULL;
    const Image *image = image_of(&arena, (const char *)bytes, size, &complaint);
    if (!image == !complaint)
        abort();
    bool measured = image && (image->kind != IMAGE_PDF || image->extent.width != 0);
    if (measured && !(is_side(image->extent.width) && is_side(image->extent.height)))
        abort();
    arena_free(&arena);
    return 0;
}
