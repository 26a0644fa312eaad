states: [q_0, q_1, q_2]
alphabet: [if, unused, 0, 1]
start: q_0
finals: [q_2]
rules:
  - q_0 0 q_1
  - q_0 1 q_1
  - q_1 if q_2
  - q_0 ε q_2
