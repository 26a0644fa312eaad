type: tm
tapes: 2
start: p
rules:
  - p 0,1 -> R | _ -> x,R p
  - p _ -> 1,S | ~ -> L q
