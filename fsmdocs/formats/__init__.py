"""Machines as text: YAML, JSON and JFLAP."""
