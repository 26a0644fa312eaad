"""One file a command. Each returns whether the answer is yes."""
