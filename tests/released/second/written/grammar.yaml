variables: ["<list>", S']
alphabet: [item, "+"]
start: "<list>"
grammar:
  - <list> -> item S'
  - S' -> + item S' | ε
