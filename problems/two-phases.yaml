title: {en: A lower limit, cs: Dolní mez}
story:
  en: >-
    The two variables must add up to at least 3, and two more constraints keep them in check.
  cs: >-
    Součet obou proměnných musí být alespoň 3 a další dvě omezení brání jejich růstu.
difficulty: 2
maximize: 3 x1 + x2
subject_to:
  - x1 + x2 >= 3
  - x1 - x2 <= 1
  - x1 + 2 x2 <= 10
  - x1, x2 >= 0
notation: {layout: grid}
