package gearbox.teeth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadixSortTest {

    @ParameterizedTest
    @CsvSource({"0, 9", "127, 999", "128, 0", "128, 127", "500, 128", "500, 16384", "5000, 1000000000000000"})
    void sortsAsTheLibraryDoes(int count, long width) {
        long low = 1_234_567;
        long[] values = new Random(count).longs(count + 3, low, low + width + 1).toArray();
        values[0] = low + width;
        values[1] = low;
        long[] expected = Arrays.stream(values, 0, count).sorted().toArray();

        assertThat(Arrays.copyOf(RadixSort.sorted(values, count, low, low + width), count))
                .isEqualTo(expected);
    }
}
