"""Grammars in YAML and JSON."""
