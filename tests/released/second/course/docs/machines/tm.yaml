type: tm
alphabet: [a, b]
start: p
finals: ["yes"]
rejecting: ["no"]
blank: B
tape: one-way
rules:
  - p a -> seen,R q
  - p !a -> S no
  - q ~ -> L yes
