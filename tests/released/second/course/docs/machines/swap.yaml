name: swap letters
source code: |
  # Swaps a and b, and ends the word with a dot.
  input: 'abc'
  blank: ' '
  start state: swap
  synonyms:
    finish: {write: '.', L: end}
  table:
    swap:
      a: {write: b, R}
      b: {write: a, R: swap}
      [c, d]: R
      ' ': finish
    end:
positions:
  swap: {x: 400.5, y: 250, fixed: false}
  end: {x: 100, y: 250}
