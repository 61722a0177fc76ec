title: {en: Two beams and a floor, cs: Dva trámy a podlaha}
story:
  en: >-
    Two sloping beams bound a region from above, and a sloping floor bounds it from below. No
    starting roof is given.
  cs: >-
    Oblast je shora ohraničena dvěma šikmými trámy a zdola šikmou podlahou. Počáteční střecha
    není zadána.
difficulty: 2
maximize: x2
subject_to:
  - -2 x1 + x2 <= 1
  - -x1 + x2 <= 2
  - -x1 - x2 <= -4
method: roof
