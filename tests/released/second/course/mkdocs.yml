site_name: Computation
site_dir: cs102
theme: {name: material, font: false}
plugins:
  - fsmdocs:
      downloads: true
      max_symbols: 1000
      max_productions: 1000
      max_word_length: 1000
      max_parse_steps: 2000000
      max_compared_words: 100000
      max_machine_steps: 20000
