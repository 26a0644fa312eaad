{start: p, finals: [q], rules: [p a p, p b q, q a p, q b q]}
