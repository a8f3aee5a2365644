units += ['arena', 'random']
