sources += files(
  'family.c',
)
