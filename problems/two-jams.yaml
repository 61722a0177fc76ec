title: {en: Two jams, cs: Dva džemy}
story:
  en: >-
    A batch of plain jam takes 1 crate of fruit and earns €20; a batch of extra jam takes 2
    crates and earns €40. There are 8 crates, and jars for 6 batches. Which plans earn the most?
  cs: >-
    Na várku běžného džemu padne 1 bedna ovoce a zisk z ní je 20 €; na várku výběrového padnou 2
    bedny a zisk je 40 €. K dispozici je 8 beden a sklenice na 6 várek. Které plány vynesou
    nejvíce?
difficulty: 1
maximize: 20 x1 + 40 x2
subject_to:
  - x1 + 2 x2 <= 8
  - x1 + x2 <= 6
  - x1, x2 >= 0
