# Transtecno's service factors, which also serve where a maker prints none.
title: Transtecno's service factors

tables:
  duty_factor:
    title: Service factor
    source: Transtecno CL catalogue, Service factor
    axes:
      - {name: class, at: [A, B, C]}
      - {name: a day, unit: h, at: [4, 8, 16, 24], read: step}
      - {name: starts, unit: /h, at: [2, 4, 8, 16, 32, 63, 125, 250, 500], read: step, past_end: hold}
    values:
      - - [0.8, 0.8, 0.9, 0.9, 1.0, 1.1, 1.1, 1.2, 1.2]
        - [1.0, 1.0, 1.1, 1.1, 1.3, 1.3, 1.3, 1.3, 1.3]
        - [1.3, 1.3, 1.3, 1.3, 1.5, 1.5, 1.5, 1.5, 1.5]
        - [1.5, 1.5, 1.5, 1.5, 1.8, 1.8, 1.8, 1.8, 1.8]
      - - [1.0, 1.0, 1.0, 1.0, 1.3, 1.3, 1.3, 1.3, 1.3]
        - [1.3, 1.3, 1.3, 1.3, 1.5, 1.5, 1.5, 1.5, 1.5]
        - [1.5, 1.5, 1.5, 1.5, 1.8, 1.8, 1.8, 1.8, 1.8]
        - [1.8, 1.8, 1.8, 1.8, 2.2, 2.2, 2.2, 2.2, 2.2]
      - - [1.3, 1.3, 1.3, 1.3, 1.5, 1.5, 1.5, 1.5, 1.5]
        - [1.5, 1.5, 1.5, 1.5, 1.8, 1.8, 1.8, 1.8, 1.8]
        - [1.8, 1.8, 1.8, 1.8, 2.2, 2.2, 2.2, 2.2, 2.2]
        - [2.2, 2.2, 2.2, 2.2, 2.5, 2.5, 2.5, 2.5, 2.5]
