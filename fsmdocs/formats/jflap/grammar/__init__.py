"""JFLAP's grammars."""
