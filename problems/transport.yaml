title: {en: Two mills and three towns, cs: Dva mlýny a tři města}
story:
  en: >-
    The upper mill has 30 tonnes of flour and the lower mill 20. Towns A, B and C need 15, 25
    and 10 tonnes. Carrying a tonne to A, B and C costs €4, €6 and €9 from the upper mill, and
    €5, €3 and €7 from the lower. How can all the flour be delivered most cheaply?
  cs: >-
    Horní mlýn má 30 tun mouky a dolní 20 tun. Města A, B a C potřebují 15, 25 a 10 tun. Doprava
    tuny do A, B a C stojí z horního mlýna 4 €, 6 € a 9 €, z dolního 5 €, 3 € a 7 €. Jak rozvézt
    všechnu mouku co nejlevněji?
difficulty: 3
minimize: 4 x1 + 6 x2 + 9 x3 + 5 x4 + 3 x5 + 7 x6
subject_to:
  - constraint: x1 + x2 + x3 = 30
    meaning: {en: upper mill, cs: horní mlýn}
    unit: t
  - constraint: x4 + x5 + x6 = 20
    meaning: {en: lower mill, cs: dolní mlýn}
    unit: t
  - constraint: x1 + x4 = 15
    meaning: {en: town A, cs: město A}
    unit: t
  - constraint: x2 + x5 = 25
    meaning: {en: town B, cs: město B}
    unit: t
  - constraint: x3 + x6 = 10
    meaning: {en: town C, cs: město C}
    unit: t
  - x1, x2, x3, x4, x5, x6 >= 0
unit: €
model: true
meanings:
  x1: {en: tonnes from the upper mill to A, cs: počet tun z horního mlýna do A}
  x2: {en: tonnes from the upper mill to B, cs: počet tun z horního mlýna do B}
  x3: {en: tonnes from the upper mill to C, cs: počet tun z horního mlýna do C}
  x4: {en: tonnes from the lower mill to A, cs: počet tun z dolního mlýna do A}
  x5: {en: tonnes from the lower mill to B, cs: počet tun z dolního mlýna do B}
  x6: {en: tonnes from the lower mill to C, cs: počet tun z dolního mlýna do C}
