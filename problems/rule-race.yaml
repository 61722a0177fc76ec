title: {en: A race of rules, cs: Závod pravidel}
story:
  en: >-
    All three variables improve the objective at the start, so the pivot rule has a real choice.
  cs: >-
    Na začátku zlepšují účelovou funkci všechny tři proměnné, takže pivotovací pravidlo má
    opravdu z čeho vybírat.
difficulty: 2
maximize: 2 x1 + 4 x2 + 3 x3
subject_to:
  - x1 + 4 x2 + x3 <= 8
  - x1 + x2 + 2 x3 <= 9
  - x1, x2, x3 >= 0
rule: steepest-edge
show: [rules]
