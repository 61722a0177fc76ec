# Only the objective is required. Copy this file to start a problem of your own.
title: {en: Two constraints, cs: Dvě omezení}
maximize: 2 x1 + x2
subject_to:
  - x1 - x2 <= 2
  - -2 x1 + x2 <= 1
  - x1, x2 >= 0
