"""One file a construction: its result, and the steps that explain it."""
