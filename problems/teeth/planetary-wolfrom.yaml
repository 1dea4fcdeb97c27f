# A compact actuator: the sun drives, one ring is held, and the other turns slowly.
# Run it with: gearbox teeth planetary FILE
name: Two-ring actuator
layout: wolfrom
reduction: 60
tolerance: 2 %          # the smallest set within 2 %, and not the most exact one
direction: same
planets: 3
min-teeth: 17
module: 0.8 mm
max-ring-diameter: 90 mm
