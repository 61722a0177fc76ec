title: {en: The joinery, cs: Truhlárna}
story:
  en: >-
    A joinery makes tables and benches. A table takes 2 boards and 1 hour of work and earns €40.
    A bench takes 1 board and 1 hour and earns €30. There are 10 boards and 8 hours to spare.
    What should the joinery make to earn the most?
  cs: >-
    Truhlárna vyrábí stoly a lavice. Na stůl potřebuje 2 desky a 1 hodinu práce a vydělá na něm
    40 €. Na lavici potřebuje 1 desku a 1 hodinu a vydělá na ní 30 €. K dispozici má 10 desek
    a 8 hodin. Co má vyrobit, aby vydělala co nejvíce?
meanings:
  x1: {en: the number of tables, cs: počet stolů}
  x2: {en: the number of benches, cs: počet lavic}
maximize: 40 x1 + 30 x2
subject_to:
  - 2 x1 + x2 <= 10
  - x1 + x2 <= 8
  - x1, x2 >= 0
show: [sensitivity]
