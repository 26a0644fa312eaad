"""What a submitted machine takes from the task, where its own file does not say."""
