package gearbox.train;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Sparse linear equations, brought to echelon form one at a time. Speeds, torques and missing teeth are all found by it.
 *
 * <p>Each row is solved for its pivot and holds no pivot of an earlier row.
 */
final class LinearSystem<X> {
    private final List<Row<X>> rows = new ArrayList<>();
    private final Map<X, Integer> rowOfPivot = new HashMap<>();
    private final Map<X, Integer> usesToCome = new HashMap<>();

    /** What an equation says, next to those before it. */
    enum Verdict {
        NEW,
        IMPLIED,
        CONTRADICTED
    }

    /** An equation in which the pivot has the coefficient −1. */
    private record Row<X>(X pivot, Linear<X> equation) {}

    /** The system of equations that agree. The shortest are taken first, which keeps the rows short. */
    static <X> LinearSystem<X> of(Collection<Linear<X>> equations) {
        LinearSystem<X> system = new LinearSystem<>();
        system.expect(equations);
        equations.stream()
                .sorted(Comparator.comparingInt(equation -> equation.terms().size()))
                .forEach(system::add);
        return system;
    }

    LinearSystem<X> copy() {
        LinearSystem<X> copy = new LinearSystem<>();
        copy.rows.addAll(rows);
        copy.rowOfPivot.putAll(rowOfPivot);
        return copy;
    }

    /** Tells of equations to come. Pivots are then chosen that few of them hold, which keeps the rows short. */
    void expect(Collection<Linear<X>> equations) {
        equations.forEach(each -> each.terms().keySet().forEach(unknown -> usesToCome.merge(unknown, 1, Integer::sum)));
    }

    /** Takes the equation in if it is new. */
    Verdict add(Linear<X> equation) {
        equation.terms().keySet().forEach(unknown -> usesToCome.computeIfPresent(unknown, (same, uses) -> uses - 1));
        Linear<X> rest = reduce(equation);
        if (rest.isConstant()) return Exact.isZero(rest.constant()) ? Verdict.IMPLIED : Verdict.CONTRADICTED;
        X pivot =
                Collections.min(rest.terms().keySet(), Comparator.comparing(each -> usesToCome.getOrDefault(each, 0)));
        BigFraction scale = rest.coefficient(pivot).reciprocal().negate();
        rowOfPivot.put(pivot, rows.size());
        rows.add(new Row<>(pivot, Linear.<X>zero().plus(scale, rest)));
        return Verdict.NEW;
    }

    int rank() {
        return rows.size();
    }

    /** The value of one unknown, if the equations fix it. */
    Optional<BigFraction> valueOf(X unknown) {
        return Optional.of(reduce(Linear.of(unknown)))
                .filter(Linear::isConstant)
                .map(Linear::constant);
    }

    /** Each of these unknowns in terms of those that are still free, by back substitution. */
    Map<X, Linear<X>> solve(Iterable<X> unknowns) {
        Map<X, Linear<X>> pivots = new HashMap<>();
        for (int i = rows.size() - 1; i >= 0; i--) {
            Row<X> row = rows.get(i);
            Linear<X> value = Linear.<X>zero().plus(row.equation().constant());
            for (Map.Entry<X, BigFraction> term : row.equation().terms().entrySet()) {
                X unknown = term.getKey();
                if (unknown.equals(row.pivot())) continue;
                value = value.plus(term.getValue(), pivots.getOrDefault(unknown, Linear.of(unknown)));
            }
            pivots.put(row.pivot(), value);
        }
        Map<X, Linear<X>> values = new LinkedHashMap<>();
        for (X unknown : unknowns) values.put(unknown, pivots.getOrDefault(unknown, Linear.of(unknown)));
        return values;
    }

    /** The values of those unknowns that the equations fix, in the order given. */
    Map<X, BigFraction> values(Iterable<X> unknowns) {
        Map<X, BigFraction> fixed = new LinkedHashMap<>();
        solve(unknowns).forEach((unknown, value) -> {
            if (value.isConstant()) fixed.put(unknown, value.constant());
        });
        return fixed;
    }

    /**
     * The places of the independent equations whose terms add up to those of the target. That sum is unique, so none of
     * them can be spared.
     */
    static <X> List<Integer> support(List<Linear<X>> independent, Linear<X> target) {
        Map<X, Linear<Integer>> columns = new LinkedHashMap<>();
        for (int i = 0; i < independent.size(); i++) {
            Integer weight = i;
            independent.get(i).terms().forEach((unknown, coefficient) -> {
                Linear<Integer> start = Linear.<Integer>zero().plus(target.coefficient(unknown));
                columns.put(unknown, columns.getOrDefault(unknown, start).plus(coefficient, weight));
            });
        }
        LinearSystem<Integer> weights = new LinearSystem<>();
        columns.values().forEach(weights::add);
        return weights.values(IntStream.range(0, independent.size()).boxed().toList()).entrySet().stream()
                .filter(weight -> !Exact.isZero(weight.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Removes the pivots, earliest first, since a row can bring in only later ones. */
    Linear<X> reduce(Linear<X> expression) {
        Linear<X> rest = expression;
        for (int next = earliestRow(rest); next < rows.size(); next = earliestRow(rest)) {
            Row<X> row = rows.get(next);
            rest = rest.plus(rest.coefficient(row.pivot()), row.equation());
        }
        return rest;
    }

    private int earliestRow(Linear<X> expression) {
        int earliest = rows.size();
        for (X unknown : expression.terms().keySet()) {
            earliest = Math.min(earliest, rowOfPivot.getOrDefault(unknown, earliest));
        }
        return earliest;
    }
}
