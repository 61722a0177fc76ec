title: {en: Starting from upper bounds, cs: Začínáme od horních mezí}
story:
  en: >-
    Both variables have an upper bound and a positive cost, so the two bounds form a roof.
  cs: >-
    Obě proměnné mají horní mez a kladnou cenu, takže tyto dvě meze tvoří střechu.
difficulty: 1
maximize: x1 + 2 x2
subject_to:
  - x1 <= 6
  - x2 <= 6
  - x1 + x2 <= 8
  - -x1 + 2 x2 <= 4
method: roof
start: [1, 2]
