title: {en: Around the origin, cs: Kolem počátku}
story:
  en: >-
    The feasible region surrounds the origin, so its vertices have coordinates of both signs.
  cs: >-
    Množina přípustných řešení obklopuje počátek, takže její vrcholy mají souřadnice obou
    znamének.
difficulty: 1
maximize: x1 + 2 x2
subject_to:
  - -x1 - x2 <= 3
  - x1 - x2 <= 3
  - x1 + x2 <= 5
  - -2 x1 + x2 <= 2
method: vertex
start: [1, 2]
