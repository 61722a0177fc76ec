title: {en: A cube with a corner cut off, cs: Krychle s uříznutým rohem}
story:
  en: >-
    A plane cuts one corner off a cube with edges of length 2.
  cs: >-
    Rovina odřezává jeden roh krychle o hraně délky 2.
difficulty: 1
maximize: x1 + 2 x2 + 3 x3
subject_to:
  - x1 <= 2
  - x2 <= 2
  - x3 <= 2
  - x1 + x2 + x3 <= 5
  - x1, x2, x3 >= 0
figures: [path]
