# A slow rotary table. Two sliding stages cannot reduce 450 rpm to 16, so a fixed pair follows them.
name: Rotary table
speeds: 6
min: 16 rpm
max: 50 rpm
input: 450 rpm       # a direct drive
arrangement: 3x2x1   # pairs in each stage; 1 is a fixed pair
