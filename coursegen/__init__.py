"""Teaching material for linear programming, from an exact solver."""
