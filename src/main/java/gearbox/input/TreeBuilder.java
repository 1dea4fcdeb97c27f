package gearbox.input;

import gearbox.setting.BadInputException;
import gearbox.setting.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds a raw tree from a parser's events, and refuses duplicate keys. */
final class TreeBuilder {
    private final String sourceName;
    private final Deque<Branch> open = new ArrayDeque<>();
    private @Nullable Map<String, Object> root;
    private int line = 1;
    private int column = 1;

    /** A map or list that is being filled. */
    private static final class Branch {
        final @Nullable Map<String, Object> map;
        final List<Object> items = new ArrayList<>();

        @Nullable
        String key;

        Branch(@Nullable Map<String, Object> map) {
            this.map = map;
        }
    }

    TreeBuilder(String sourceName) {
        this.sourceName = sourceName;
    }

    /** Where the next event stands, counted from 1. */
    void at(int lineNow, int columnNow) {
        line = lineNow;
        column = columnNow;
    }

    BadInputException mistake(String reason) {
        return new BadInputException(sourceName + ", line " + line + ", column " + column, reason);
    }

    boolean wantsKey() {
        Branch branch = open.peek();
        return branch != null && branch.map != null && branch.key == null;
    }

    void openMap() {
        open.push(new Branch(new LinkedHashMap<>()));
    }

    void openList() {
        open.push(new Branch(null));
    }

    /** Ends the innermost map or list, and returns it. */
    Object close() {
        Branch branch = open.pop();
        if (open.isEmpty() && branch.map != null && root == null) {
            root = branch.map;
            return root;
        }
        Object closed = branch.map != null ? branch.map : branch.items;
        add(closed);
        return closed;
    }

    /** Adds a key, a key's value or a list's item, whichever is due. */
    void add(Object value) {
        Branch branch = open.peek();
        if (branch == null) {
            if (value.equals("")) return;
            throw mistake("got " + Words.quote(value) + ", expected one set of 'key: value' lines");
        } else if (branch.map == null) {
            branch.items.add(value);
        } else if (branch.key != null) {
            branch.map.put(branch.key, value);
            branch.key = null;
        } else {
            if (!(value instanceof String key)) throw mistake("a key must be text, not a list or a map");
            if (branch.map.containsKey(key)) throw mistake("the key " + Words.quote(key) + " is given twice; keep one");
            branch.key = key;
        }
    }

    Map<String, Object> root() {
        return root == null ? new LinkedHashMap<>() : root;
    }
}
