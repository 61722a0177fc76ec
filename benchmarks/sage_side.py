"""Runs in Sage's own environment: reads programs, prints the seconds for each and its steps."""

import gc
import json
import sys
import time

import sage.all__sagemath_polyhedra  # noqa: F401
from sage.numerical.interactive_simplex_method import InteractiveLPProblemStandardForm

programs = json.load(sys.stdin)
InteractiveLPProblemStandardForm([[1]], [1], [1]).run_simplex_method()
gc.freeze()
gc.set_threshold(50_000)
start = time.perf_counter()
texts = [str(InteractiveLPProblemStandardForm(*data).run_simplex_method()) for data in programs]
seconds = time.perf_counter() - start
print(json.dumps([seconds, sum(text.count("Entering:") for text in texts)]))
