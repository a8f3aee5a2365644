units += ['arena', 'random']
support += files('texts.c')
