"""JFLAP's finite automata."""
