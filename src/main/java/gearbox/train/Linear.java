package gearbox.train;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;

/** Σ aᵢ·xᵢ + c in exact fractions. No term has a coefficient of zero. As an equation, it equals zero. */
record Linear<X>(Map<X, BigFraction> terms, BigFraction constant) {

    static <X> Linear<X> zero() {
        return new Linear<>(Map.of(), BigFraction.ZERO);
    }

    static <X> Linear<X> of(X unknown) {
        return new Linear<>(Map.of(unknown, BigFraction.ONE), BigFraction.ZERO);
    }

    /** The equation x = value. */
    static <X> Linear<X> fixing(X unknown, BigFraction value) {
        return of(unknown).plus(value.negate());
    }

    boolean isConstant() {
        return terms.isEmpty();
    }

    BigFraction coefficient(X unknown) {
        return terms.getOrDefault(unknown, BigFraction.ZERO);
    }

    Linear<X> plus(BigFraction value) {
        return new Linear<>(terms, constant.add(value));
    }

    Linear<X> plus(BigFraction factor, X unknown) {
        return plus(factor, of(unknown));
    }

    Linear<X> plus(BigFraction factor, Linear<X> other) {
        Map<X, BigFraction> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((unknown, coefficient) -> {
            BigFraction total = coefficient(unknown).add(factor.multiply(coefficient));
            if (Exact.isZero(total)) {
                sum.remove(unknown);
            } else {
                sum.put(unknown, total);
            }
        });
        return new Linear<>(Collections.unmodifiableMap(sum), constant.add(factor.multiply(other.constant)));
    }
}
