title: {en: Four columns, cs: Čtyři sloupce}
story:
  en: >-
    Two equations in four unknowns leave few enough choices of a basis to try them all.
  cs: >-
    Dvě rovnice o čtyřech neznámých dávají tak málo možností, jak zvolit bázi, že je lze
    vyzkoušet všechny.
difficulty: 1
maximize: x1 + 3 x2 + 5 x3 + x4
subject_to:
  - x1 + x2 + 2 x3 = 4
  - x2 + 2 x3 + x4 = 2
  - x1, x2, x3, x4 >= 0
show: [bases]
