package gearbox.input;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded damage to good input. {@code -Dfuzz=N} makes every fuzzing test run N times as long. */
final class Mutations {
    private static final int EFFORT = Integer.getInteger("fuzz", 1);
    private static final String ALPHABET =
            "0123456789012345.,,..  //eE+-x×*()[]{}:;'\"%&|#!<>?=\\\n\t\0\u00A0\uFEFF½²９٣−’İ😀";

    private Mutations() {}

    /** Each is one of the samples with up to four cuts, insertions, repeats or splices. */
    static Stream<String> of(List<String> samples, int count) {
        Random random = new Random(1);
        return Stream.generate(() -> mutated(samples, random)).limit((long) count * EFFORT);
    }

    private static String mutated(List<String> samples, Random random) {
        StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + 1 + random.nextInt(4));
            String other = samples.get(random.nextInt(samples.size()));
            switch (random.nextInt(5)) {
                case 0 -> text.delete(from, to);
                case 1 -> text.insert(from, text.substring(from, to).repeat(random.nextInt(30)));
                case 2 -> text.insert(from, other.substring(random.nextInt(other.length())));
                default -> text.insert(from, ALPHABET.charAt(random.nextInt(ALPHABET.length())));
            }
        }
        return text.toString();
    }
}
