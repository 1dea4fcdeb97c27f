# A carrier on a carrier: a fairground ride whose cars ride on spiders that ride on the main arm.
# Each mesh turns relative to the innermost carrier of its two gears.
name: Carrier on a carrier
gears:
  A: {teeth: 90, shaft: frame}
  B: {teeth: 30, shaft: spider}
  C: {teeth: 40, shaft: arm}      # fixed to the arm, about the spider's axis
  D: {teeth: 20, shaft: car}
carriers: {spider: arm, car: spider}
meshes: [[A, B], [C, D]]
speeds: {arm: 5}
output: car
