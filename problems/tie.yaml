title: {en: A tie, cs: Shodné podíly}
story:
  en: >-
    Look closely at the first ratio test, and at its consequence for the next tableau.
  cs: >-
    Všimněte si prvního podílového testu a jeho důsledku pro další tabulku.
difficulty: 1
maximize: 2 x1 + x2
subject_to:
  - x1 - x2 <= 2
  - 2 x1 - x2 <= 4
  - x2 <= 4
  - x1, x2 >= 0
