"""From the document tree to HTML, LaTeX, PDF and terminal text."""
