# No stages of 2, 3 or 4 pairs multiply to 14, so the formula must overlap:
# some speeds have two routes, and both must meet the tolerance.
name: Boring mill
speeds: 14
min: 20 rpm
max: 400 rpm
# formula: 3(1)3(3)2(5)   # would hold it to three stages
