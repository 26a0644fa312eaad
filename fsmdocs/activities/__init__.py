"""Views in which the reader acts, and a script answers."""
