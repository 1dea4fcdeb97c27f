package gearbox.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearbox.setting.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    @TempDir
    Path folder;

    @Test
    void makesTheFolderAndReplacesOldFiles() {
        Path out = folder.resolve("a/b");
        OutputFiles.write(out.toString(), Map.of("x.txt", "old"));
        OutputFiles.write(out.toString(), Map.of("x.txt", "new"));

        assertThat(out.resolve("x.txt")).hasContent("new");
        assertThat(out.toFile().list()).containsExactly("x.txt");
    }

    @Test
    void writesNoFileUnlessItCanWriteAll() throws IOException {
        Files.writeString(folder.resolve("a"), "old");
        Files.createDirectory(folder.resolve("b"));

        assertThatThrownBy(() -> OutputFiles.write(folder.toString(), new TreeMap<>(Map.of("a", "new", "b", "new"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("a folder has that name");
        assertThat(folder.resolve("a")).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void keepsTheOldFileWhenWritingBreaksOff() throws IOException {
        Path file = Files.writeString(folder.resolve("rows.csv"), "old");

        assertThatThrownBy(() -> OutputFiles.writeFile(file.toString(), out -> {
                    out.write("half");
                    throw new IOException("No space left on device");
                }))
                .hasMessageStartingWith("out: cannot write")
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("rows.csv");
    }

    @Test
    void refusesAFolderInsideAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "");

        assertThatThrownBy(() -> OutputFiles.folder(file.resolve("out").toString()))
                .hasMessageContaining("is a file, not a folder");
    }
}
