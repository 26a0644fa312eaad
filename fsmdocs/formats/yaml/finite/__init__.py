"""Finite automata in YAML and JSON."""
