title: {en: Dividing a whole, cs: Dělení celku}
story:
  en: >-
    One hectare is divided among three crops, whose yields are in the ratio 1 : 2 : 3.
  cs: >-
    Jeden hektar dělíme mezi tři plodiny, jejichž výnosy jsou v poměru 1 : 2 : 3.
difficulty: 1
maximize: x1 + 2 x2 + 3 x3
subject_to:
  - x1 + x2 + x3 = 1
  - x1, x2, x3 >= 0
figures: [orthant]
