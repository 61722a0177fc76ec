title: {en: No roof to start from, cs: Bez počáteční střechy}
story:
  en: >-
    No starting roof is given, so one has to be found first.
  cs: >-
    Počáteční střecha není zadána, a tak je třeba ji nejprve najít.
difficulty: 2
maximize: x1 + x2
subject_to:
  - x1 - x2 <= 2
  - -x1 + 2 x2 <= 2
  - x1 <= 4
method: roof
