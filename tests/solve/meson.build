executable('words', 'words.c', dependencies: core)
units += ['cases']
