grammar: |
  <list> -> item S'
  S' -> + item S' | ε
alphabet: [item, +]
