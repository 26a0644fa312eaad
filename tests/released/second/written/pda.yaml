type: pda
states: [p, q]
alphabet: [a, b]
stack-alphabet: ["$", top]
start: p
bottom: "$"
finals: [q]
accept-by: both
rules:
  - p a,ε -> top p
  - p b,top -> ε q
  - q b,top -> ε q
  - q ε,$ -> ε q
