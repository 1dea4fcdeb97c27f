# A compound train: gears on one shaft turn together. A fifth of the power is lost on the way.
name: Three-stage step-up train
gears:
  A: {teeth: 60, shaft: input}
  B: {teeth: 40, shaft: second}
  C: {teeth: 50, shaft: second}
  D: {teeth: 25, shaft: third}
  E: {teeth: 30, shaft: third}
  F: {teeth: 24, shaft: output}
meshes: [[A, B], [C, D], [E, F]]
speeds: {input: 100}
powers: {input: 1.5}            # kW put in
efficiency: 80 %
