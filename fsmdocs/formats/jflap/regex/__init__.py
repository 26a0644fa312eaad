"""JFLAP's regular expressions."""
