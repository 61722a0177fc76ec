title: {en: Many columns, cs: Mnoho sloupců}
story:
  en: >-
    There are many more variables than equations, so the basis matrix is much smaller than the
    tableau.
  cs: >-
    Proměnných je mnohem více než rovnic, takže matice báze je mnohem menší než celá tabulka.
difficulty: 2
maximize: 3 x1 + 5 x2 + 4 x3 + 2 x4 + 6 x5
subject_to:
  - x1 + 2 x2 + x3 + x4 + 3 x5 <= 9
  - x1 + x2 + 2 x3 + x4 + x5 <= 8
  - x1, x2, x3, x4, x5 >= 0
method: revised
notation: {revised: maximizing}
