title: {en: Covering two demands, cs: Pokrytí dvou požadavků}
story:
  en: >-
    Three activities with positive costs must together cover two demands.
  cs: >-
    Tři činnosti s kladnými cenami mají společně pokrýt dva požadavky.
difficulty: 2
minimize: 3 x1 + 4 x2 + 8 x3
subject_to:
  - x1 + 2 x2 + x3 >= 5
  - x1 + x2 + 3 x3 >= 4
  - x1, x2, x3 >= 0
method: dual
notation: {dual: matrix}
figures: []
