title: {en: Feeding a pony, cs: Krmná dávka pro poníka}
story:
  en: >-
    A pony needs at least 8 units of energy, 6 of protein and 9 of fibre a day. A scoop of grain
    costs 40 cents and gives 2 units of energy, 1 of protein and 1 of fibre. A scoop of hay
    pellets costs 30 cents and gives 1, 1 and 3 units. What is the cheapest daily ration?
  cs: >-
    Poník potřebuje denně alespoň 8 jednotek energie, 6 jednotek bílkovin a 9 jednotek vlákniny.
    Odměrka zrní stojí 40 centů a dodá 2 jednotky energie, 1 jednotku bílkovin a 1 jednotku
    vlákniny. Odměrka senných granulí stojí 30 centů a dodá po řadě 1, 1 a 3 jednotky. Která
    denní dávka je nejlevnější?
difficulty: 1
minimize: 40 x1 + 30 x2
subject_to:
  - constraint: 2 x1 + x2 >= 8
    meaning: {en: energy, cs: energie}
  - constraint: x1 + x2 >= 6
    meaning: {en: protein, cs: bílkoviny}
  - constraint: x1 + 3 x2 >= 9
    meaning: {en: fibre, cs: vláknina}
  - x1, x2 >= 0
method: dual
model: true
meanings:
  x1: {en: scoops of grain, cs: počet odměrek zrní}
  x2: {en: scoops of hay pellets, cs: počet odměrek granulí}
