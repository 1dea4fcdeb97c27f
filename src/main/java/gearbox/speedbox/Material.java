package gearbox.speedbox;

import gearbox.setting.Internal;
import java.util.Arrays;
import java.util.List;

/** The steels of the handbook method. */
@Internal
public enum Material {
    C45("C45", 30, 30),
    NICKEL_15("15Ni2Cr1Mo15", 80, 40),
    NICKEL_40("40Ni2Cr1Mo28", 100, 55),
    /** For shafts only. */
    C14("C14", 0, 25);

    private final String designation;
    private final double gearConstant;
    private final double shearStress;

    Material(String designation, double gearConstant, double shearStress) {
        this.designation = designation;
        this.gearConstant = gearConstant;
        this.shearStress = shearStress;
    }

    static List<Material> forGears() {
        return Arrays.stream(values()).filter(steel -> steel.gearConstant > 0).toList();
    }

    public String designation() {
        return designation;
    }

    /** M in the formula for the module, in N/mm². */
    public double gearConstant() {
        return gearConstant;
    }

    /** τ, the shear stress allowed in a shaft, in N/mm². */
    public double shearStress() {
        return shearStress;
    }
}
