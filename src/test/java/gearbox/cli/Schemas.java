package gearbox.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;

/** The JSON Schemas as {@code gearbox schema} prints them. */
public final class Schemas {
    private Schemas() {}

    public static Schema named(String name) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Run.of("schema", name).out());
    }

    public static void assertMeets(String name, String document, InputFormat format) {
        assertThat(named(name).validate(document, format)).isEmpty();
    }
}
