site_name: fsmdocs
site_description: Finite automata, step by step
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
  - pymdownx.snippets:
      base_path: !relative $config_dir
      check_paths: true
  - pymdownx.superfences
  - toc: {permalink: true}

validation:
  anchors: warn
  omitted_files: warn
