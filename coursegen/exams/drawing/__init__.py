"""Finding problems that meet the requirements of a question."""
