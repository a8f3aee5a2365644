units += ['elementary', 'memo', 'quasi', 'transform']
