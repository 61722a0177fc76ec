"""Turns solutions into document trees, in any language."""
