"""JFLAP's pushdown automata."""
