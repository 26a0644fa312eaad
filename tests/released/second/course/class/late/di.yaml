grammar: S -> aS | bS | b
