# Metric threads on a lathe with an inch lead screw. Run it with: gearbox teeth change-gears FILE
name: Metric threads
leadscrew: 8tpi
thread: [0.5, 0.7, 0.75, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.5, 3]   # a bare number is a pitch in mm
gears: [20, 20, 21, 25, 30, 35, 38, 40, 45, 50, 55, 60, 65, 70, 75]   # there are two of 20 teeth
diametral-pitch: 20/in
stud-diameter: 16 mm   # a gear must miss the next stud
centre: 110 mm         # from the spindle to the lead screw
