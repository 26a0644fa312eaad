# Each spelling, with the keys of `beside`, has the language of `plain`.
- plain: a|b
  spellings: ['a \cup b', 'a \mid b', a∣b, '[ab]', '[a-b]', '{a,b}', '$\mathtt{a} \cup \, b$']
- plain: ab
  spellings: [a∘b, 'a \cdot b', 'a \circ b', '(?:ab)', '\left(ab\right)']
- plain: a*
  spellings: [a^*, 'a^{*}', 'a^\ast', a∗]
- plain: aa*
  spellings: [a^+, 'a^{+}', 'a{1,}']
- plain: aaa
  spellings: [a^3, 'a^{3}', a³, 'a{3}']
- plain: aa|aaa|aaaa
  spellings: ['a{2,4}']
- plain: ε|a|aa
  spellings: ['a{,2}']
- plain: ε|a
  spellings: ['\epsilon|a', '\varepsilon|a', '\lambda|a']
- plain: a
  spellings: ['a|{}', 'a|\emptyset', 'a|\varnothing', '(ø)|a']
- plain: ab|ba|ε
  spellings: ['{ab, ba, ε}']
- plain: 0|1|2|3|4|5|6|7|8|9
  spellings: ['[0-9]', '{0,...,9}', '\d', '[[:digit:]]']
- plain: α|\ |\*
  spellings: ['\alpha|[ *]']
- plain: 0|1|2
  beside: {classes: {digit: 0-2}}
  spellings: [digit, '{digit}', ⟨digit⟩]
- plain: a|b|0|\-
  beside: {alphabet: [a, b, '0', '-']}
  spellings: ['\Sigma', ∑, '\S', '\w|\W']
- plain: a|b
  beside: {alphabet: [a, b, '0']}
  spellings: ['[a-z]', '[^0]', 'Σ−{0}', '\D', '[[:alpha:]]']
- plain: '\n|\t|\r'
  beside: {alphabet: [a, "\n", "\t", "\r"]}
  spellings: ['\s']
- plain: 1|ε
  spellings: ['1{0,1}']
- plain: '000000000000000000000'
  spellings: [0^21]
