"""Machines and regular expressions as values, and what can be asked of them."""
