title: {en: The cheapest feed, cs: Nejlevnější krmivo}
story:
  en: >-
    A kilogram of oats costs €2 and has 1 unit of protein and 2 units of fibre. A kilogram of peas
    costs €3 and has 3 units of protein and 1 unit of fibre. A ration needs at least 9 units of
    protein and 8 units of fibre. Find the cheapest ration.
  cs: >-
    Kilogram ovsa stojí 2 € a obsahuje 1 jednotku bílkovin a 2 jednotky vlákniny. Kilogram hrachu
    stojí 3 € a obsahuje 3 jednotky bílkovin a 1 jednotku vlákniny. Krmná dávka musí mít alespoň
    9 jednotek bílkovin a 8 jednotek vlákniny. Najděte nejlevnější dávku.
model: true   # students set up the program themselves
meanings:
  x1: {en: kilograms of oats, cs: množství ovsa v kilogramech}
  x2: {en: kilograms of peas, cs: množství hrachu v kilogramech}
minimize: 2 x1 + 3 x2
subject_to:
  - x1 + 3 x2 >= 9
  - 2 x1 + x2 >= 8
  - x1, x2 >= 0
difficulty: 2
