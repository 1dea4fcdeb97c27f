package gearbox.series;

import gearbox.setting.Internal;
import java.math.BigDecimal;

/** The basic series of preferred numbers (ISO 3). Index 0 is 1, and each decade adds {@link #perDecade()}. */
@Internal
public enum PreferredNumbers {
    R5(5),
    R10(10),
    R20(20),
    R40(40),
    R80(80);

    private static final int[] R80_HUNDREDTHS = {
        100, 103, 106, 109, 112, 115, 118, 122, 125, 128, 132, 136, 140, 145, 150, 155, 160, 165, 170, 175,
        180, 185, 190, 195, 200, 206, 212, 218, 224, 230, 236, 243, 250, 258, 265, 272, 280, 290, 300, 307,
        315, 325, 335, 345, 355, 365, 375, 387, 400, 412, 425, 437, 450, 462, 475, 487, 500, 515, 530, 545,
        560, 580, 600, 615, 630, 650, 670, 690, 710, 730, 750, 775, 800, 825, 850, 875, 900, 925, 950, 975
    };

    private final int perDecade;

    PreferredNumbers(int perDecade) {
        this.perDecade = perDecade;
    }

    public int perDecade() {
        return perDecade;
    }

    /** The number at an index, exactly. */
    public BigDecimal at(int index) {
        int hundredths = R80_HUNDREDTHS[Math.floorMod(index, perDecade) * (R80.perDecade / perDecade)];
        return BigDecimal.valueOf(hundredths, 2 - Math.floorDiv(index, perDecade));
    }

    /** The index of the least number that is not below the value. */
    public int indexAtLeast(double value) {
        // No number strays from its ideal 10^(i/n) by as much as a step, so this starts below the answer.
        int index = (int) Math.floor(perDecade * Math.log10(value)) - 1;
        while (at(index).doubleValue() < value) index++;
        return index;
    }

    /** The index of the number that is nearest to the value by ratio. */
    public int indexNearest(double value) {
        int above = indexAtLeast(value);
        return value * value <= at(above - 1).multiply(at(above)).doubleValue() ? above - 1 : above;
    }

    /** The least number that is not below the value. */
    public double roundUp(double value) {
        return at(indexAtLeast(value)).doubleValue();
    }

    /** The name of every {@code stride}-th number from {@code first}, by the coarsest series that holds them all. */
    String nameOfDerived(int first, int stride) {
        for (PreferredNumbers coarse : values()) {
            int skip = perDecade / coarse.perDecade;
            if (first % skip == 0 && stride % skip == 0) {
                return stride == skip ? coarse.name() : coarse.name() + "/" + stride / skip;
            }
        }
        throw new AssertionError("a series holds its own numbers");
    }
}
