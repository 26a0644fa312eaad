type: tm
states: [p, q, "no", "yes"]
alphabet: [a, b]
tape-alphabet: [a, b, seen, B]
blank: B
tape: one-way
start: p
finals: ["yes"]
rejecting: ["no"]
rules:
  - p a -> seen,R q
  - p !a -> S no
  - q ~ -> L yes
