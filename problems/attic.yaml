title: {en: An attic, cs: Podkroví}
story:
  en: >-
    An attic has a floor, three sloping beams and a flat ceiling. We look for its highest
    points.
  cs: >-
    Podkroví má podlahu, tři šikmé trámy a rovný strop. Hledáme jeho nejvyšší body.
difficulty: 1
maximize: x2
subject_to:
  - -x1 + x2 <= 2
  - x1 + x2 <= 6
  - x2 <= 3
  - x1 + 2 x2 <= 8
  - -x2 <= 0
method: roof
start: [1, 2]
figures:
  - {kind: roofs, rows: [[1, 2], [1, 4], [2, 4]]}
  - {kind: roofs, rows: [[1, 4], [1, 3]]}
