"""The pumping lemma for regular languages."""
