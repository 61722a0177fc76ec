title: {en: Twin equations, cs: Dvě podobné rovnice}
story:
  en: >-
    The two equations differ in a single sign.
  cs: >-
    Rovnice se od sebe liší jediným znaménkem.
difficulty: 2
maximize: x1 + 2 x2 + 3 x3
subject_to:
  - x1 + x2 + x3 = 3
  - x1 + x2 - x3 = 3
  - x1, x2, x3 >= 0
figures: []
