title: {en: A pentagon, cs: Pětiúhelník}
story:
  en: >-
    Five inequalities in two free variables enclose a pentagon.
  cs: >-
    Pět nerovnic o dvou volných proměnných vymezuje pětiúhelník.
difficulty: 1
maximize: 2 x1 + 3 x2
subject_to:
  - -x1 <= 0
  - -x2 <= 0
  - x1 - x2 <= 3
  - x1 + x2 <= 7
  - -x1 + 2 x2 <= 8
method: vertex
start: [1, 2]
figures: [path, {kind: edge, step: 1}, cone]
