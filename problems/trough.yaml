title: {en: A trough, cs: Žlab}
story:
  en: >-
    Three inequalities in two free variables form a trough with a flat bottom.
  cs: >-
    Tři nerovnice o dvou volných proměnných tvoří žlab s plochým dnem.
difficulty: 2
maximize: x1 + x2
subject_to:
  - -x1 - x2 <= 1
  - -x2 <= 0
  - x1 - 2 x2 <= 2
method: vertex
start: [1, 2]
