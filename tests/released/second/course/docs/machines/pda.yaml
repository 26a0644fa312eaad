type: pda
start: p
finals: [q]
bottom: $
accept-by: both
stack-alphabet: [$, top]
rules:
  - p a,ε -> top p
  - p b,top -> ε q
  - q b,top -> ε q
  - q ε,$ -> ε q
