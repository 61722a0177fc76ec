title: {en: Three equations, cs: Tři rovnice}
story:
  en: >-
    Three nonnegative unknowns are tied by three equations.
  cs: >-
    Tři nezáporné neznámé jsou svázány třemi rovnicemi.
difficulty: 2
maximize: x1 + 3 x2 + x3
subject_to:
  - x1 + x2 + x3 = 6
  - x1 + 2 x2 = 4
  - 2 x1 + 3 x2 + x3 = 10
  - x1, x2, x3 >= 0
figures: []
