type: tm
states: [p, q]
tape-alphabet: [0, 1, "_", x]
blank: "_"
tape: two-way
tapes: 2
start: p
finals: []
rules:
  - p 0 -> R | _ -> x,R p
  - p 1 -> R | _ -> x,R p
  - p _ -> 1,S | ~ -> L q
