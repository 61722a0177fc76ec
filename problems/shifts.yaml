title: {en: Shifts at a help desk, cs: Směny na dispečinku}
story:
  en: >-
    A help desk needs at least 4 operators from midnight to 6:00, 8 from 6:00 to noon, 10 from
    noon to 18:00 and 7 from 18:00 to midnight. Shifts last twelve hours and start at midnight,
    6:00, noon and 18:00; they cost €150, €100, €120 and €160 an operator. Every day has the
    same roster. Which roster is cheapest?
  cs: >-
    Dispečink potřebuje od půlnoci do 6 hodin alespoň 4 operátory, od 6 hodin do poledne 8, od
    poledne do 18 hodin 10 a od 18 hodin do půlnoci 7. Směny jsou dvanáctihodinové a začínají o
    půlnoci, v 6 hodin, v poledne a v 18 hodin; jeden operátor na nich stojí po řadě 150 €, 100
    €, 120 € a 160 €. Rozpis je každý den stejný. Který rozpis je nejlevnější?
difficulty: 2
minimize: 150 x1 + 100 x2 + 120 x3 + 160 x4
subject_to:
  - constraint: x1 + x4 >= 4
    meaning: {en: night, cs: noc}
  - constraint: x1 + x2 >= 8
    meaning: {en: morning, cs: dopoledne}
  - constraint: x2 + x3 >= 10
    meaning: {en: afternoon, cs: odpoledne}
  - constraint: x3 + x4 >= 7
    meaning: {en: evening, cs: večer}
  - x1, x2, x3, x4 >= 0
method: dual
unit: €
model: true
meanings:
  x1: {en: operators who start at midnight, cs: počet operátorů nastupujících o půlnoci}
  x2: {en: 'operators who start at 6:00', cs: počet operátorů nastupujících v 6 hodin}
  x3: {en: operators who start at noon, cs: počet operátorů nastupujících v poledne}
  x4: {en: 'operators who start at 18:00', cs: počet operátorů nastupujících v 18 hodin}
