package org.onecenter.app.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Prints the page's frame times for a simulated fleet behind the real job. It runs only when it is named: see
 * docs/map.md.
 */
class MapFrameBenchmark {
    private static final int VEHICLES = Integer.getInteger("vehicles", 10_000);
    /** Each vehicle sends a fix once in this many seconds. */
    private static final int PERIOD = 10;

    private static final Duration WARM_UP = Duration.ofSeconds(20);
    private static final Duration MEASURED = Duration.ofSeconds(20);

    @Test
    void measure(@TempDir Path folder) throws Exception {
        ScheduledExecutorService fleet = Executors.newSingleThreadScheduledExecutor();
        try (Browser browser = new Browser();
                Stack stack = new Stack(folder);
                MapServer map = stack.map("--port=0")) {
            stack.send("{'type':'scenario','scenario':'swarm','origin':{'lon':10,'lat':50}}");
            AtomicInteger second = new AtomicInteger();
            var sending = fleet.scheduleAtFixedRate(
                    () -> stack.send(fixes(second.getAndIncrement())), 0, 1, TimeUnit.SECONDS);
            browser.driver.get(map.url());
            await().pollDelay(WARM_UP)
                    .atMost(WARM_UP.multipliedBy(4))
                    .until(() -> browser.text("#summary").startsWith(String.format(Locale.ROOT, "%,d v", VEHICLES)));
            double[] times = browser.numbers("""
                    const times = [];
                    const frame = display.frame;
                    display.frame = (wall) => {
                      const start = performance.now();
                      frame.call(display, wall);
                      times.push(1000 * wall, performance.now() - start);
                    };
                    await new Promise((resume) => setTimeout(resume, arguments[0]));
                    return times;""", MEASURED.toMillis());
            assertThat(sending.cancel(false)).as("the fleet was still sending").isTrue();
            assertThat(browser.text("#status")).isEqualTo("Live");
            fleet.shutdown();
            assertThat(fleet.awaitTermination(1, TimeUnit.MINUTES)).isTrue();

            double[] intervals = new double[times.length / 2 - 1];
            double[] scripts = new double[intervals.length];
            Arrays.setAll(intervals, i -> times[2 * i + 2] - times[2 * i]);
            Arrays.setAll(scripts, i -> times[2 * i + 1]);
            System.out.printf(
                    Locale.ROOT,
                    "%d vehicles: %.1f frames a second%n",
                    VEHICLES,
                    1000 * intervals.length / Arrays.stream(intervals).sum());
            print("between frames", intervals);
            print("script in a frame", scripts);
        } finally {
            fleet.shutdownNow();
        }
    }

    /** The vehicles fill a disc of 20 km radius, and each circles its own spot at 20 m/s. */
    private static String[] fixes(int second) {
        String[] fixes = new String[VEHICLES / PERIOD];
        Arrays.setAll(fixes, i -> {
            int vehicle = i * PERIOD + second % PERIOD;
            double distance = 20_000 * Math.sqrt((vehicle + 0.5) / VEHICLES);
            double bearing = vehicle * Math.PI * (3 - Math.sqrt(5));
            double phase = vehicle + second / 50.0;
            return String.format(
                    Locale.ROOT,
                    "{'type':'fix','scenario':'swarm','id':'v%d','time':%d,'position':[%f,%f],'velocity':[%f,%f]}",
                    vehicle,
                    second,
                    distance * Math.cos(bearing) + 1000 * Math.cos(phase),
                    distance * Math.sin(bearing) + 1000 * Math.sin(phase),
                    -20 * Math.sin(phase),
                    20 * Math.cos(phase));
        });
        return fixes;
    }

    private static void print(String name, double[] millis) {
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, 99th percentile %.1f ms%n",
                name,
                millis[millis.length / 2],
                millis[millis.length * 99 / 100]);
    }
}
