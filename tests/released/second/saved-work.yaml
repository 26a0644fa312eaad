index.html:
  dfa:
    across: [ends in b, q_0]
    check: right
    grade: {verdict: right}
    saved:
      kind: dfa
      states: [ends in b, q_0]
      alphabet: [a, b]
      start: q_0
      finals: [ends in b]
      rules:
      - ends in b -a-> q_0
      - ends in b -b-> ends in b
      - q_0 -a-> q_0
      - q_0 -b-> ends in b
  nfa:
    across: [q2, q0, q1]
    check: right
    grade: {verdict: right}
    saved:
      kind: nfa
      states: [q0, q1, q2]
      alphabet: [x, '0', '1', '2', '3', '4', '5', '6', '7', '8', '9']
      start: q0
      finals: [q2]
      rules:
      - q0 --> q1
      - q0 -x-> q1
      - q1 -0-> q1
      - q1 -0-> q2
      - q1 -1-> q1
      - q1 -1-> q2
      - q1 -2-> q1
      - q1 -2-> q2
      - q1 -3-> q1
      - q1 -3-> q2
      - q1 -4-> q1
      - q1 -4-> q2
      - q1 -5-> q1
      - q1 -5-> q2
      - q1 -6-> q1
      - q1 -6-> q2
      - q1 -7-> q1
      - q1 -7-> q2
      - q1 -8-> q1
      - q1 -8-> q2
      - q1 -9-> q1
      - q1 -9-> q2
  pda:
    across: [q0, q1, q2, q3]
    check: right
    grade: {verdict: agrees}
    saved:
      kind: pda
      states: [q0, q1, q2, q3]
      start: q0
      finals: [q3]
      alphabet: [a, b]
      stack_alphabet: [$, A]
      bottom: []
      accept_by: final-state
      rules: [q0 ε/ε/$ q1, q1 a/ε/A q1, q1 ε/ε/ε q2, q2 b/A/ε q2, q2 ε/$/ε q3]
  empty-stack:
    across: [q0]
    check: wrong
    grade: {verdict: wrong, word: (())}
    saved:
      kind: pda
      states: [q0]
      start: q0
      finals: []
      alphabet: [(, )]
      stack_alphabet: [X, Z0]
      bottom: [Z0]
      accept_by: empty-stack
      rules: [q0 (/Z0/X Z0 q0, q0 )/X/ε q0, q0 ε/Z0/ε q0]
  tm:
    across: [q0, q1, 'yes', 'no']
    check: right
    grade: {verdict: agrees}
    saved:
      kind: tm
      states: [q0, q1, 'yes', 'no']
      start: q0
      finals: ['yes']
      rejecting: ['no']
      blank: _
      tapes: 1
      tape: two-way
      rules: [q0 !a//S no, q0 a/x/R q1, q1 _/_/L yes, q1 a//R q1, q1 b//R q1]
  two-tapes:
    across: [q0]
    check: right
    grade: {verdict: agrees}
    saved:
      kind: tm
      states: [q0]
      start: q0
      finals: []
      rejecting: []
      blank: B
      tapes: 2
      tape: one-way
      rules: [q0 0/1/R | !/x/R q0, q0 1/0/R | B/B/S q0]
  regex:
    typed: [(a + ba)*(b + ε)]
    check: right
    grade: {verdict: right}
    saved:
      kind: nfa
      states: ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11', '12', '13', '14', '15']
      alphabet: [a, b]
      start: '0'
      finals: ['15']
      rules:
      - 0 --> 1
      - 0 --> 9
      - 1 --> 2
      - 1 --> 4
      - 10 --> 11
      - 10 --> 13
      - 11 -b-> 12
      - 12 --> 15
      - 13 --> 14
      - 14 --> 15
      - 2 -a-> 3
      - 3 --> 8
      - 4 -b-> 5
      - 5 --> 6
      - 6 -a-> 7
      - 7 --> 8
      - 8 --> 1
      - 8 --> 9
      - 9 --> 10
  repeat:
    typed: [digit digit+]
    check: wrong
    grade: {verdict: wrong}
    saved:
      kind: nfa
      states: ['0', '1', '2', '3', '4', '5']
      alphabet: ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9']
      start: '0'
      finals: ['5']
      rules:
      - 0 -0-> 1
      - 0 -1-> 1
      - 0 -2-> 1
      - 0 -3-> 1
      - 0 -4-> 1
      - 0 -5-> 1
      - 0 -6-> 1
      - 0 -7-> 1
      - 0 -8-> 1
      - 0 -9-> 1
      - 1 --> 2
      - 2 --> 3
      - 3 -0-> 4
      - 3 -1-> 4
      - 3 -2-> 4
      - 3 -3-> 4
      - 3 -4-> 4
      - 3 -5-> 4
      - 3 -6-> 4
      - 3 -7-> 4
      - 3 -8-> 4
      - 3 -9-> 4
      - 4 --> 3
      - 4 --> 5
  grammar:
    typed:
    - |-
      S -> aSa | bSb | M
      M → a | b
        | λ
    check: right
    grade: {verdict: agrees}
    saved:
      kind: grammar
      variables: [S, M]
      alphabet: [a, b]
      start: S
      productions: [M -> a, M -> b, M -> ε, S -> M, S -> a S a, S -> b S b]
  linear:
    typed: [S -> aS | b]
    check: right
    grade: {verdict: right}
    saved:
      kind: grammar
      variables: [S]
      alphabet: [a, b]
      start: S
      productions: [S -> a S, S -> b]
  editor:
    across: [q1, q0]
    saved:
      kind: nfa
      states: [q0, q1]
      alphabet: [a, if]
      start: q0
      finals: [q1]
      rules: [q0 -a-> q1, q0 -if-> q1, q1 --> q0]
  editor-pda:
    across: [q0, q1]
    saved:
      kind: pda
      states: [q0, q1]
      start: q0
      finals: [q1]
      alphabet: [a, b]
      stack_alphabet: [A, Z]
      bottom: [Z]
      accept_by: both
      rules: [q0 a/ε/A q0, q0 b/A Z/ε q1]
  editor-tm:
    across: [done, scan]
    saved:
      kind: tm
      states: [scan, done]
      start: scan
      finals: [done]
      rejecting: []
      blank: _
      tapes: 1
      tape: two-way
      rules: [scan 0//R scan, scan 1//R scan, scan _/1/S done]
week2/unfinished/:
  1:
    across: [q0, q1]
    check: wrong
    typed: ['a,ε -> A', b pops A]
  2:
    typed: [a*(b]
    check: wrong
  3:
    typed:
    - "S -> aSb | ab\nS ->> "
    check: wrong
  4:
    across: [q0, q1]
    check: wrong
    saved:
      kind: tm
      states: [q0, q1]
      start: q0
      finals: []
      rejecting: [q1]
      blank: _
      tapes: 1
      tape: two-way
      rules: [q0 a//R q1]
  5:
    across: [q0, q1]
    typed: [q0 q7]
  6:
    across: [q0, q1, q2]
    typed: ['a -> b,R']
  half:
    found:
      states: ['{A,B}', '{B}', '{S,F}']
      rules: ['{A,B} -b-> {B}', '{S,F} -a-> {A,B}']
    check: right
  8:
    found:
      states: [A, B, C, D]
      rules: [A -a-> B, B -a-> C, B -b-> D, C -a-> C, D -b-> D]
  9:
    found:
      states: ['{p,q}', '{p}', ∅]
      rules: ['{p} -0-> {p,q}', '{p} -x-> ∅']
