units += ['print', 'summary', 'tables']
