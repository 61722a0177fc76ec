title: {en: A quota, cs: Výrobní kvóta}
story:
  en: >-
    Two machines limit the output of two products, and the management demands at least 4 units
    in all.
  cs: >-
    Dva výrobky se vyrábějí na dvou strojích s omezenou kapacitou a vedení požaduje celkem
    alespoň 4 jednotky.
difficulty: 2
maximize: 2 x1 + x2
subject_to:
  - x1 + 2 x2 <= 4
  - 2 x1 + x2 <= 5
  - x1 + x2 >= 4
  - x1, x2 >= 0
