"""Lecture notes: Markdown chapters whose numbers, tableaus and figures come from the solver."""
