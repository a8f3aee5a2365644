support += files('equations.c')
units += ['hints', 'mutation', 'premises', 'published', 'round_trip', 'series', 'undetermined']
