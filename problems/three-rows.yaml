title: {en: Three rows, cs: Tři řádky}
story:
  en: >-
    With three equations, the basis matrix is just large enough for its triangular factors to be
    of interest.
  cs: >-
    Při třech rovnicích je už matice báze dost velká na to, aby její trojúhelníkový rozklad stál
    za pozornost.
difficulty: 2
minimize: -4 x1 - 3 x2 - 2 x3
subject_to:
  - 2 x1 + x2 + x3 <= 8
  - x1 + x2 <= 5
  - x1 + 2 x2 + x3 <= 10
  - x1, x2, x3 >= 0
method: revised
notation: {factorization: true}
figures: []
