sources += files(
  'cases.c',
  'classify.c',
  'families.c',
  'near_words.c',
  'solve.c',
)
