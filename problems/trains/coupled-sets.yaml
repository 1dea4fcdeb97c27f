# Two planetary sets that share shafts, so that the power splits between them.
name: Coupled planetary sets
gears:
  S1: {teeth: 30, shaft: input}
  P1: {teeth: 45, shaft: planet1}
  R1: {teeth: 120, internal: true, shaft: frame}
  S2: {teeth: 24, shaft: input}
  P2: {teeth: 48, shaft: planet2}
  R2: {teeth: 120, internal: true, shaft: link}
carriers: {planet1: link, planet2: output}    # the first carrier turns the second ring
meshes: [[S1, P1], [P1, R1], [S2, P2], [P2, R2]]
speeds: {input: 1500}
powers: {input: 7.5}
