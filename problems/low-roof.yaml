title: {en: A gable and a floor, cs: Štít a podlaha}
story:
  en: >-
    Two beams form a gable, and the third constraint is a sloping floor.
  cs: >-
    Dva trámy tvoří štít a třetím omezením je šikmá podlaha.
difficulty: 2
maximize: x2
subject_to:
  - -x1 + x2 <= 1
  - x1 + x2 <= 3
  - x1 - 2 x2 <= -5
method: roof
start: [1, 2]
