package org.onecenter.internal.records;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalTextTest {
    private static String text(double value) {
        String json = new String(JsonOutput.object(out -> JsonOutput.number(out, "x", value)), US_ASCII);
        return json.substring("{\"x\":".length(), json.length() - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-12",
                "0.5",
                "-0.001",
                "100.25",
                "694e-8",
                "-1e-22",
                "1790000185.98",
                "1790000186.4284701",
                "-4503599627370495.5",
                "9007199254740992",
                "0.30000000000000004",
                "1.0E300",
                "1.0E-23"
            })
    void writesTheShortForm(String number) {
        assertThat(text(Double.parseDouble(number))).isEqualTo(number);
    }

    @Test
    void shortDecimalsAndTheirNeighboursReadBackAtEverySize() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            double decimal =
                    Double.parseDouble((random.nextLong() >> random.nextInt(64)) + "e" + random.nextInt(-30, 3));
            double power = Math.scalb(1.0, i % 160 - 100);
            for (double value :
                    new double[] {decimal, Math.nextUp(decimal), Math.nextDown(power), Math.nextUp(power)}) {
                assertThat(Double.parseDouble(text(value))).isEqualTo(value);
            }
        }
    }
}
