"""A student's machine: what it takes from the task where its file is silent, and its slips."""
