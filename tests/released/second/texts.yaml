synonyms of a finite automaton:
  texts:
  - '{Q: [p, q], Σ: [b, a], q0: p, F: [q], transition-function: [p a q]}'
  - '{K: [p, q], sigma: [b, a], s: p, accept: q, δ: [p a q]}'
  - '{S: [p, q], s0: p, final-state: q, alphabet: [b, a], rules: [p a q]}'
  - '{I: p, F: q, alphabet: [b, a], rules: [p a q]}'
  - '{initial-states: [p], F: q, alphabet: [b, a], rules: [p a q]}'
  - |-
    states: {p, q}
    alphabet: {b, a}
    start-states: {p}
    finals: {q}
    rules: [p a q]
  machine:
    kind: dfa
    states: [p, q]
    alphabet: [b, a]
    start: p
    finals: [q]
    rules: [p -a-> q]
several start states:
  texts:
  - '{start: [p, q], finals: q, rules: [p a q]}'
  machine:
    kind: nfa
    states: [start, p, q]
    alphabet: [a]
    start: start
    finals: [q]
    rules: [p -a-> q, start --> p, start --> q]
forms of a finite rule:
  texts:
  - |-
    start: p
    finals: q
    rules:
      - p -a-> q
  - |-
    start: p
    finals: q
    rules:
      - p, a -> q
  - |-
    start: p
    finals: q
    rules:
      - p -> q on a
  - |-
    start: p
    finals: q
    rules:
      - δ(p, a) = q
  - |-
    start: p
    finals: q
    rules:
      - q ∈ δ(p, a)
  - |-
    start: p
    finals: q
    rules:
      - (p, a, q)
  - |-
    start: p
    finals: q
    rules:
      - delta(p, a) = q
  - |-
    start: p
    finals: q
    rules:
      - Δ(p, a) = {q}
  - |-
    start: p
    finals: q
    rules:
      - move(p, a) = q
      - δ(q, a) = ∅
  - |-
    start: p
    finals: q
    rules:
      - {from: p, symbol: a, to: q}
  - |-
    start: p
    finals: q
    rules:
      - {from: p, char: a, to: q}
  - |-
    start: p
    finals: q
    rules:
      - {from: p, input: a, to: q}
  - |-
    start: p
    finals: q
    rules:
      - {from: p, read: a, to: q}
  - |-
    start: p
    finals: q
    rules:
      - {from: p, on: a, to: q}
  - |-
    start: p
    finals: q
    rules:
      - p: {a: q}
      - q: {a: []}
  - '{"start": "p", "finals": ["q"], "rules": {"p": {"a": "q"}, "q": {"a": null}}}'
  machine:
    kind: dfa
    states: [p, q]
    alphabet: [a]
    start: p
    finals: [q]
    rules: [p -a-> q]
several symbols and targets:
  texts:
  - |-
    start: p
    finals: q
    rules:
      - δ(p, a) = {p, q}
      - δ(p, b) = {p, q}
  - |-
    start: p
    finals: q
    rules:
      p: {a,b: [p, q]}
  machine:
    kind: nfa
    states: [p, q]
    alphabet: [a, b]
    start: p
    finals: [q]
    rules: [p -a-> p, p -a-> q, p -b-> p, p -b-> q]
sets of symbols:
  texts:
  - |-
    start: p
    finals: q
    classes: {low: a-b, digit: [0-1], either: [low, digit]}
    rules:
      - p low q
      - p digit p
      - q either q
  - |-
    start: p
    finals: q
    classes: {low: a-b, digit: [0-1], either: [low, digit]}
    rules:
      - p a-b q
      - p other p
      - q Σ q
  - |-
    start: p
    finals: q
    classes: {low: a-b, digit: [0-1], either: [low, digit]}
    rules:
      - p [ab] q
      - p [^ab] p
      - q [a-b0-1] q
  - |-
    start: p
    finals: q
    classes: {low: a-b, digit: [0-1], either: [low, digit]}
    rules:
      - p Σ-{0,1} q
      - p 0-1 p
      - q other q
  - '{start: p, finals: q, alphabet: [0, 1, a, b], group: true, rules: [p a-b q, p other p, q Σ q]}'
  machine:
    kind: dfa
    states: [p, q]
    alphabet: ['0', '1', a, b]
    start: p
    finals: [q]
    rules:
    - p -0-> p
    - p -1-> p
    - p -a-> q
    - p -b-> q
    - q -0-> q
    - q -1-> q
    - q -a-> q
    - q -b-> q
a set as a name:
  texts:
  - |-
    start: p
    finals: p
    rules:
      - δ(p, a) = {p,q}
      - δ({p,q}, a) = p
  machine:
    kind: dfa
    states: [p, '{p,q}']
    alphabet: [a]
    start: p
    finals: [p]
    rules: ['p -a-> {p,q}', '{p,q} -a-> p']
forms of a grammar:
  texts:
  - |-
    grammar: |
      S -> a S b | A  # a comment
      A -> c A
         | ε
  - 'grammar: [S → aSb | A, A → cA | λ]'
  - 'productions: {S: aSb | A, A: cA | ε}'
  - |-
    cfg: |
      S ::= aSb | A
      A ::= cA | \epsilon
  - |-
    grammar: |
      S -> aSb
      S -> A
      A -> cA |
  - '{type: grammar, rules: [[S, [a, S, b]], [S, [A]], [A, [c, A]], [A, []]]}'
  - '{type: cfg, start-symbol: S, nonterminals: [S, A], terminals: [a, b, c], rules: [A -> cA | ε, S -> aSb | A]}'
  machine:
    kind: grammar
    variables: [S, A]
    alphabet: [a, b, c]
    start: S
    productions: [A -> c A, A -> ε, S -> A, S -> a S b]
long variables and terminals:
  texts:
  - |-
    grammar: |
      <expr> -> Term '|' S' | A_1
      Term -> id | '#'
      S' -> ( <expr> ) | Term
      A_1 -> ∅
  machine:
    kind: grammar
    variables: [<expr>, Term, S', A_1]
    alphabet: ['#', (, ), id, '|']
    start: <expr>
    productions:
    - <expr> -> A_1
    - <expr> -> Term | S'
    - S' -> ( <expr> )
    - S' -> Term
    - 'Term -> #'
    - Term -> id
listed terminals and variables:
  texts:
  - '{grammar: [T -> x, S -> idT], start-variable: S, alphabet: [x, id], variables: [S, T, U]}'
  machine:
    kind: grammar
    variables: [S, T, U]
    alphabet: [x, id]
    start: S
    productions: [S -> id T, T -> x]
a capital with no production:
  texts:
  - 'grammar: S -> aB'
  machine:
    kind: grammar
    variables: [S]
    alphabet: [B, a]
    start: S
    productions: [S -> a B]
forms of a PDA's rule:
  texts:
  - |-
    type: pda
    start: p
    finals: q
    bottom: Z
    rules:
      - p a,Z -> AZ p
      - p ε,A -> ε q
  - |-
    type: pda
    start: p
    finals: q
    bottom: Z
    rules:
      - p a,Z/AZ p
      - p ε,A/ε q
  - |-
    type: pda
    start: p
    finals: q
    bottom: Z
    rules:
      - δ(p, a, Z) = {(p, AZ)}
      - δ(p, ε, A) = (q, ε)
  - |-
    type: pda
    start: p
    finals: q
    bottom: Z
    rules:
      - p a,Z;AZ p
      - p λ,A;λ q
  - |-
    type: pda
    start: p
    finals: q
    bottom: Z
    rules:
      - ((p a (Z)) (p (A Z)))
      - ((p EMP (A)) (q EMP))
  - |-
    type: pda
    start: p
    finals: q
    bottom: Z
    rules:
      - [p, a, Z, AZ, p]
      - [p, ε, A, ε, q]
  - |-
    type: pda
    start: p
    finals: q
    bottom: Z
    rules:
      - [p, a, [Z], [A, Z], p]
      - [p, [], [A], [], q]
  - |-
    type: pda
    start: p
    finals: q
    bottom: Z
    rules:
      - {from: p, read: a, pop: Z, push: AZ, to: p}
      - {from: p, pop: A, to: q}
  - |-
    type: pda
    start: p
    finals: q
    bottom: Z
    rules:
      p: {a,Z/AZ: p, ε,A/ε: q}
  - |-
    type: pda
    start: p
    finals: q
    bottom: Z
    rules:
      p: {a: {Z: [p, AZ]}, ε: {A: [q, ε]}}
  machine:
    kind: pda
    states: [p, q]
    start: p
    finals: [q]
    alphabet: [a]
    stack_alphabet: [A, Z]
    bottom: [Z]
    accept_by: final-state
    rules: [p a/Z/A Z p, p ε/A/ε q]
synonyms of a PDA:
  texts:
  - '{type: pda, start: p, bottom: Z, stack-alphabet: [Z, top], accept-by: empty-stack, rules: [[p, a, Z, top, p], [p, b, top, ε, p]]}'
  - '{type: npda, start: p, Z0: Z, Γ: [Z, top], acceptance: empty-stack, rules: [[p, a, Z, top, p], [p, b, top, ε, p]]}'
  - '{type: pda, start: p, initial-stack: Z, gamma: [Z, top], acceptance-mode: empty-stack, rules: [[p, a, Z, top, p], [p, b, top, ε, p]]}'
  - '{type: pda, start: p, initial-stack-symbol: Z, stack-symbols: [Z, top], accept-by: empty-stack, rules: [[p, a, Z, top, p], [p, b, top, ε, p]]}'
  - '{type: pda, start: p, start-stack: Z, gamma: [Z, top], accept-by: empty-stack, rules: [[p, a, Z, top, p], [p, b, top, ε, p]]}'
  - '{type: pda, start: p, stack-start: Z, gamma: [Z, top], accept-by: empty-stack, rules: [[p, a, Z, top, p], [p, b, top, ε, p]]}'
  machine:
    kind: pda
    states: [p]
    start: p
    finals: []
    alphabet: [a, b]
    stack_alphabet: [Z, top]
    bottom: [Z]
    accept_by: empty-stack
    rules: [p a/Z/top p, p b/top/ε p]
long stack symbols, and both ways to accept:
  texts:
  - |-
    type: pda
    start: p
    finals: q
    bottom: Z0
    accept-by: both
    rules:
      - p ab,Z0 -> Z_1Z0 p
      - p ',',Z_1 Z0 -> ε q
  machine:
    kind: pda
    states: [p, q]
    start: p
    finals: [q]
    alphabet: [',', a, b]
    stack_alphabet: [Z0, Z_1]
    bottom: [Z0]
    accept_by: both
    rules: ['p ,/Z_1 Z0/ε q', p a b/Z0/Z_1 Z0 p]
a PDA with an empty stack:
  texts:
  - '{type: pda, start: p, finals: q, accept-by: final-state, rules: [''δ(p, a, ε) = {(p, A), (q, ε)}'']}'
  machine:
    kind: pda
    states: [p, q]
    start: p
    finals: [q]
    alphabet: [a]
    stack_alphabet: [A]
    bottom: []
    accept_by: final-state
    rules: [p a/ε/A p, p a/ε/ε q]
forms of a Turing machine's rule:
  texts:
  - |-
    type: tm
    start: p
    finals: q
    rules:
      - p a -> b,R p
      - p _ -> c,L q
  - |-
    type: tm
    start: p
    finals: q
    rules:
      - p a/b,R p
      - p ␣/c,L q
  - |-
    type: tm
    start: p
    finals: q
    rules:
      - p a/b→ p
      - p ⊔/c← q
  - |-
    type: tm
    start: p
    finals: q
    rules:
      - δ(p, a) = (p, b, right)
      - δ(p, □) = (q, c, left)
  - |-
    type: tm
    start: p
    finals: q
    rules:
      - p a;b,R p
      - p _;c,L q
  - |-
    type: tm
    start: p
    finals: q
    rules:
      - [p, a, b, R, p]
      - [p, _, c, L, q]
  - |-
    type: tm
    start: p
    finals: q
    rules:
      - {from: p, read: a, write: b, move: R, to: p}
      - {from: p, read: _, write: c, move: L, to: q}
  - |-
    type: tm
    start: p
    finals: q
    rules:
      p: {a: [p, b, R], _: [q, c, L]}
  - |-
    type: tm
    start: p
    finals: q
    rules:
      p: {a/b,R: p, _/c,L: q}
  machine:
    kind: tm
    states: [p, q]
    start: p
    finals: [q]
    rejecting: []
    blank: _
    tapes: 1
    tape: two-way
    rules: [p _/c/L q, p a/b/R p]
several symbols, with nothing written:
  texts:
  - |-
    type: tm
    start: p
    finals: q
    rules:
      - p 0,1 -> S q
  - |-
    type: tm
    start: p
    finals: q
    rules:
      - [p, [0, 1], N, q]
  - |-
    type: tm
    start: p
    finals: q
    rules:
      - p 0,1 -> stay q
  machine:
    kind: tm
    states: [p, q]
    start: p
    finals: [q]
    rejecting: []
    blank: _
    tapes: 1
    tape: two-way
    rules: [p 0//S q, p 1//S q]
wildcards:
  texts:
  - |-
    type: tm
    start: p
    finals: q
    rules:
      - p !x -> R p
      - p x -> y,L r
      - r ~ -> R q
  - |-
    type: tm
    start: p
    finals: q
    rules:
      - [p, {not: x}, R, p]
      - p x -> y,L r
      - r ~ -> ~,R q
  machine:
    kind: tm
    states: [p, r, q]
    start: p
    finals: [q]
    rejecting: []
    blank: _
    tapes: 1
    tape: two-way
    rules: [p !x//R p, p x/y/L r, r !//R q]
signs as tape symbols:
  texts:
  - |-
    type: tm
    start: p
    finals: q
    rules:
      - p '~' -> ',',R p
      - p ',' -> long,L q
  - |-
    type: tm
    start: p
    finals: q
    tape-alphabet: ['~', ',', long, _]
    rules:
      - [p, '~', ',', R, p]
      - [p, ',', long, L, q]
  machine:
    kind: tm
    states: [p, q]
    start: p
    finals: [q]
    rejecting: []
    blank: _
    tapes: 1
    tape: two-way
    rules: ['p ,/long/L q', 'p ~/,/R p']
two tapes:
  texts:
  - |-
    type: tm
    start: p
    finals: q
    tapes: 2
    rules:
      - p a -> b,R | _ -> a,L q
  - |-
    type: tm
    start: p
    finals: q
    tapes: 2
    rules:
      - δ(p, a, _) = (q, b, a, R, L)
  - |-
    type: tm
    start: p
    finals: q
    tapes: 2
    rules:
      - [p, [a, _], [b, a], [R, L], q]
  machine:
    kind: tm
    states: [p, q]
    start: p
    finals: [q]
    rejecting: []
    blank: _
    tapes: 2
    tape: two-way
    rules: [p a/b/R | _/a/L q]
synonyms of a Turing machine:
  texts:
  - '{type: tm, start: p, finals: y, rejecting: n, blank: ''#'', tape-alphabet: [a, ''#''], tape: one-way, rules: [[p, a, a, L, y], [p, ''#'', a, R, n]]}'
  - '{type: turing, start: p, accept-state: y, reject-state: n, blank-symbol: ''#'', Γ: [a, ''#''], tape: one-way, rules: [[p, a, a, L, y], [p, ''#'', a, R, n]]}'
  - '{type: dtm, start: p, q_accept: y, q_reject: n, B: ''#'', gamma: [a, ''#''], tape: one-way, rules: [[p, a, a, L, y], [p, ''#'', a, R, n]]}'
  - '{type: ntm, start: p, halt: y, reject: n, blank: ''#'', tape-symbols: [a, ''#''], tape: one-way, rules: [[p, a, a, L, y], [p, ''#'', a, R, n]]}'
  - '{type: tm, start: p, F: y, reject-states: n, blank: ''#'', gamma: [a, ''#''], tape: one-way, rules: [[p, a, a, L, y], [p, ''#'', a, R, n]]}'
  machine:
    kind: tm
    states: [p, y, n]
    start: p
    finals: [y]
    rejecting: [n]
    blank: '#'
    tapes: 1
    tape: one-way
    rules: ['p #/a/R n', p a/a/L y]
turingmachine.io:
  texts:
  - |-
    input: '01'
    blank: ' '
    start state: right
    synonyms:
      stop: {write: 1, L: done}
    table:
      right:
        [0, 1]: R
        ' ': {L: carry}
      carry:
        1: {write: 0, L}
        [0, ' ']: stop
      done:
  machine:
    kind: tm
    states: [right, carry, done]
    start: right
    finals: []
    rejecting: []
    blank: ' '
    tapes: 1
    tape: two-way
    rules:
    - carry  /1/L done
    - carry 0/1/L done
    - carry 1/0/L carry
    - right  //L carry
    - right 0//R right
    - right 1//R right
a PDA's file with other conventions:
  texts:
  - '{file: docs/machines/pda.jff, start: q1, bottom: A, accept-by: empty-stack, stack-alphabet: [A, Z, X]}'
  machine:
    kind: pda
    states: [q0, q1, q2]
    start: q1
    finals: [q2]
    alphabet: [a, b]
    stack_alphabet: [A, X, Z]
    bottom: [A]
    accept_by: empty-stack
    rules: [q0 a/ε/A q0, q0 ε/ε/ε q1, q1 b/A/ε q1, q1 ε/Z/Z q2]
a Turing machine's file with other conventions:
  texts:
  - '{file: docs/machines/swap.yaml, finals: end, blank: B, tape: one-way}'
  machine:
    kind: tm
    states: [swap, end]
    start: swap
    finals: [end]
    rejecting: []
    blank: B
    tapes: 1
    tape: one-way
    rules:
    - swap B/./L end
    - swap a/b/R swap
    - swap b/a/R swap
    - swap c//R swap
    - swap d//R swap
a Turing machine's file with another start:
  texts:
  - '{file: docs/machines/tm.jff, start: q1, finals: [], rejecting: q2}'
  machine:
    kind: tm
    states: [q0, q1, q2]
    start: q1
    finals: []
    rejecting: [q2]
    blank: □
    tapes: 1
    tape: two-way
    rules: [q0 !_//L q2, q0 _/x/R q1, q1 !/□/S q2]
a grammar's file with another start:
  texts:
  - '{file: docs/machines/grammar.jff, start: A}'
  machine:
    kind: grammar
    variables: [T, A]
    alphabet: [a, b, c]
    start: A
    productions: [A -> c A, A -> ε, T -> A, T -> a T b]
