title: {en: A bit of everything, cs: Od každého něco}
story:
  en: >-
    This program has an equation, inequalities in both directions, a free variable $x_2$ and a
    nonpositive variable $x_3$.
  cs: >-
    Tato úloha obsahuje rovnici, nerovnice obou směrů, volnou proměnnou $x_2$ a nekladnou
    proměnnou $x_3$.
difficulty: 2
minimize: 2 x1 + x2 - 2 x3
subject_to:
  - x1 + x2 - x3 = 4
  - x1 - x2 >= 2
  - x1 + x3 <= 5
  - x1 >= 0
  - x3 <= 0
free: [x2]
show: [conversion, dual]
figures: []
