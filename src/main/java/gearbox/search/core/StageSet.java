package gearbox.search.core;

import gearbox.search.core.FloorTable.Price;
import gearbox.speedbox.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stages between the input and some shaft, in an order that is still open. */
public final class StageSet {
    final int size;
    /** Every Σ j·X that these stages can add. */
    final int[] offsets;
    /** Σ (3p − 2): their length along the shafts, in face widths. */
    final int faceWidths;

    final boolean hasFixedPair;
    /** One for each different term. */
    final Branch[] branches;

    private final Catalogue catalogue;
    private final @Nullable FloorTable[] floors = new FloorTable[Catalogue.PRICE_COUNT];
    private @Nullable Reach reach;

    /** One term taken as the last of the set's stages. */
    final class Branch {
        final Term term;
        final StageSet rest;
        final boolean admitted;
        private @Nullable ClusterTable table;
        private @Nullable ClusterTable anywhere;

        private Branch(Term term, StageSet rest) {
            this.term = term;
            this.rest = rest;
            this.admitted = catalogue.space.admits(rest.size, term);
        }

        ClusterTable table() {
            if (table == null) table = catalogue.table(term, rest.size == 0);
            return table;
        }

        /** A table with every head that the term could have, wherever it stands. */
        ClusterTable tableAnywhere() {
            if (anywhere == null) anywhere = catalogue.table(term, catalogue.space.admits(0, term));
            return anywhere;
        }
    }

    StageSet(Catalogue catalogue, List<Term> terms) {
        this.catalogue = catalogue;
        size = terms.size();
        offsets = offsetsOf(terms);
        hasFixedPair = terms.contains(Term.FIXED);
        int widths = 0;
        List<Branch> each = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Term term = terms.get(i);
            widths += 3 * term.pairs() - 2;
            if (terms.indexOf(term) == i) each.add(new Branch(term, catalogue.set(without(terms, term))));
        }
        faceWidths = widths;
        branches = each.toArray(new Branch[0]);
    }

    static List<Term> without(List<Term> terms, Term term) {
        List<Term> rest = new ArrayList<>(terms);
        rest.remove(term);
        return rest;
    }

    static int[] offsetsOf(List<Term> terms) {
        long bits = 1;
        for (Term term : terms) bits = term.spread(bits);
        int[] offsets = new int[Long.bitCount(bits)];
        for (int i = 0; i < offsets.length; i++, bits &= bits - 1) offsets[i] = Long.numberOfTrailingZeros(bits);
        return offsets;
    }

    public int size() {
        return size;
    }

    int topOffset() {
        return offsets[offsets.length - 1];
    }

    /** The log speeds that the drive can give through these stages. */
    Reach reach() {
        if (reach == null) {
            Space space = catalogue.space;
            Reach found = size > 0
                    ? Reach.NOWHERE
                    : new Reach(
                            space.logSlowestInput, space.logFastestInput, space.logSlowestInput, space.logFastestInput);
            for (Branch branch : branches) {
                if (branch.admitted) found = found.or(branch.rest.reach().then(branch.table().reach));
            }
            reach = found;
        }
        return reach;
    }

    FloorTable floors(Price price) {
        FloorTable table = floors[price.index()];
        if (table == null) {
            table = new FloorTable(catalogue, this, price);
            floors[price.index()] = table;
        }
        return table;
    }
}
