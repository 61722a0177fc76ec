title: Benchmark
questions:
  - id: q1
    problem:
      random: {variables: 2, constraints: 3}
      require: {outcome: optimal, pivots: 2..3, max_denominator: 6}
    ask: {solution: 3, value: 1, dual: 2}
    figure: true
  - id: q2
    problem:
      random: {variables: 2, constraints: 2}
      require: {pivots: 2}
    ask: {solution: 3, value: 1}
    figure: true
  - id: q3
    problem:
      random: {variables: 2, constraints: 3}
      require: {phase_one: true}
    ask: {status: 1, solution: 3}
    figure: true
  - id: q4
    problem:
      parameters: {a: 2..19, b: 10..60, c: 4..9}
      maximize: a x1 + 3 x2
      subject_to: ["x1 + 2 x2 <= b", "x1 <= c", "x1, x2 >= 0"]
    ask: {status: 1, value: 2}
    figure: true
