package gearbox.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import gearbox.setting.Words;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Optional;

/** Finds what a text file is saved in. A code page leaves no mark, so only a Western one is assumed, and aloud. */
final class Encodings {
    /** A noncharacter: no text holds it, so it can stand for bytes that did not decode. */
    private static final char UNDECODED = '\uFFFF';

    private static final String WESTERN_SIGNS = "€…‘’“”„•–—™œŒšŠžŽ§©«»®°±²µ·¼½¾";
    /** "Größe" has two accented letters in a row. Other scripts, misread as Western, have whole words of them. */
    private static final int LONGEST_WESTERN_RUN = 2;

    private Encodings() {}

    /** The encoding that the file marks; else the stated one; else UTF-8; else Windows-1252, if that looks right. */
    static Charset of(Source source, Optional<Charset> stated) throws IOException {
        Optional<Charset> known = marked(source.signature()).or(() -> stated);
        Charset first = known.orElse(UTF_8);
        Survey survey = survey(source, first);
        if (survey.firstUndecodedLine == 0) return first;

        String line = "line " + survey.firstUndecodedLine;
        if (known.isEmpty() && !survey.beyondAscii) {
            Charset western = Charset.forName("windows-1252");
            if (survey(source, western).western) {
                source.warn(line + " is not UTF-8, so the file is read as windows-1252; if names look wrong,"
                        + " save it as UTF-8 or give --encoding");
                return western;
            }
        }
        throw source.mistake(
                line,
                "is not " + first.name() + " text; save the file as UTF-8, or name its code page with --encoding"
                        + " (such as windows-1251, gbk or shift_jis)");
    }

    static Optional<Charset> named(String name) {
        try {
            return Optional.of(Charset.forName(Words.tidy(name)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** By the byte-order mark, or by the zero byte that UTF-16 gives a first character in ASCII. */
    private static Optional<Charset> marked(String start) {
        if (start.startsWith("\u00EF\u00BB\u00BF")) return Optional.of(UTF_8);
        if (start.equals("\u00FF\u00FE\0\0")) return named("UTF-32LE");
        if (start.equals("\0\0\u00FE\u00FF")) return named("UTF-32BE");
        if (start.startsWith("\u00FF\u00FE") || start.indexOf('\0') == 1) return Optional.of(UTF_16LE);
        if (start.startsWith("\u00FE\u00FF") || start.indexOf('\0') == 0) return Optional.of(UTF_16BE);
        return Optional.empty();
    }

    private static Survey survey(Source source, Charset encoding) throws IOException {
        CharsetDecoder decoder = encoding.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(UNDECODED));
        Survey survey = new Survey();
        char[] buffer = new char[8192];
        try (Reader text = new InputStreamReader(source.bytes(), decoder)) {
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int i = 0; i < count; i++) survey.accept(buffer[i]);
            }
        }
        return survey;
    }

    /** What a text looks like in one encoding. */
    private static final class Survey {
        /** From 1, or 0 when all of it decodes. */
        int firstUndecodedLine;

        boolean beyondAscii;
        boolean western = true;
        private int line = 1;
        private int run;
        private char previous;

        void accept(char c) {
            if (c == '\r' || (c == '\n' && previous != '\r')) line++;
            previous = c;
            if (c == UNDECODED && firstUndecodedLine == 0) firstUndecodedLine = line;
            beyondAscii |= c >= 0x80 && c != UNDECODED;
            run = c < 0x80 || c == '\u00A0' ? 0 : run + 1;
            if (run > 0) {
                western &= run <= LONGEST_WESTERN_RUN && ((c >= 'À' && c <= 'ÿ') || WESTERN_SIGNS.indexOf(c) >= 0);
            }
        }
    }
}
