"""Figures. `requests` says what to show; nothing is laid out or painted until it is drawn."""
