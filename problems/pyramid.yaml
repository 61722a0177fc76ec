title: {en: A pyramid, cs: Jehlan}
story:
  en: >-
    Four sloping faces of a square pyramid meet at its apex, where we start.
  cs: >-
    Čtyři boční stěny čtyřbokého jehlanu se stýkají v jeho hlavním vrcholu, z něhož vycházíme.
difficulty: 3
maximize: 3 x1 + x2 + x3
subject_to:
  - -x1 + x3 <= 1
  - -x2 + x3 <= 1
  - x1 + x3 <= 1
  - x2 + x3 <= 1
  - -x3 <= 0
method: vertex
rule: bland
start: [1, 2, 4]
