title: {en: Melting scrap, cs: Tavba ze šrotu}
story:
  en: >-
    A foundry must melt exactly 100 kg of an alloy that is at least 70% copper. It can buy scrap
    wire (90% copper, €7 a kilogram), old taps (60%, €5) and filings (50%, €4), but only 20 kg
    of filings are on offer. Nothing is lost in melting. Which mixture is cheapest?
  cs: >-
    Slévárna má natavit přesně 100 kg slitiny s alespoň 70 % mědi. Může koupit odpadní drát (90 %
    mědi, 7 € za kilogram), staré kohoutky (60 %, 5 €) a piliny (50 %, 4 €), pilin je však k
    mání jen 20 kg. Při tavbě se nic neztrácí. Která směs je nejlevnější?
difficulty: 2
minimize: 7 x1 + 5 x2 + 4 x3
subject_to:
  - constraint: x1 + x2 + x3 = 100
    meaning: {en: total weight, cs: celková hmotnost}
    unit: kg
  - constraint: 0.9 x1 + 0.6 x2 + 0.5 x3 >= 70
    meaning: {en: copper, cs: měď}
    unit: kg
  - constraint: x3 <= 20
    meaning: {en: filings, cs: piliny}
    unit: kg
  - x1, x2, x3 >= 0
unit: €
model: true
figures: []
meanings:
  x1: {en: kilograms of wire, cs: hmotnost drátu v kilogramech}
  x2: {en: kilograms of taps, cs: hmotnost kohoutků v kilogramech}
  x3: {en: kilograms of filings, cs: hmotnost pilin v kilogramech}
