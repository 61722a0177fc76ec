"""Exams: drawing the variants, printing the papers and grading the answers."""
