sources += files(
  'pandoc.c',
  'pdf.c',
  'pdf_describe.c',
  'pdf_split.c',
  'pdf_stamp.c',
  'raster.c',
  'shards.c',
  'tex.c',
  'tex_log.c',
  'tex_places.c',
  'time_limit.c',
)
