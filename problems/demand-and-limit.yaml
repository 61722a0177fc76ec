title: {en: A demand and a limit, cs: Požadavek a mez}
story:
  en: >-
    One constraint asks for enough output, and the other limits a resource.
  cs: >-
    Jedno omezení žádá dostatečnou výrobu, druhé omezuje spotřebu zdroje.
difficulty: 2
minimize: x1 + 2 x2
subject_to:
  - x1 + x2 >= 5
  - 2 x1 + x2 <= 4
  - x1, x2 >= 0
method: dual
