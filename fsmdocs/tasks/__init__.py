"""What a student is asked for, the words to try, and marking. Pages and `grade` both use it."""
