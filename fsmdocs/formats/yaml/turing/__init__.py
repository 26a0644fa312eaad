"""Turing machines in YAML and JSON."""
