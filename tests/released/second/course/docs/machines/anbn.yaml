grammar: S -> aSb | ε
