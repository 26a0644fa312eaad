"""From a block in a page to its figure: the keys, the Markdown extension and the MkDocs plugin."""
