{start: p, finals: [q], rules: [p a p, p b p, p b q]}
