"""Regular expressions in YAML and JSON."""
