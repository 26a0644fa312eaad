# The other values of `show` for each view.
diagram:
  names: [graph, state-diagram, transition-diagram, transition-graph]
table:
  names: [transition-table, state-table]
nfa-to-dfa:
  names: [subset, subsets, subset-construction, powerset, power-set, powerset-construction,
    determinize, determinise, determinization, determinisation, to-dfa, ndfa-to-dfa, NFA → DFA,
    nfa2dfa]
remove-epsilon:
  names: [epsilon-removal, epsilon-elimination, eliminate-epsilon, remove-epsilons, remove-ε,
    ε-removal, remove-lambda, lambda-removal]
minimize:
  names: [minimise, minimization, minimisation, minimal, minimal-dfa, minimize-dfa, min]
regex-to-nfa:
  names: [thompson, thompson-construction, thompsons-construction, re-to-nfa]
to-regex:
  names: [state-elimination, gnfa, dfa-to-regex, nfa-to-regex, fa-to-regex, to-re]
concat:
  beside: 'with: {regex: b}'
  names: [concatenation, concatenate]
star:
  names: [kleene-star, kleene-closure]
complement:
  names: [complementation]
intersection:
  beside: 'with: {regex: b}'
  names: [intersect]
difference:
  beside: 'with: {regex: b}'
  names: [minus]
reverse:
  names: [reversal]
equivalence:
  beside: 'with: {regex: b}'
  names: [equivalent, compare]
run:
  names: [simulate, simulation, trace]
exercise:
  names: [quiz, practice]
