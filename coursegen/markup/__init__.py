"""Markdown with LaTeX formulas, read into the document tree."""
