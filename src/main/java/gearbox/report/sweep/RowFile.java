package gearbox.report.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import gearbox.report.OutputFiles;
import gearbox.setting.BadInputException;
import gearbox.speedbox.sweep.Case;
import gearbox.speedbox.sweep.Survey;
import gearbox.speedbox.sweep.Verdict;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The file that a sweep writes to. Each row goes straight to the system, so that a killed run loses none that it had
 * finished. The file is locked, and nothing in it changes before {@link #startWriting}.
 */
public final class RowFile implements AutoCloseable {
    private final Path path;
    private final FileChannel channel;
    private final RowText text;
    private long wholeBytes;

    private RowFile(Path path, FileChannel channel, RowText text) {
        this.path = path;
        this.channel = channel;
        this.text = text;
    }

    /** Opens the file, making it and its folder if need be. */
    public static RowFile open(String name, RowText text) {
        Path path = OutputFiles.file(name);
        try {
            Files.createDirectories(path.toAbsolutePath().getParent());
            RowFile file = new RowFile(path, FileChannel.open(path, CREATE, READ, WRITE), text);
            if (file.lock()) return file;
            file.channel.close();
            throw new BadInputException("out", "another run is writing '" + name + "'; let it end, or choose another");
        } catch (IOException e) {
            throw new BadInputException("out", "cannot write '" + name + "': " + OutputFiles.reason(e));
        }
    }

    /** Keeps the rows that an earlier run of this sweep finished, and tells of each. Any other file is refused. */
    public void keep(Survey survey, Stream<Case> cases, BiConsumer<Case, Verdict> rows) {
        try {
            KeptRows kept = new KeptRows(Channels.newInputStream(channel), text, survey, path.toString());
            boolean complete = cases.allMatch(asked -> {
                Optional<Verdict> row = next(kept);
                row.ifPresent(verdict -> rows.accept(asked, verdict));
                return row.isPresent();
            });
            if (complete) kept.requireEnd();
            wholeBytes = kept.bytes();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Drops whatever follows the rows that were kept. */
    public void startWriting() {
        try {
            channel.truncate(wholeBytes);
        } catch (IOException e) {
            throw failure(e);
        }
        if (wholeBytes == 0) append(text.header());
    }

    /** Adds a record whole or, if the disk refuses part of it, not at all. */
    public void append(String record) {
        ByteBuffer bytes = ByteBuffer.wrap(record.getBytes(UTF_8));
        try {
            while (bytes.hasRemaining()) channel.write(bytes, wholeBytes + bytes.position());
            wholeBytes += bytes.limit();
        } catch (IOException e) {
            try {
                channel.truncate(wholeBytes);
            } catch (IOException also) {
                e.addSuppressed(also);
            }
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try (channel) {
            channel.force(false);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private Optional<Verdict> next(KeptRows kept) {
        try {
            return kept.next();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** False when another run holds the file. Some network file systems cannot lock at all, and are let be. */
    private boolean lock() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    private BadInputException failure(IOException cause) {
        return new BadInputException(
                "out",
                "cannot write '" + path + "': " + OutputFiles.reason(cause)
                        + "; the finished rows are kept: mend that, and run the same command with --resume");
    }
}
