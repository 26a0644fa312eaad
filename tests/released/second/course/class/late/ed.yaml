{start: p, finals: [r], rules: [p a p, p b q, q a p]
