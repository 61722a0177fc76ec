title: {en: Three limits, cs: Tři meze}
story:
  en: >-
    Two activities share three resources.
  cs: >-
    Dvě činnosti se dělí o tři zdroje.
difficulty: 2
maximize: 2 x1 + 3 x2
subject_to:
  - x1 + x2 <= 4
  - x1 + 2 x2 <= 6
  - x2 <= 2
  - x1, x2 >= 0
show: [bases, sensitivity, {value-function: 2}]
figures: [degenerate]
