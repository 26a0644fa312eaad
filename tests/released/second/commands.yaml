- run: grade --help
  mentions: --require
  exit: 0
- run: check .
  exit: 0
- run: check -
  stdin: |
    grammar: S -> aSb | ε
    accepts: aab
  exit: 1
  places: ['<stdin>:2']
- run: check -
  stdin: |
    file: swap.yaml
    computes: {ab: ab.}
  exit: 1
  places: ['<stdin>:2']
- run: check -
  stdin: |
    file: anbn.yaml
    equivalent-to: {regex: ε|ab}
    up-to: 4
  mentions: aabb
  exit: 1
  places: ['<stdin>:2']
- run: check -
  stdin: |
    file: anbn.yaml
    equivalent-to: {regex: ε|ab}
    up-to: 3
  exit: 0
- run: run anbn.yaml ε aabb
  exit: 0
  prints: ['ε: accept', 'aabb: accept']
- run: run anbn.yaml aab
  exit: 1
  prints: ['aab: reject']
- run: run anbn.yaml aabb --trace
  exit: 0
  prints: ['aabb: accept', '  S', '  ⇒ aSb', '  ⇒ aaSbb', '  ⇒ aabb']
- run: run grammar.yaml 'item + item'
  exit: 0
  prints: ['item + item: accept']
- run: run pda.jff ab aab --trace
  exit: 1
  prints:
  - 'ab: accept'
  - '  (q0, ab, Z)'
  - '  (q0, b, AZ)'
  - '  (q1, b, AZ)'
  - '  (q1, ε, Z)'
  - '  (q2, ε, Z)'
  - 'aab: reject'
- run: run pda.jff ab --accept-by empty-stack
  exit: 1
  prints: ['ab: reject']
- run: run pda.yaml aabb aab
  exit: 1
  prints: ['aabb: accept', 'aab: reject']
- run: run tm.yaml ab b --trace
  exit: 1
  prints:
  - 'ab: accept'
  - '  p ab'
  - '  ⊢ seen q b'
  - '  ⊢ yes seen b'
  - 'b: reject'
  - '  p b'
  - '  ⊢ no b'
- run: run swap.yaml abc
  exit: 0
  prints: ['abc: halts, leaving bac.']
- run: run tm-two-tapes.yaml 0 --trace
  exit: 0
  prints: ['0: halts, leaving 01', '  p 0 | p _', '  ⊢ 0 p _ | x p _', '  ⊢ 0 q 1 | q x']
- run: run - a b c --max-machine-steps 50
  stdin: '{type: tm, start: p, finals: f, rules: [''p a -> S p'', ''p b -> R f'', ''p c -> R q'', ''q _ -> x,R q'']}'
  exit: 2
  prints: ['a: loops for ever', 'b: accept', 'c: has not halted yet']
- run: run anbn.yaml aabb --max-word-length 2
  mentions: max_word_length
  exit: 2
- run: run anbn.yaml aabb --max-parse-steps 2
  mentions: max_parse_steps
  exit: 2
- run: run grammar.jff ab --max-productions 2
  mentions: max_productions
  exit: 2
- run: run - a --max-symbols 2
  stdin: 'regex: ''[a-z]'''
  mentions: max_symbols
  exit: 2
- run: convert anbn.yaml --apply equivalence --with pda.jff --up-to 6 --max-compared-words 2
  mentions: max_compared_words
  exit: 2
- run: convert anbn.yaml --apply equivalence --with pda.jff --up-to 6
  exit: 0
- run: convert anbn.yaml --apply equivalence --with grammar.jff --up-to 3
  exit: 1
- run: convert anbn.yaml --apply to-cnf
  exit: 0
  machine:
    kind: grammar
    variables: [S_0, S, X_1, U_a, U_b]
    alphabet: [a, b]
    start: S_0
    productions:
    - S -> U_a U_b
    - S -> U_a X_1
    - S_0 -> U_a U_b
    - S_0 -> U_a X_1
    - S_0 -> ε
    - U_a -> a
    - U_b -> b
    - X_1 -> S U_b
- run: convert anbn.yaml --apply to-pda --to json
  exit: 0
  format: json
  machine:
    kind: pda
    states: [q_start, q_loop, q_accept]
    start: q_start
    finals: [q_accept]
    alphabet: [a, b]
    stack_alphabet: [$, S, a, b]
    bottom: []
    accept_by: final-state
    rules:
    - q_loop a/a/ε q_loop
    - q_loop b/b/ε q_loop
    - q_loop ε/$/ε q_accept
    - q_loop ε/S/a S b q_loop
    - q_loop ε/S/ε q_loop
    - q_start ε/ε/S $ q_loop
- run: convert pda.jff --apply to-grammar
  exit: 0
  machine:
    kind: grammar
    variables: [S, '[q0,Z,clear]', '[q0,A,q1]', '[q1,Z,clear]', '[q1,A,q1]', '[q2,Z,clear]']
    alphabet: [a, b]
    start: S
    productions:
    - S -> [q0,Z,clear]
    - '[q0,A,q1] -> [q1,A,q1]'
    - '[q0,A,q1] -> a [q0,A,q1] [q1,A,q1]'
    - '[q0,Z,clear] -> [q1,Z,clear]'
    - '[q0,Z,clear] -> a [q0,A,q1] [q1,Z,clear]'
    - '[q1,A,q1] -> b'
    - '[q1,Z,clear] -> [q2,Z,clear]'
    - '[q2,Z,clear] -> ε'
- run: convert - --apply to-nfa --apply minimize
  stdin: 'grammar: S -> aS | b'
  exit: 0
  machine:
    kind: dfa
    states: ['{S}', '{end}', ∅]
    alphabet: [a, b]
    start: '{S}'
    finals: ['{end}']
    rules:
    - '{S} -a-> {S}'
    - '{S} -b-> {end}'
    - '{end} -a-> ∅'
    - '{end} -b-> ∅'
    - ∅ -a-> ∅
    - ∅ -b-> ∅
- run: convert anbn.yaml --apply to-nfa
  exit: 2
- run: convert anbn.yaml --to svg
  exit: 0
  format: svg
- run: convert anbn.yaml --to tikz
  exit: 0
  format: tikz
- run: convert pda.yaml --to dot
  exit: 0
  format: dot
- run: convert pda.yaml --to svg
  exit: 0
  format: svg
- run: convert tm.yaml --to tikz
  exit: 0
  format: tikz
- run: convert grammar.yaml --to jff
  mentions: <type>grammar</type>
  exit: 0
  machine:
    kind: grammar
    variables: [<list>, S']
    alphabet: [item, +]
    start: <list>
    productions: [<list> -> item S', S' -> + item S', S' -> ε]
- run: convert pda.yaml --to jff
  exit: 0
  format: jff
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
- run: convert tm.yaml -o out.jff
  file: out.jff
  exit: 0
  format: jff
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
- run: convert tm-two-tapes.yaml --to json
  exit: 0
  format: json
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
- run: convert tm.jff --to jff
  exit: 0
  positions:
    q0: [350.0, 100.0]
    q1: [200.0, 100.0]
    q2: [50.0, 100.0]
- run: convert pda.jff --layout circle --to svg
  exit: 0
  format: svg
- run: render tm.yaml
  exit: 0
  format: html
  drawn: ['no', p, q, 'yes']
- run: render anbn.yaml --show to-pda
  exit: 0
  format: html
  drawn: [q_accept, q_loop, q_start]
- run: grade ../../ends-in-b.yaml ../../class
  exit: 1
  rows:
  - ann.yaml right
  - bob.yaml right
  - cy.json wrong bab
  - di.yaml right
  - ed.yaml unreadable
  - flo.yaml unreadable
- run: grade ../../ends-in-b.yaml ../../class/ann.yaml ../../class/bob.yaml -o out.csv
  file: out.csv
  exit: 0
  rows: [ann.yaml right, bob.yaml right]
- run: grade ../../ends-in-b.yaml ../../class/ann.yaml ../../class/bob.yaml --require dfa
  exit: 1
  rows: [ann.yaml right, bob.yaml wrong]
- run: grade ../../ends-in-b.yaml ../../class/ann.yaml ../../class/cy.json --require regex
  exit: 1
  rows: [ann.yaml wrong, cy.json wrong bab]
- run: grade ../../ends-in-b.yaml ../../class/late/di.yaml --require grammar
  exit: 0
  rows: [di.yaml right]
- run: grade ../../ends-in-b.yaml ../../class/ann.yaml --require nfa --max-states 2
  exit: 0
  rows: [ann.yaml right]
- run: grade ../../ends-in-b.yaml ../../class/ann.yaml --max-states 1
  exit: 1
  rows: [ann.yaml wrong]
- run: grade - ../../class/ann.yaml ../../class/bob.yaml
  stdin: '{show: exercise, regex: (a|b)*b, require: dfa}'
  exit: 1
  rows: [ann.yaml right, bob.yaml wrong]
- run: grade anbn.yaml pda.jff pda.yaml --up-to 4 --require pda
  exit: 1
  rows: [pda.jff agrees, pda.yaml wrong ε]
- run: grade ../../flip.yaml ../../flips --require tm --max-machine-steps 1000
  exit: 1
  rows: [copy.yaml agrees, half.yaml wrong 1, loop.yaml undecided 1]
- run: grade missing.yaml ../../class
  exit: 2
