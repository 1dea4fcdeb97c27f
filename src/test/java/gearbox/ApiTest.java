package gearbox;

import static org.assertj.core.api.Assertions.assertThat;

import gearbox.setting.Internal;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The API is what is public in the exported packages and not marked {@link Internal}. */
class ApiTest {
    private static final List<String> PACKAGES = List.of("gearbox", "gearbox.series", "gearbox.speedbox");
    /** A class's full name. */
    private static final Pattern TYPE = Pattern.compile("\\b(?:[a-z][a-z0-9]*\\.)+[A-Z][\\w$]*");
    /** The signatures of each class of the API, by its name. */
    private static final SortedMap<String, List<String>> API = new TreeMap<>();

    /** Programs rely on every line of the file: add to it, but change or remove nothing. */
    @Test
    void theSignaturesAreThoseOnRecord() throws IOException {
        List<String> signatures = API.values().stream().flatMap(List::stream).toList();
        Files.write(Path.of("target", "api.txt"), signatures);

        assertThat(signatures)
                .as("target/api.txt, against src/test/resources/gearbox/api.txt")
                .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/gearbox/api.txt")));
    }

    @Test
    void noSignatureExposesAnInternalTypeOrALibrary() {
        assertThat(API.values().stream().flatMap(List::stream))
                .allSatisfy(signature -> assertThat(typesIn(signature))
                        .allMatch(type -> type.startsWith("java.") || API.containsKey(type)));
    }

    @Test
    void whatTheEntryPointsDoNotLeadToIsMarkedInternal() {
        Set<String> reached = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(Gearbox.class.getName(), SearchOptions.class.getName()));
        while (!waiting.isEmpty()) {
            String type = waiting.pop();
            if (reached.add(type)) API.getOrDefault(type, List.of()).forEach(line -> waiting.addAll(typesIn(line)));
        }

        assertThat(API.keySet()).isSubsetOf(reached);
    }

    @Test
    void theModuleExportsThesePackagesOnly() throws IOException {
        String descriptor = Files.readString(Path.of("src/main/module/module-info.java"));

        assertThat(Pattern.compile("exports (.*);")
                        .matcher(descriptor)
                        .results()
                        .map(found -> found.group(1)))
                .containsExactlyElementsOf(PACKAGES);
    }

    @BeforeAll
    static void findTheApi() throws IOException, ClassNotFoundException {
        for (String name : PACKAGES) {
            try (var files = Files.newDirectoryStream(Path.of("target/classes", name.split("\\.", -1)), "*.class")) {
                for (Path file : files) {
                    Class<?> type = Class.forName(
                            name + "." + file.getFileName().toString().replace(".class", ""));
                    if (isApi(type)) API.put(type.getName(), signatures(type));
                }
            }
        }
    }

    private static boolean isApi(Class<?> type) {
        return isOffered(type, type.getModifiers())
                && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
    }

    private static boolean isOffered(AnnotatedElement element, int modifiers) {
        return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
                && !element.isAnnotationPresent(Internal.class);
    }

    private static List<String> signatures(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .map(parent -> "  is a " + parent.getTypeName());
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> !member.isSynthetic() && isOffered((AnnotatedElement) member, member.getModifiers()))
                .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .map(signature -> "  " + signature.replace(type.getName() + ".", ""))
                .sorted();
        return Stream.of(Stream.of(type.getName()), supertypes, members)
                .flatMap(lines -> lines)
                .toList();
    }

    private static List<String> typesIn(String signature) {
        return TYPE.matcher(signature).results().map(MatchResult::group).toList();
    }
}
