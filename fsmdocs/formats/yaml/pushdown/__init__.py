"""Pushdown automata in YAML and JSON."""
