site_name: fsmdocs
site_description: Automata, grammars and Turing machines, step by step
docs_dir: content

theme:
  name: material
  features: [navigation.sections, navigation.footer, content.code.copy, toc.integrate]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: deep purple
      toggle: {icon: material/weather-night, name: Switch to dark}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: deep purple
      toggle: {icon: material/weather-sunny, name: Switch to light}

plugins:
  - search
  - offline
  - fsmdocs:
      zip: fsmdocs-site.zip

markdown_extensions:
  - admonition
  - attr_list
  - fsmdocs.math
  - pymdownx.details
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true}

validation:
  anchors: warn
  omitted_files: warn

nav:
  - Home: index.md
  - Course:
      - course/dfas.md
      - course/invariants.md
      - course/nondeterminism.md
      - course/subset-construction.md
      - course/exponential-case.md
      - course/regular-expressions.md
      - course/closure.md
      - course/minimization.md
      - course/pumping-lemma.md
      - course/grammars.md
      - course/normal-form.md
      - course/pushdown-automata.md
      - course/turing-machines.md
      - course/computability.md
  - Manual:
      - manual/start.md
      - manual/gallery.md
      - manual/gallery-context-free.md
      - manual/gallery-turing.md
      - manual/gallery-activities.md
      - manual/blocks.md
      - manual/verdicts.md
      - manual/forms.md
      - manual/regexes.md
      - manual/files.md
      - manual/options.md
      - manual/commands.md
      - manual/publishing.md
      - manual/python.md
      - manual/speed.md
      - manual/architecture.md
