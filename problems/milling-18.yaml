# A milling machine in alloy steel. Its fine step leaves a tolerance of only 1.9 %.
name: Milling machine
speeds: 18
min: 35 rpm       # the standard targets run from 35.5 to 670
max: 650 rpm
motor: 1440 rpm
power: 3.75 kW
material: 40Ni2Cr1Mo28
