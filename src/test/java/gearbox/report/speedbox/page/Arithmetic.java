package gearbox.report.speedbox.page;

/** A pocket calculator for the sums that the report prints, such as "∛(2 × 83929 / (21 × 10 × 30))". */
final class Arithmetic {
    private String rest;

    private Arithmetic(String expression) {
        this.rest = expression.replace(" ", "").replace("·10⁶", "×1000000").replace("·10⁻⁶", "/1000000");
    }

    static double valueOf(String expression) {
        Arithmetic calculator = new Arithmetic(expression);
        double value = calculator.sum();
        if (!calculator.rest.isEmpty()) throw new AssertionError("cannot read " + calculator.rest);
        return value;
    }

    private double sum() {
        double value = product();
        if (take("+")) return value + sum();
        return take("−") ? value - product() : value;
    }

    private double product() {
        double value = power();
        while (rest.startsWith("×") || rest.startsWith("/")) {
            if (take("×")) value *= power();
            if (take("/")) value /= power();
        }
        return value;
    }

    private double power() {
        double base = operand();
        return Math.pow(base, take("²") ? 2 : take("³") ? 3 : 1);
    }

    private double operand() {
        if (take("∛")) return Math.cbrt(operand());
        if (take("√")) return Math.sqrt(operand());
        if (take("π")) return Math.PI;
        if (take("cos20°")) return Math.cos(Math.toRadians(20));
        if (take("(")) {
            double value = sum();
            if (!take(")")) throw new AssertionError("no closing bracket before " + rest);
            return value;
        }
        String number = rest.split("[^0-9.]", 2)[0];
        take(number);
        return Double.parseDouble(number);
    }

    private boolean take(String token) {
        boolean found = rest.startsWith(token);
        if (found) rest = rest.substring(token.length());
        return found;
    }
}
