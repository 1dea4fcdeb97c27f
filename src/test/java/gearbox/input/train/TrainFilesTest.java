package gearbox.input.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gearbox.report.train.TrainYaml;
import gearbox.setting.BadInputException;
import gearbox.train.Train;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainFilesTest {
    private static final String PAIR =
            "gears: {A: {teeth: 20, shaft: a}, B: {teeth: 40, shaft: b}}, meshes: [[A, B]], ";
    private static final String SET =
            "gears: {S: 30, P: 20, R: {teeth: 70, internal: true}}, meshes: [[S, P], [P, R]], ";

    @Test
    void readsKeysInAnyCaseAndValuesWithUnits() {
        Train typed = read("""
                Gears: {A: {TEETH: 20, Shaft: a, Diametral_Pitch: 10/in}, B: {teeth: 40, shaft: Frame, Internal: yes}},
                Meshes: [{Gears: "A, B", Type: Helical}], Carriers: {A: arm}, Speeds: {A: 2 rev/s}, Powers: {a: "2,25 kW"},
                Efficiency: 80 %""");

        assertThat(typed).isEqualTo(read("""
                gears: {A: {teeth: 20, shaft: a, module: 2.54}, B: {teeth: 40, shaft: frame, internal: true}},
                meshes: [[A, B]], carriers: {a: arm}, speeds: {a: 120}, powers: {a: 2.25}, efficiency: 0.8"""));
    }

    @Test
    void namesKeepTheirSpelling() {
        Train train = read("""
                gears: {N: {teeth: 20, shaft: Y}, on: {teeth: 30, shaft: 01}, 1: {teeth: 40, shaft: 'вал "1"'}},
                meshes: [[N, on], [on, 1]], speeds: {Y: 1.2340}""");

        assertThat(train.mechanism().gears()).containsOnlyKeys("N", "on", "1");
        assertThat(train.mechanism().shafts()).containsExactly("Y", "01", "вал \"1\"", "frame");
        assertThat(TrainFiles.parse(TrainYaml.of(train), "written")).isEqualTo(train);
    }

    @ParameterizedTest
    @CsvSource({"300 cw, -300", "300 rpm anticlockwise, 300", "5 rev/s clockwise, -300", "held, 0", "10 rad/s, 95.493"})
    void readsSpeeds(String typed, double rpm) {
        assertThat(read(PAIR + "speeds: {a: " + typed + "}")
                        .duty()
                        .speedsRpm()
                        .get("a")
                        .doubleValue())
                .isCloseTo(rpm, within(0.0005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PAIR speed: {a: 1}                        | speed: unknown key; the nearest known key is 'speeds'
            PAIR speeds: {a: "1,440"}                 | speeds.a: '1,440' is ambiguous
            PAIR speeds: {a: -5 cw}                   | speeds.a: got '-5 cw'
            PAIR speeds: {a: 1, A: 2}                 | speeds.a: given twice
            PAIR speeds: {motor: 1}                   | speeds: unknown shaft 'motor'
            PAIR speeds: {frame: 1}                   | speeds.frame: the frame stands still
            PAIR speeds: {a: 1}, efficiency: 1.5      | efficiency: '1.5' is above 1
            PAIR speeds: {a: 1}, efficiency: 0        | efficiency: got '0'
            PAIR speeds: {a: 100, b: 50}              | speeds: they contradict each other: with a at 100, through A-B, b turns at -50 rpm and not 50
            PAIR speeds: {a: 1}, torques: {a: 1, b: 5}  | torques.b: does not balance the other torques, which without losses put 2 N·m on b
            PAIR speeds: {a: 0}, powers: {a: 1}       | powers.a: this shaft is not driven round
            PAIR speeds: {a: 1}, planets: {a: 3}      | planets: a rides on no carrier
            PAIR speeds: {a: 1}, planets: 3           | planets: no shaft here rides on a carrier
            SET carriers: {P: frame}, planets: 4      | planets: no shaft here rides on a carrier
            PAIR clutches: {K: [a, bb]}               | clutches.K: unknown shaft 'bb'; the nearest known one is 'b'
            PAIR clutches: {K: [a, b]}, states: {1: [Q]} | states.1: unknown clutch 'Q'
            PAIR boxes: {G: {input: b, output: c, ratio: 4}} | boxes.G.ratio: is read both ways
            PAIR racks: {table: B}                    | gears.B.module: missing; the rack table needs it
            PAIR carriers: {a: x, b: y}               | meshes.A-B: a rides on x and b on y
            PAIR carriers: {a: x, x: y, y: x}         | carriers: a loop: x rides on y rides on x
            SET carriers: {P: arm}, speeds: {S: 1}    | speeds: 1 more known speed is needed; P, R and arm are free
            SET carriers: {P: arm}                    | speeds: 2 more known speeds are needed
            SET carriers: {Q: arm}                    | carriers: unknown shaft 'Q'
            name: nothing                             | gears: missing
            gears: [A, B]                             | gears: got '[A, B]', expected entries of the form name: value
            gears: {A: {teth: 20}}                    | gears.A.teth: unknown key; the nearest known key is 'teeth'
            gears: {A: {teeth: 20.5}}                 | gears.A.teeth: got '20.5'
            gears: {A: 20}, meshes: [[A, Z]]          | meshes.A-Z: unknown gear 'Z'
            gears: {A: 20}, meshes: [[A, A]]          | meshes.A-A: both sides are on the shaft A
            gears: {A: 20}, meshes: [[A]]             | meshes[1]: got '[A]', expected two names
            gears: {A: 20, B: 9}, meshes: [[A, B], [B, A]] | meshes.B-A: given twice
            gears: {A: 20, B: {}}, meshes: [[A, B]]   | gears.B.teeth: missing, and the centre distances do not fix the teeth of B
            gears: {A: 20, B: {teeth: 20, internal: on}}, meshes: [[A, B]] | meshes.A-B: an internal gear needs more teeth
            gears: {A: {diameter: 90}, B: {diameter: 50, internal: on}}, meshes: [[A, B]] | meshes.A-B: an internal gear needs more teeth
            gears: {A: 9, B: 9}, meshes: [{gears: [A, B], planets: 3}] | meshes[1].planets: no shaft here rides on a carrier
            module: 5, gears: {W: {diameter: 50}, G: 40}, meshes: [{gears: [W, G], type: worm}] | gears.W.starts: missing
            gears: {A: {internal: on}, B: {internal: on}}, meshes: [[A, B]] | meshes.A-B: A and B are both internal
            gears: {A: {teeth: 9, module: 2}, B: {teeth: 9, module: 3}}, meshes: [[A, B]] | gears.B.module: is 3 mm, but that of A is 2 mm
            gears: {A: 9, B: 9}, meshes: [{gears: [A, B], sense: same}] | meshes.A-B: on parallel shafts the sense of these gears is 'opposite'
            gears: {A: 9, B: 9}, carriers: {B: arm}, meshes: [{gears: [A, B], type: bevel}] | meshes.A-B.sense: missing
            gears: {A: 9, B: {diameter: 50}}, meshes: [{gears: [A, B], type: belt}] | meshes.A-B: give teeth for both
            gears: {S: 33, P: {}, R: {teeth: 72, internal: on}}, carriers: {P: arm}, meshes: [[S, P], [P, R]] | gears.P.teeth: the centre distances give 19.5 teeth; give 19 or 20
            gears: {A: 9, B: 9, C: 9, D: 9}, meshes: [[A, B], [B, C], [C, A], [C, D]], speeds: {A: 1} | meshes: the train is locked: A cannot turn against A-B, B-C and C-A
            gears: {A: 9, B: 9, C: 9}, meshes: [[A, B], [B, C], [C, A]] | meshes: the train is locked
            """)
    void namesEachMistake(String file, String message) {
        assertThatThrownBy(() ->
                        read(file.replace("PAIR ", PAIR).replace("SET ", SET)).solve())
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    private static Train read(String entries) {
        return TrainFiles.parse("{" + entries + "}", "test");
    }
}
