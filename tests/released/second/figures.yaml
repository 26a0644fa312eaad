regular/:
  dragon:
    first: 0
    steps: 6
    result:
      states: ['0', '1', '2', '3', '4', '5', '6']
      rules:
        0 -a-> 1: .cdddd
        1 --> 2: '....cd'
        1 --> 4: '....cd'
        2 -a-> 3: ..cddd
        3 --> 6: '....cd'
        4 -b-> 5: '...cdd'
        5 --> 6: '....cd'
  letters:
    tables: 2
    first: 0
    steps: 11
    input:
      states: ['0', '1', '2', '3', '4', '5', '6']
      rules:
        0 -a-> 1: ucddddddddd
        1 --> 2: ucddddddddd
        1 --> 4: ucddddddddd
        2 -a-> 3: uuucddddddd
        3 --> 6: uuucddddddd
        4 -b-> 5: uuuucdddddd
        5 --> 6: uuuucdddddd
    result:
      states: [A, B, C, D, ∅]
      rules:
        A -a-> B: .cddddddddd
        A -b-> ∅: ..cdddddddd
        B -a-> C: '...cddddddd'
        B -b-> D: '....cdddddd'
        C -a-> ∅: '.......cddd'
        C -b-> ∅: '........cdd'
        D -a-> ∅: '.........cd'
        D -b-> ∅: '..........c'
        ∅ -a-> ∅: '.....cddddd'
        ∅ -b-> ∅: '......cdddd'
  sipser:
    first: 0
    steps: 5
    result:
      states: ['0', '1', '2', '3', '4', '5']
      rules:
        0 --> 1: '....c'
        1 --> 2: '...cd'
        1 --> 4: '...cd'
        2 -a-> 3: .cddd
        3 --> 1: '....c'
        4 -b-> 5: ..cdd
        5 --> 1: '....c'
  thompson:
    first: 0
    steps: 6
    result:
      states: ['0', '1', '2', '3', '4', '5']
      rules:
        0 -a-> 1: .cdddd
        0 -b-> 1: .cdddd
        1 --> 2: '.....c'
        2 -c-> 3: ..cddd
        3 --> 4: '....cd'
        4 -c-> 5: '...cdd'
  listed:
    tables: 0
    first: 0
    steps: 7
    input:
      states: [p, q]
      rules: {p -a-> p: ucdcddd, p -a-> q: ucdcddd}
    result:
      states: [one, two, ∅]
      rules:
        one -a-> two: .cddddd
        one -b-> ∅: ..cdddd
        two -a-> two: '...cddd'
        two -b-> ∅: '....cdd'
        ∅ -a-> ∅: '.....cd'
        ∅ -b-> ∅: '......c'
  all-tables:
    tables: 1
    first: 0
    steps: 5
    input:
      states: [p, q]
      rules: {p -a-> p: uucdd, p -a-> q: uucdd}
    result:
      states: [p, q]
      rules: {p -a-> p: ..cdd, p -a-> q: ..cdd}
  keep:
    tables: 1
    first: 0
    steps: 7
    input:
      states: [lost, p, q]
      rules:
        lost -a-> p: uuucddd
        p -a-> q: uuuuuuu
        q -a-> q: uuucddd
    result:
      states: [lost, p, q]
      rules:
        lost -a-> p: '......c'
        p -a-> q: '.....cd'
        q -a-> q: '.....cd'
  drop:
    tables: 1
    first: 0
    steps: 5
    input:
      states: [lost, p, q]
      rules:
        lost -a-> p: uxxxx
        p -a-> q: uuuuu
        q -a-> q: uuuuu
    result:
      states: [p, q]
      rules: {p -a-> q: '....c', q -a-> q: '....c'}
  grouped:
    first: 0
    steps: 7
    input:
      states: [p, q]
      arrows: [p -> p ucdcddd, p -> q ucdcddd, q -> p uuuucdd]
    result:
      states: ['{p,q}', '{p}', ∅]
      arrows:
      - '{p,q} -> {p,q} ...cddd'
      - '{p,q} -> {p} ....cdd'
      - '{p} -> {p,q} .cddddd'
      - '{p} -> ∅ ..cdddd'
      - ∅ -> ∅ .....cc
  grouped-run:
    first: 0
    steps: 6
    input:
      states: [p, q]
      arrows: [p -> p ucdccc, p -> q ucdccc, q -> p uucddc]
    ending: accept
    words: {7x: reject, '70': accept}
  circle:
    ring: [a, b, c, d, e]
    first: 0
    steps: 4
    input:
      states: [a, b, c, d, e]
      rules:
        a -x-> b: ucdd
        a -x-> c: ucdd
        a -x-> d: ucdd
        a -x-> e: ucdd
    result:
      states: ['{a}', '{b,c,d,e}', ∅]
      rules:
        '{a} -x-> {b,c,d,e}': .cdd
        '{b,c,d,e} -x-> ∅': ..cd
        ∅ -x-> ∅: '...c'
  placed:
    across: ['q_{10}', q_0, q_1]
    input:
      states: [q_0, q_1, 'q_{10}']
      rules: [q_0 -a-> q_1, 'q_1 -a-> q_{10}']
  pumping:
    first: 0
    steps: 9
    input:
      states: [f, q, r, s]
      rules:
        q -b-> r: uucuuccuc
        q -c-> f: uuuuuuucc
        r -a-> q: uuucuccuc
        s -a-> q: ucuucucuc
context-free/:
  G:
    shows: [aSb]
  leftmost:
    shows: [xY]
    first: 2
    steps: 5
    ending: accept
    words: {yx: reject, xy: accept}
  rightmost:
    shows: [Xy]
    first: 2
    steps: 5
  ambiguous:
    first: 0
    steps: 14
    ending: accept
    words: {a+: reject, a: accept}
  to-cnf: {first: 0, steps: 19}
  cyk: {first: 0, steps: 12}
  to-pda:
    first: 0
    steps: 7
    result:
      states: [q_accept, q_loop, q_start]
      arrows:
      - q_loop -> q_accept ......c
      - q_loop -> q_loop .....cd
      - q_loop -> q_loop ....cdd
      - q_loop -> q_loop ...cddd
      - q_loop -> q_loop ..cdddd
      - q_start -> q_loop .cddddd
  made:
    input:
      states: [q_accept, q_loop, q_start]
      arrows:
      - q_loop -> q_accept
      - q_loop -> q_loop
      - q_loop -> q_loop
      - q_loop -> q_loop
      - q_loop -> q_loop
      - q_start -> q_loop
  P:
    input:
      states: [f, p, q]
      arrows: [p -> p, p -> q, q -> f, q -> q]
  pda-table: {tables: 1}
  pda-run:
    first: 0
    steps: 6
    input:
      states: [f, p, q]
      arrows: [p -> p ucdddd, p -> q uucddd, q -> f uuuucd, q -> q uuucdd]
    ending: accept
    words: {aab: reject, aaabbb: accept}
  pda-to-grammar:
    first: 0
    steps: 8
    input:
      states: [f, p, q]
      arrows: [p -> p uucdcddd, p -> q uuucdcdd, q -> f uuuuuucd, q -> q uuuuuuuc]
  dfa-to-grammar:
    first: 0
    steps: 5
    input:
      states: [E, O]
      rules:
        E -a-> O: ucddd
        O -a-> E: uucdd
        O -b-> O: uuucd
  to-nfa:
    first: 0
    steps: 5
    result:
      states: [E, O]
      rules:
        E -a-> O: .cddd
        O -a-> E: ..cdd
        O -b-> O: '...cd'
  again:
    input:
      states: [E, O]
      rules: [E -a-> O, O -a-> E, O -b-> O]
  game:
    words: {a^p b^p: accept, a^p: wrong}
turing/:
  T:
    input:
      states: [carry, done, scan]
      arrows: [carry -> carry, carry -> done, scan -> carry, scan -> scan]
  table: {tables: 1}
  run:
    first: 0
    steps: 7
    input:
      states: [carry, done, scan]
      arrows:
      - carry -> carry uuuuucu
      - carry -> done uuuuuuc
      - scan -> carry uuuucuu
      - scan -> scan ucccuuu
    ending: accept
    words: {'111': accept}
  endings:
    first: 0
    steps: 2
    input:
      states: [far, 'no', p, 'yes']
      arrows: [far -> far uu, p -> far uu, p -> no uc, p -> p uu, p -> yes uu]
    ending: reject
    words:
      a: accept
      c: loop
      d: undecided
      bb: reject
  choices:
    first: 0
    steps: 4
    input:
      states: [f, p, q]
      arrows: [p -> p ucuu, p -> q uucu, q -> f uuuc]
    ending: accept
    words: {ba: reject, abb: accept}
  computes:
    across: [end, swap]
    first: 0
    steps: 4
    input:
      states: [end, swap]
      arrows: [swap -> end uuuc, swap -> swap ucuu, swap -> swap uucu, swap -> swap uuuu]
    ending: halt
    words: {cab: halt}
