"""The largest input that is accepted. docs/limits.md explains each."""

FILE_BYTES = 16 * 2**20
NESTING = 50
DIGITS = 1_000
EXPONENT = 1_000
VARIABLES = 500
CONSTRAINTS = 1_000
PIVOTS = 10_000
BASES = 500
VARIANTS = 10_000
