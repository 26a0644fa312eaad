- files: [course/docs/machines/anbn.yaml]
  machine:
    kind: grammar
    variables: [S]
    alphabet: [a, b]
    start: S
    productions: [S -> a S b, S -> ε]
- files:
  - course/docs/machines/finite.yaml
  - written/finite.jff
  - written/finite.json
  - written/finite.yaml
  machine:
    kind: nfa
    states: [q_0, q_1, q_2]
    alphabet: [if, unused, '0', '1']
    start: q_0
    finals: [q_2]
    rules: [q_0 --> q_2, q_0 -0-> q_1, q_0 -1-> q_1, q_1 -if-> q_2]
- files: [course/docs/machines/grammar.jff]
  machine:
    kind: grammar
    variables: [T, A]
    alphabet: [a, b, c]
    start: T
    productions: [A -> c A, A -> ε, T -> A, T -> a T b]
- files:
  - course/docs/machines/grammar.yaml
  - written/grammar.jff
  - written/grammar.json
  - written/grammar.yaml
  machine:
    kind: grammar
    variables: [<list>, S']
    alphabet: [item, +]
    start: <list>
    productions: [<list> -> item S', S' -> + item S', S' -> ε]
- files: [course/docs/machines/pda-version4.jff]
  machine:
    kind: pda
    states: [q0]
    start: q0
    finals: []
    alphabet: [a, b]
    stack_alphabet: [A, z]
    bottom: [z]
    accept_by: empty-stack
    rules: [q0 a/z/A z q0, q0 b/A/ε q0, q0 ε/z/ε q0]
- files: [course/docs/machines/pda-version8.jff]
  machine:
    kind: pda
    states: [p]
    start: p
    finals: []
    alphabet: [a]
    stack_alphabet: [$]
    bottom: [$]
    accept_by: empty-stack
    rules: [p a/$/ε p]
- files: [course/docs/machines/pda.jff]
  machine:
    kind: pda
    states: [q0, q1, q2]
    start: q0
    finals: [q2]
    alphabet: [a, b]
    stack_alphabet: [A, Z]
    bottom: [Z]
    accept_by: final-state
    rules: [q0 a/ε/A q0, q0 ε/ε/ε q1, q1 b/A/ε q1, q1 ε/Z/Z q2]
- files:
  - course/docs/machines/pda.yaml
  - written/pda.jff
  - written/pda.json
  - written/pda.yaml
  machine:
    kind: pda
    states: [p, q]
    start: p
    finals: [q]
    alphabet: [a, b]
    stack_alphabet: [$, top]
    bottom: [$]
    accept_by: both
    rules: [p a/ε/top p, p b/top/ε q, q b/top/ε q, q ε/$/ε q]
- files: [course/docs/machines/sets.jff]
  machine:
    kind: dfa
    states: [q0, q1]
    alphabet: ['!', '"', '#', '0', '1', '2', A, B, a, b]
    start: q0
    finals: [q1]
    rules:
    - q0 -0-> q1
    - q0 -1-> q1
    - q0 -2-> q1
    - q1 -!-> q0
    - q1 -"-> q0
    - q1 -#-> q0
    - q1 -A-> q1
    - q1 -B-> q1
    - q1 -a-> q1
    - q1 -b-> q1
- files: [course/docs/machines/swap.yaml]
  machine:
    kind: tm
    states: [swap, end]
    start: swap
    finals: []
    rejecting: []
    blank: ' '
    tapes: 1
    tape: two-way
    rules:
    - swap  /./L end
    - swap a/b/R swap
    - swap b/a/R swap
    - swap c//R swap
    - swap d//R swap
- files: [course/docs/machines/tm-two-tapes.jff]
  machine:
    kind: tm
    states: [q0, q1]
    start: q0
    finals: [q1]
    rejecting: []
    blank: □
    tapes: 2
    tape: two-way
    rules: [q0 a/a/R | □/a/R q0, q0 □/□/S | □/□/L q1]
- files:
  - course/docs/machines/tm-two-tapes.yaml
  - written/tm-two-tapes.jff
  - written/tm-two-tapes.json
  - written/tm-two-tapes.yaml
  machine:
    kind: tm
    states: [p, q]
    start: p
    finals: []
    rejecting: []
    blank: _
    tapes: 2
    tape: two-way
    rules: [p 0//R | _/x/R p, p 1//R | _/x/R p, p _/1/S | !//L q]
- files: [course/docs/machines/tm-wildcards.jff]
  machine:
    kind: tm
    states: [q0, q1]
    start: q0
    finals: [q1]
    rejecting: []
    blank: □
    tapes: 1
    tape: two-way
    rules: [q0 !□//R q0, q0 □/x/S q1]
- files: [course/docs/machines/tm.jff]
  machine:
    kind: tm
    states: [q0, q1, q2]
    start: q0
    finals: [q2]
    rejecting: []
    blank: □
    tapes: 1
    tape: two-way
    rules: [q0 !_//L q2, q0 _/x/R q1, q1 !/□/S q2]
- files:
  - course/docs/machines/tm.yaml
  - written/tm.jff
  - written/tm.json
  - written/tm.yaml
  machine:
    kind: tm
    states: [p, q, 'no', 'yes']
    start: p
    finals: ['yes']
    rejecting: ['no']
    blank: B
    tapes: 1
    tape: one-way
    rules: [p !a//S no, p a/seen/R q, q !//L yes]
