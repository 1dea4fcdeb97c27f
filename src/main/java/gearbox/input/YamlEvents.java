package gearbox.input;

import gearbox.setting.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Feeds a YAML text to a tree. No scalar is given a type here, so a gear named {@code N} or {@code 1} stays so. */
final class YamlEvents {
    private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

    private final TreeBuilder tree;
    private final Map<String, Object> anchors = new HashMap<>();
    private final Deque<NodeEvent> open = new ArrayDeque<>();

    private YamlEvents(TreeBuilder tree) {
        this.tree = tree;
    }

    static void feed(String text, TreeBuilder tree) {
        YamlEvents events = new YamlEvents(tree);
        try {
            new Parse(LoadSettings.builder().build()).parseString(text).forEach(events::accept);
        } catch (MarkedYamlEngineException e) {
            e.getProblemMark().ifPresent(events::at);
            throw tree.mistake("not valid YAML: " + e.getProblem());
        } catch (YamlEngineException e) {
            throw tree.mistake("not valid YAML: " + e.getMessage());
        }
    }

    private void accept(Event event) {
        event.getStartMark().ifPresent(this::at);
        switch (event.getEventId()) {
            case MappingStart -> {
                open.push((NodeEvent) event);
                tree.openMap();
            }
            case SequenceStart -> {
                open.push((NodeEvent) event);
                tree.openList();
            }
            case MappingEnd, SequenceEnd -> remember(open.pop(), tree.close());
            case Scalar -> scalar((ScalarEvent) event);
            case Alias -> alias(((AliasEvent) event).getAlias().getValue());
            default -> {}
        }
    }

    private void scalar(ScalarEvent event) {
        boolean absent = event.isPlain() && !tree.wantsKey() && NULLS.contains(event.getValue());
        String text = absent ? "" : event.getValue();
        tree.add(text);
        remember(event, text);
    }

    private void alias(String name) {
        Object value = anchors.get(name);
        if (value == null) throw tree.mistake("no anchor named " + Words.quote(name) + " stands before this alias");
        tree.add(value);
    }

    private void remember(NodeEvent event, Object value) {
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), value));
    }

    private void at(Mark mark) {
        tree.at(mark.getLine() + 1, mark.getColumn() + 1);
    }
}
