# A lathe headstock, sized for its motor.
name: Lathe headstock
speeds: 12
min: 25 rpm
max: 600 rpm
motor: 1440 rpm
power: 2.25 kW
material: C45       # or 15Ni2Cr1Mo15, or 40Ni2Cr1Mo28
module: per-stage   # uniform gives every stage the largest module: fewer cutters, half as much mass again
objective: mass     # or centre-distance, teeth, deviation
