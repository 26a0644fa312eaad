type: nfa
classes: {bit: 0-1}
alphabet: [if, unused]
start: q_0
finals: [q_2]
rules: [q_0 bit q_1, q_1 if q_2, q_0 ε q_2]
positions: {q_0: [0, 0], q_1: [1, 0], q_2: [2, 0]}
