title: {en: Two slanting walls, cs: Dvě šikmé stěny}
story:
  en: >-
    Each constraint limits one variable in terms of the other.
  cs: >-
    Každá z obou nerovnic udává pro jednu proměnnou horní mez, která závisí na druhé.
difficulty: 1
maximize: x1 + 2 x2
subject_to:
  - -x1 + x2 <= 2
  - x1 - 2 x2 <= 2
  - x1, x2 >= 0
