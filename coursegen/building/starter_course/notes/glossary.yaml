- en: linear program
  cs: úloha lineárního programování
  definition:
    en: The task of maximizing or minimizing a linear function under linear constraints.
    cs: Úloha najít maximum nebo minimum lineární funkce při lineárních omezeních.
- en: feasible solution
  cs: přípustné řešení
  definition:
    en: A point $x$ that satisfies all the constraints.
    cs: Bod $x$, který splňuje všechna omezení.
