# Exercises of every kind, with lazy answers, wrong ones, and right ones unlike the teacher's.
# An answer has what the student writes or draws, its verdict with the word that shows it, and
# any parts of what the page says. A drawn machine starts in p, and f is final.

a DFA of two states for the words that end in b:
  block: {regex: (a|b)*b, require: dfa, max-states: 2}
  answers:
    no rules: [[], wrong b, "Not yet: your machine rejects b, but should accept it."]
    any word but ε: [["p a,b f", "f a,b f"], wrong a, "accepts a, but should reject it"]
    a missing rule: [[p a p, p b f, f a p], wrong bb]
    an NFA: [["p a,b p", p b f], wrong]
    a spare state: [[p a p, p b f, f a p, f b f, q a q], wrong, "you have 3 states, and may have 2"]
    right: [[p a p, p b f, f a p, f b f], right, "accepts exactly the words that it should."]

a partial DFA within its states:
  block: {regex: ab, require: dfa, max-states: 3}
  answers:
    no dead state: [[p a q, q b f], right]

an NFA for a*b, given as a grammar:
  block: {grammar: S -> aS | b, require: nfa}
  answers:
    one word: [[p b f], wrong ab]
    an ε cycle and an unreachable state: [[p ε q, q ε p, q a p, q b f, r a f], right]

a regex for the words that end in ab:
  block: {regex: (a|b)*ab, require: regex}
  answers:
    everything: [Σ*, wrong ε, "Not yet: your regex matches ε, but should not."]
    nothing: [∅, wrong ab, "Not yet: your regex does not match ab, but should."]
    wrong only on a long word: [Σ*ab|b^30, wrong bbbbbbbbbbbbbbbbbbbbbbbbbbbbbb]
    nested stars: [(b*a*)*a(b|∅), right]

a regex for digits:
  block: {classes: {digit: 0-9}, start: p, finals: [q], rules: [p digit q, q digit q], require: regex}
  answers:
    a class less one symbol: ["[0-8]+", wrong 9]
    a range for the class: ["[0-9]*digit", right]

a grammar for aⁿbⁿ:
  block: {grammar: S -> aSb | ε, up-to: 4, accepts: [aaabbb]}
  answers:
    nothing: [S -> ∅, wrong ε, "your grammar does not derive ε, but should."]
    too much: [S -> aSb | SS | ε, wrong abab, "derives abab, but should not."]
    only the short words: [S -> ε | ab | aabb, wrong aaabbb]
    only those and the claimed one: [S -> ε | ab | aabb | aaabbb, wrong aaaabbbb]
    one long word of its own: ["S -> A | bbbbbbbaaaaaab\nA -> aAb | ε", wrong bbbbbbbaaaaaab]
    a long word that can be cut: ["S -> A | aaaaaB\nA -> aAb | ε\nB -> aaaB | bB | ε", wrong aaaaa]
    ambiguous, with a cycle:
      - "S -> S | aT | aaSbb | ε\nT -> Sb"
      - agrees
      - Right on all words of length up to 4, and on
      - No others were checked.

too little work to decide:
  block: {grammar: S -> aSb | ε, accepts: [ab]}
  options: {max_parse_steps: 150}
  answers:
    a grammar with many choices: ["S -> aSb | A | B | C | D | E | F | G\nA -> B\nB -> C\nC -> D\nD -> E\nE -> F\nF -> G\nG -> ε", undecided]

sums of five and seven:
  block: {grammar: S -> SS | aaaaa | aaaaaaa}
  answers:
    the first three: [S -> aaaaa | aaaaaaa | aaaaaaaaaa, wrong aaaaaaaaaaaa]
    linear: [S -> aaaaaS | aaaaaaaS | aaaaa | aaaaaaa, agrees]

a grammar with a centre:
  block: {grammar: S -> aSb | c}
  answers:
    the first four: [S -> c | acb | aacbb | aaacbbb, wrong aaaacbbbb]
    two steps at a time: [S -> aaSbb | acb | c, agrees]

a rule that only long words use:
  block: {grammar: "S -> aSb | ε | cccccccTccccccc\nT -> aT | b"}
  answers:
    without it: [S -> aSb | ε, wrong cccccccbccccccc]
    with half of it: [S -> aSb | ε | cccccccbccccccc, wrong cccccccabccccccc]

expressions with a long terminal:
  block: {grammar: E -> E + E | id}
  answers:
    no spaces: [E -> E+E | id, agrees]
    one sum: [E -> id+id | id, wrong id + id + id]

spaces in one production:
  block: {grammar: S -> aSb | ab}
  answers:
    but not in the other: [S -> a S b | ab, agrees]

a grammar for (ab)*:
  block: {regex: (ab)*, require: grammar, up-to: 6}
  answers:
    linear, and wrong on a long word: [S -> abS | ε | aaaaaaaaaaaaaaaaaaaaaaaaa, wrong aaaaaaaaaaaaaaaaaaaaaaaaa]
    left-linear: [S -> Sab | ε, right]
    not linear, so tried on words: [S -> SS | ab | ε, agrees]

a grammar whose language looks like everything:
  block: {grammar: S -> SS | a | b | ε}
  answers:
    the same: [S -> aS | Sb | SS | ε, undecided, Please tell your teacher.]
    less: [S -> aS | ε, wrong b]

a PDA for aⁿbⁿ:
  block: {grammar: S -> aSb | ε, require: pda, up-to: 6, max-states: 4}
  answers:
    no rules: [[], wrong ε, "rejects ε, but should accept it."]
    no mark for the bottom: [["p a,->A p", "p ,-> f", "f b,A-> f"], wrong a]
    right: [["p ,->$ q", "q a,->A q", "q ,-> r", "r b,A-> r", "r ,$-> f"], agrees]
    a branch that pushes for ever:
      [["p ,->$ q", "q a,->A q", "q ,-> r", "r b,A-> r", "r ,$-> f", "q ,->X q"], agrees]
    a second way out, deep in the stack:
      [["p ,->$ q", "q a,->A q", "q ,-> r", "r b,A-> r", "r ,$-> f", "r ,AAAAAAAAA-> f"], wrong aaaaaaaaa]
    a spare state:
      - ["p ,->$ q", "q a,->A q", "q ,-> r", "r b,A-> r", "r ,$-> f", "s a,-> s"]
      - wrong
      - Each word that was checked is right, but

a PDA for all words but a long one:
  block: {regex: "a{0,11}|a^13a*", require: pda, up-to: 5}
  answers:
    everything: [["p ,-> f", "f a,-> f"], wrong aaaaaaaaaaaa]

a Turing machine for a*:
  block: {regex: a*, alphabet: [a, b], require: tm, up-to: 4}
  answers:
    no rules: [[], wrong ε, halts on ε in a state that is not final]
    it accepts at once: [[p any -> S f], wrong b]
    it stands still on a: [[p a -> S p, p _ -> S f], wrong a, "never halts on a: it repeats"]
    it runs off after a: [["p a,_ -> R q", q _ -> R q], wrong ε, walks over blanks for ever]
    it stands still on b: [[p a -> R p, p _ -> S f, p b -> S p], undecided b, never halts on b]
    it goes to and fro on b:
      - [p a -> R p, p _ -> S f, p b -> R q, "q a,b,x -> R q", "q _ -> x,L r", "r a,b,x -> L r", r _ -> R q]
      - undecided b
      - after 100,000 steps
    it stands still on b, and is wrong later: [[p a -> R f, p _ -> S f, p b -> S p], wrong ab]
    it erases its input: [["p a -> _,R p", p _ -> S f], agrees]

a small Turing machine for a*:
  block: {regex: a*, alphabet: [a, b], require: tm, up-to: 2, max-states: 2}
  answers:
    too large, and it does not halt: [[p a -> R p, p _ -> S f, p b -> S q, q b -> S q], wrong, You have 3 states]

a Turing machine that only computes:
  block: {type: tm, alphabet: ["0", "1"], start: s, rules: ["s 0 -> 1,R s", "s 1 -> 0,R s"], up-to: 3}
  answers:
    no rules: [[], wrong 0, "leaves 0 on the tape for 0, but should leave 1"]
    half of it: [["p 0 -> 1,R p"], wrong 1]
    it never stops: [["p 0 -> 1,R p", "p 1 -> 0,R p", p _ -> R p], undecided ε]
    it guesses: [["p 0 -> 1,R p", "p 1 -> 0,R p", "p 1 -> R p"], undecided 1, different tapes]
    from right to left:
      [["p 0,1 -> R p", p _ -> L q, "q 0 -> 1,L q", "q 1 -> 0,L q"], agrees]

flipping bits, with a final state and no alphabet:
  block: &flip {type: tm, start: s, finals: [t], rules: ["s 0 -> 1,R s", "s 1 -> 0,R s", s _ -> S t]}
  answers:
    flipping nothing: [["p 0,1 -> R p", p _ -> S f], wrong 0, leaves 0 on the tape]
    accepting at once: [[p any -> S f], wrong 0]
    right: [["p 0 -> 1,R p", "p 1 -> 0,R p", p _ -> L f], agrees]

the same, where only the language counts:
  block: {<<: *flip, compare: language}
  answers:
    accepting at once: [[p any -> S f], undecided]

the same, where only the tape counts:
  block: {<<: *flip, compare: tape}
  answers:
    no final state: [["p 0 -> 1,R p", "p 1 -> 0,R p"], agrees]

the same, where the tape counts on one word:
  block: {<<: *flip, compare: language, computes: {"01": "10"}}
  answers:
    accepting at once: [[p any -> S f], wrong 01]
    right on that word: [["p 0 -> 1,R q", "q 1 -> 0,R f", "q 0,_ -> S f", "p 1,_ -> S f"], agrees, The tape was checked for 1]

adding in unary:
  block: &add
    {type: tm, start: s, rules: [s 1 -> R s, "s + -> 1,R t", t 1 -> R t, t _ -> L u, "u 1 -> _,S done"]}
  answers:
    it drops the first 1, and fails where there is none:
      [["p 1 -> _,R q", q 1 -> R q, "q + -> 1,S f"], wrong +]
    it makes a mess of what is no sum:
      [["p 1 -> _,R q", "p + -> _,S f", q 1 -> R q, "q + -> 1,S f", "q _ -> x,S f"], agrees, valid inputs]

the same, with its inputs given:
  block: {<<: *add, inputs: 1+\+1+}
  answers:
    it drops the first 1: [["p 1 -> _,R q", q 1 -> R q, "q + -> 1,S f"], agrees]
    one too many: [[p 1 -> R p, "p + -> 1,S f"], wrong 1+1]

adding in unary, with a check of the input's form:
  block: &checked
    {type: tm, start: s, finals: [z], rules: [s 1 -> R s, "s 0 -> 1,R t", t 1 -> R t, t _ -> L u, "u 1 -> 0,S z"]}
  answers:
    only the check: [[p 1 -> R p, p 0 -> R q, q 1 -> R q, q _ -> S f], wrong 01]
    no check: [[p 1 -> R p, "p 0 -> 1,R q", "q 0,1 -> R q", q _ -> L r, "r any -> 0,S f"], agrees]

the same, with a word that must be rejected:
  block: {<<: *checked, rejects: ["00"]}
  answers:
    no check: [[p 1 -> R p, "p 0 -> 1,R q", "q 0,1 -> R q", q _ -> L r, "r any -> 0,S f"], wrong 00]

taking one from a binary number:
  block: {type: tm, start: s, finals: [z], rules: ["s 0,1 -> R s", s _ -> L t, "t 0 -> 1,L t", "t 1 -> 0,L z"]}
  answers:
    it only finds a 1: [[p 0 -> R p, p 1 -> R f], wrong 1]

a decider that marks as it goes:
  block: {type: tm, alphabet: [a, b], start: s, finals: [z], rules: ["s a -> x,R t", "t a,b -> x,R t", t _ -> S z]}
  answers:
    no marks: [[p a -> R f], agrees]

a decider that erases as it goes:
  block: {type: tm, start: s, finals: [z], rules: ["s b -> _,R s", "s a -> _,R t", "t b -> _,R s", t a -> R z]}
  answers:
    no erasing: [[p b -> R p, p a -> R q, q b -> R p, q a -> R f], agrees]

an answer that accepts nothing:
  block: {type: tm, alphabet: [a], start: s, finals: [z], rules: ["s a -> A,L t", "t # -> R z"]}
  answers:
    other markers: [["p a -> X,R q"], undecided]

inputs with a blank between two numbers:
  block: {type: tm, start: s, inputs: 1+_1+, rules: [s 1 -> R s, "s _ -> 1,S t"]}
  answers:
    right: [[p 1 -> R p, "p _ -> 1,R f"], agrees]
    nothing: [[], wrong 1_1]

an input symbol that is also written:
  block: {type: tm, start: s, finals: [t], rules: ["s a -> b,R s", s b -> R r, r b -> R r, s _ -> S t, r _ -> S t]}
  answers:
    everything: [[p any -> S f], wrong ba]
    another tape: [[p a -> R p, p b -> R q, q b -> R q, p _ -> S f, q _ -> S f], agrees]

the same, where the tape counts too:
  block: {type: tm, start: s, finals: [t], compare: both, rules: ["s a -> b,R s", s b -> R r, r b -> R r, s _ -> S t, r _ -> S t]}
  answers:
    another tape: [[p a -> R p, p b -> R q, q b -> R q, p _ -> S f, q _ -> S f], wrong a]
    another tape where it rejects:
      [["p a -> b,R p", p b -> R q, q b -> R q, "q a -> _,R r", p _ -> S f, q _ -> S f], agrees]

a decider from turingmachine.io:
  block: {blank: " ", start state: s, table: {s: {a: {R: accept}, b: {R: reject}}, accept: {}, reject: {}}}
  answers:
    the other way round: [[p b -> R f], wrong a]
    it erases its input: [["p a -> _,R q", "q a,b -> _,R q", q _ -> S f], agrees]

Sipser's machine for the powers of two:
  block:
    type: tm
    start: q1
    finals: [done]
    rules:
      ["q1 0 -> _,R q2", q2 x -> R q2, "q2 0 -> x,R q3", q2 _ -> R done, q3 x -> R q3, q3 0 -> R q4,
       q3 _ -> L q5, q4 x -> R q4, "q4 0 -> x,R q3", "q5 0,x -> L q5", q5 _ -> R q2]
  answers:
    one, two and the multiples of four:
      - [p 0 -> R a, a _ -> S f, a 0 -> R b, b _ -> S f, b 0 -> R c, c 0 -> R d, d _ -> S f,
         d 0 -> R e, e 0 -> R g, g 0 -> R c]
      - wrong 000000000000

an answer that does not halt on the words outside its language:
  block: {type: tm, alphabet: [a, b], start: s, finals: [t], rules: [s b -> R s, s _ -> R s, s a -> R t]}
  answers:
    one that rejects them: [[p b -> R p, p a -> R f], agrees]
    one that does not halt either: [[p b -> R p, p _ -> S p, p a -> R f], agrees]
    one that accepts them: [[p any -> S f], wrong ε]

the lesson's Chomsky normal form:
  block: {grammar: [S -> AX | b, X -> SA, A -> a], require: cnf}
  answers:
    the language alone: [S -> aSa | b, wrong, "S → aSa has more than two symbols"]
    the form alone: ["S -> AX | b\nX -> SA | a\nA -> a", wrong aa]
    split the other way: ["S -> XA | b\nX -> AS\nA -> a", agrees]

the lesson's grammar with no ε rules:
  block: {grammar: [S -> AB | A | B, A -> aA | a, B -> bBc | bc], require: no-epsilon}
  answers:
    the language alone: ["S -> aAB | AbBc\nA -> aA | ε\nB -> bBc | ε", wrong, "A → ε is an ε rule"]
    fewer variables: ["S -> aS | a | B\nB -> bBc | bc", agrees]

Greibach normal form, with ε in the language:
  block: {grammar: S -> aSb | ε, require: gnf}
  answers:
    the answer itself: [S -> aSb | ε, wrong, "a terminal after its first symbol"]
    a new start: ["T -> aSB | aB | ε\nS -> aSB | aB\nB -> b", agrees]

a tidy grammar with no left recursion:
  block: {grammar: E -> E + E | id, require: [no-left-recursion, no-unit, no-useless]}
  answers:
    left recursion: [E -> E+id | id, wrong, "With E → E + id"]
    a unit rule: ["E -> T\nT -> id+T | id", wrong, "E → T is a unit rule"]
    a spare variable: ["E -> id+E | id\nT -> id", wrong, "E never leads to T"]
    no spaces: [E->id+E|id, agrees]

a left-linear grammar:
  block: {regex: (ab)*, require: left-linear}
  answers:
    right-linear: [S -> abS | ε, wrong]
    left-linear: [S -> Sab | ε, right]

an unambiguous grammar for a regular language:
  block: {regex: a*, require: unambiguous}
  answers:
    linear and ambiguous: [S -> aS | aaS | ε, wrong aa, "two parse trees"]
    not linear, and unambiguous: [S -> aSa | a | ε, agrees, "a longer one might"]

a minimal DFA:
  block: {regex: ab*, require: minimal}
  answers:
    with no dead state: [[p a f, f b f], right]
    with a dead state: [[p a f, f b f, p b d, f a d, "d a,b d"], right]
    with two dead states: [[p a f, f b f, p b d, f a e], wrong, "they can be one state"]

a complete DFA over a class:
  block: {classes: {digit: 0-9}, regex: digit digit*, require: complete}
  answers:
    a missing rule: [[p digit f], wrong, "f has no rule for digit"]
    every rule: [[p digit f, f digit f], right]

a deterministic PDA:
  block: {grammar: S -> aSb | ab, require: dpda}
  answers:
    it guesses the middle:
      - ["p ,->$ q", "q a,->A q", "q ,-> r", "r b,A-> s", "s b,A-> s", "s ,$-> f"]
      - wrong
      - "In q, both"
    it waits for a b:
      - ["p ,->$ q", "q a,->A q", "q b,A-> s", "s b,A-> s", "s ,$-> f"]
      - agrees

a deterministic Turing machine:
  block: {regex: (a|b)*b(a|b)*, require: [tm, deterministic]}
  answers:
    it guesses a b: [["p a,b -> R p", p b -> R f], wrong, "p has more than one rule for b"]
    it takes the first: [[p a -> R p, p b -> R f], agrees]
