title: {en: Two rows, cs: Dva řádky}
story:
  en: >-
    With two equations, every linear system of the revised method can be solved in the head.
  cs: >-
    Při dvou rovnicích lze každou soustavu revidované metody vyřešit zpaměti.
difficulty: 1
minimize: -3 x1 - 2 x2
subject_to:
  - x1 + x2 <= 6
  - 2 x1 + x2 <= 8
  - x1, x2 >= 0
method: revised
