title: {en: The pottery, cs: Hrnčířská dílna}
story:
  en: >-
    A potter earns €3 on a mug, €3 on a bowl and €5 on a jug. They take 1, 1 and 2 kg of clay,
    and 1, 2 and 1 places in the kiln. There are 14 kg of clay and 10 places. What should the
    potter make?
  cs: >-
    Hrnčíř vydělá 3 € na hrnku, 3 € na misce a 5 € na džbánu. Spotřebuje na ně po řadě 1, 1 a 2
    kg hlíny a v peci zaberou 1, 2 a 1 místo. Hlíny má 14 kg a pec má 10 míst. Co má vyrobit?
difficulty: 1
maximize: 3 x1 + 3 x2 + 5 x3
subject_to:
  - constraint: x1 + x2 + 2 x3 <= 14
    meaning: {en: clay, cs: hlína}
    unit: kg
  - constraint: x1 + 2 x2 + x3 <= 10
    meaning: {en: places in the kiln, cs: místa v peci}
  - x1, x2, x3 >= 0
unit: €
model: true
notation: {layout: grid}
meanings:
  x1: {en: mugs, cs: počet hrnků}
  x2: {en: bowls, cs: počet misek}
  x3: {en: jugs, cs: počet džbánů}
