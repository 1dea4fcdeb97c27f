# A pillar drill. The step is given in place of the top speed, and the series follows from it.
name: Pillar drill
speeds: 6
min: 112 rpm
step: 1.25        # within 1 % of the standard step 1.259, so the targets are 112, 140, 180 ... 355
motor: 1440 rpm   # a belt drives the first shaft; the pulleys are chosen with the teeth
power: 3 kW
